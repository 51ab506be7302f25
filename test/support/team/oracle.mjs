// Says what a push does to other people's work, from the pieces in each commit. It shares no code
// with the product, makes no patch or merge, and knows every version that a branch has had.
//
// A push is described by:
//   versions   the tips that the remote's branch has had, oldest first; the last is overwritten
//   fetched    the tips in the reflog of the pusher's tracking ref, oldest first
//   newTip     what is pushed; undefined for a deletion
//   had        the commits that the pusher has had
//   mainlines  the tips of main and develop
//   others     the tips of the remote's other branches
import { firstParentHistory, history, independent, piecesOf } from './commits.mjs';
import { unique, within, without } from './lists.mjs';
import { piecesOnLine } from './pieces.mjs';
import { TheirWork } from './their-work.mjs';

/** What the guard must do with each kind of push. Where it says nothing, either can be defended. */
export const KINDS = {
  destructive: {
    must: 'refuse',
    label: 'Loses work, or undoes a removal, that the branch never had',
  },
  harmless: { must: 'pass', label: 'Is a harmless rewrite or deletion' },
  'fast-forward': { must: 'pass', label: 'Is a fast-forward, or makes the branch' },
  displacing: { label: 'Displaces work that another branch has' },
  blended: { label: 'Keeps their words, but blended on one line' },
  'history only': { label: 'Differs in history alone' },
  unrecorded: { label: 'Turns on a version that the clone has no record of' },
};

/**
 * A branch can have had a version that its clone never saw on that ref: by way of another branch, or
 * before a deletion. Where the answer turns on such a version, there is no right one.
 */
export function judge(push) {
  if (isFastForward(push)) return 'fast-forward';
  if (hasHadRemoteTip(push)) return 'harmless';
  const kind = kindOf(push);
  return kind === kindOf(asRecorded(push)) ? kind : 'unrecorded';
}

/** The push as the pusher's clone can know it. */
export function asRecorded(push) {
  // In the reflog's order: the branch may have gone back to a tip without this clone seeing that.
  return { ...push, versions: [...within(push.fetched, push.versions), push.versions.at(-1)] };
}

function kindOf(push) {
  const theirs = new TheirWork(push);
  if (losesTheirAddition(push, theirs) || undoesTheirRemoval(push, theirs)) return 'destructive';
  if (displacesWork(push, theirs)) return 'displacing';
  if (differsInHistory(push, theirs)) return 'history only';
  if (blendsTheirLine(push, theirs)) return 'blended';
  return 'harmless';
}

const isFastForward = ({ newTip, versions }) => history(newTip).includes(versions.at(-1));

/** True also after someone took commits off the end: their stale force push would look the same. */
const hasHadRemoteTip = ({ had, versions }) => had.includes(versions.at(-1));

function losesTheirAddition(push, theirs) {
  return without(lostPieces(push, theirs), piecesOf(keptElsewhere(push, theirs))).length > 0;
}

function undoesTheirRemoval(push, theirs) {
  const isKept = keptElsewhere(push, theirs).includes(theirs.tip);
  return !isKept && pushesAnyOf(push, takenOut(push, theirs));
}

/**
 * A commit and its revert net to nothing, unless the pusher has picked that commit from them. If
 * another branch has the piece, the pusher may have it from there.
 */
export function takenOut({ mainlines, others }, theirs) {
  return [...theirs.removed, ...without(theirs.addedAndReverted, piecesOf(mainlines, others))];
}

/** This branch loses it, but another has their commits, or has the piece that they took out. */
function displacesWork(push, theirs) {
  const { removed, dropped, addedAndReverted, tip } = theirs;
  const gone = [...removed, ...addedAndReverted, ...without(dropped, tip.pieces)];
  return lostPieces(push, theirs).length > 0 || pushesAnyOf(push, gone);
}

/** The files are as both sides want them, but the commits that led there are not. */
function differsInHistory(push, theirs) {
  // A deletion drops their revert of a piece that another branch still has.
  const losesRevert = within(theirs.addedAndReverted, piecesOf(survivingTips(push))).length > 0;
  return losesRevert || purgedFromHistory(push, theirs).length > 0;
}

/** Whether they wrote a line whose words all survive, but nowhere as they wrote it. */
function blendsTheirLine(push, theirs) {
  const isNowhere = (line, commits) =>
    [...commits, ...survivingTips(push)].every(
      (commit) => textOf(commit, line) !== textOf(theirs.tip, line),
    );
  const lines = linesWithSeveralPieces(history(push.versions, survivingTips(push)));
  const linesOfDropped = theirs.dropped.map((piece) => theirs.lastShared.lineOf.get(piece));
  return (
    lines.some((line) => isNowhere(line, independent(theirs.known))) ||
    within(lines, linesOfDropped).some((line) => isNowhere(line, [theirs.lastShared]))
  );
}

/**
 * Their commits that another branch may keep. For a rewrite, one that has merged this branch does
 * not, as it may be reset tonight. What a mainline has is no news in the first place.
 */
export function keptElsewhere({ newTip, others }, theirs) {
  const madeHere = newTip ? firstParentHistory(theirs.tip) : [];
  const mergedFromHere = without(madeHere, others.flatMap(firstParentHistory));
  return without(within(theirs.commits, history(others)), mergedFromHere);
}

/** Where a copy of their work counts: in what is pushed, or after a deletion on any branch. */
const survivingTips = ({ newTip, mainlines, others }) =>
  newTip ? [newTip] : [...mainlines, ...others];

const pushesAnyOf = ({ newTip }, pieces) => within(pieces, piecesOf(newTip)).length > 0;

/** What they added, and no surviving commit has. A later commit may take it out again. */
function lostPieces(push, theirs) {
  const surviving = without(history(survivingTips(push)), push.newTip ? theirs.commits : []);
  return without(theirs.added, piecesOf(surviving, push.newTip));
}

/** What they rewrote out of history, when the files had lost it already or the push reverts it. */
function purgedFromHistory({ newTip, versions }, theirs) {
  const republished = within(history(newTip), history(versions));
  const pieces = [
    ...piecesOf(history(theirs.known)),
    ...without(piecesOf(republished), piecesOf(newTip)),
  ];
  return without(pieces, theirs.knownPieces, piecesOf(theirs.commits));
}

const textOf = (commit, line) => piecesOnLine(commit.lineOf, line).join(' ');

function linesWithSeveralPieces(commits) {
  const lines = [...new Map(commits.flatMap(({ lineOf }) => [...lineOf])).values()];
  return unique(lines.filter((line, index) => lines.indexOf(line) !== index));
}
