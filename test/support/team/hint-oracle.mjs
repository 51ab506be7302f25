// Says what is wrong with the history that a hint leaves. `push` is the one that was refused.
import { history, piecesOf } from './commits.mjs';
import { within, without } from './lists.mjs';
import { asRecorded, keptElsewhere, takenOut } from './oracle.mjs';
import { TheirWork } from './their-work.mjs';

export function faultsOf(result, push) {
  const theirs = new TheirWork(asRecorded(push));
  return [
    ...without(wanted(push, theirs), result.pieces).map((piece) => `${piece} is missing`),
    ...within(unwanted(push, theirs), result.pieces).map((piece) => `${piece} is back`),
    ...newRepeats(result, push, theirs).map((subject) => `"${subject}" is there twice`),
  ];
}

/** Both sides' work. What a mainline has, or what was ever taken off the branch, may go. */
function wanted(push, theirs) {
  const { newTip, versions, mainlines } = push;
  // The pusher's own revert of a piece stands, even if they came by that piece in another way.
  const news = without(theirs.added, piecesOf(keptElsewhere(push, theirs), history(newTip)));
  const takenOff = without(piecesOf(versions), theirs.tip.pieces);
  return without(
    [...newTip.pieces, ...news],
    theirs.removed,
    theirs.addedAndReverted,
    takenOff,
    piecesOf(mainlines),
  );
}

/** What either side took out. */
function unwanted(push, theirs) {
  const byPusher = without(theirs.knownPieces, piecesOf(push.newTip, push.mainlines));
  return [...takenOut(push, theirs), ...byPusher];
}

/** The steps that the hint has made stand twice. */
function newRepeats(result, { newTip, mainlines }, theirs) {
  const ownCommits = (tip) => without(history(tip), history(mainlines));
  const alreadyTwice = [newTip, theirs.tip].flatMap((tip) =>
    repeatedSteps(ownCommits(tip), history(tip, mainlines)),
  );
  // A rebase keeps a commit that was empty from the start, even if it was picked from theirs.
  const empty = without(history(newTip), theirs.commits).filter(isEmpty).map(stepOf);
  return without(repeatedSteps(ownCommits(result), history(result)), alreadyTwice, empty);
}

const stepOf = ({ subject }) => /^Step \d+/.exec(subject)?.[0];

const isEmpty = ({ pieces, parents }) => String(pieces) === String(piecesOf(parents));

function repeatedSteps(commits, among) {
  const steps = among.map(stepOf);
  return commits
    .map(stepOf)
    .filter((step) => step && steps.indexOf(step) !== steps.lastIndexOf(step));
}
