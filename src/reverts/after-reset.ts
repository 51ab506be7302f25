// `git reset --soft origin/main` moves a branch and leaves its files as they were, so the next commit
// undoes all that the branch had not had. The reflog does not say whether a reset was soft. The files do.
import type { Reset } from '../facts/resets';
import { filesBetween } from '../git/changes/diff';
import { changesOfEach } from '../git/changes/diff-tree';
import { movesSubmodule, type FileChange } from '../git/changes/raw-diff';
import { identityOf, sampleCommits, type Commit } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import { peelToCommits } from '../git/objects/cat-file';
import { present, unique } from '../support/collections';
import { compareFiles, isLost, type Comparison } from './compare';
import type { NewCommits } from './new-commits';
import { byPath, touching, versionOf, versionsWrittenBy, type Revert } from './revert';

/** The two sides of a reset, since their merge base. */
interface Sides {
  base: string;
  /** What the branch had changed. */
  mine: ReadonlyMap<string, FileChange>;
  /** What the reset brought. */
  theirs: readonly FileChange[];
  /** The published commits that the branch had not had in any form, each with the changes new to it. */
  unseen: readonly Commit[];
}

export async function revertsAfter(news: NewCommits, reset: Reset): Promise<Revert[]> {
  const sides = await sidesOf(news, reset);
  if (!sides) return [];
  const reverts: (Revert | undefined)[] = [];
  for (const commit of reset.commits) {
    reverts.push(await judge(news, sides, commit, reset));
    // After a mixed reset, the old work may go into several commits.
    if (!commit.changes?.some((change) => isMine(sides, change))) break;
  }
  return present(reverts);
}

async function sidesOf(news: NewCommits, reset: Reset): Promise<Sides | undefined> {
  const { git } = news.repo;
  const { from, onto } = reset;
  // A reflog can name commits that are gone, and has zeros for a branch that was unborn.
  const held = present([...(await peelToCommits(git, unique(reset.held))).values()]);
  if (!held.includes(from)) return undefined;
  const [[[base] = []], brought] = await Promise.all([
    mergeBases(git, [[from, onto]]),
    news.published({ from: [onto], not: held }),
  ]);
  const changed = reset.commits.flatMap(({ changes = [] }) => changes);
  if (base === undefined || touching(brought, changed).length === 0) return undefined;

  const [[mine, theirs = []], { commits: own }] = await Promise.all([
    changesOfEach(git, [`${from} ${base}`, `${onto} ${base}`]),
    sampleCommits(git, { from: [from], not: [onto] }),
  ]);
  // The base may have taken the branch's own commits, rebased or squashed.
  const [identities, versions] = [new Set(own.map(identityOf)), versionsWrittenBy(own)];
  const unseen = brought
    .filter((commit) => !identities.has(identityOf(commit)))
    .map((commit) => ({
      ...commit,
      changes: commit.changes?.filter(({ path, after }) => !versions.has(versionOf(path, after))),
    }));
  return { base, mine: byPath(mine), theirs, unseen };
}

async function judge(
  news: NewCommits,
  sides: Sides,
  commit: Commit,
  { squashed }: Reset,
): Promise<Revert | undefined> {
  const { base, mine, unseen } = sides;
  const [parent = ''] = commit.parents;
  const isSilent = news.silent.includes(commit);
  if (!isSilent || touching(unseen, commit.changes ?? []).length === 0) return undefined;

  const files = await compareFiles(news.repo, { base, parent, commit: commit.sha });
  const isUntouched = ({ change, entry }: Comparison): boolean =>
    entry === (mine.get(change.path)?.after ?? change.before);
  const unseenPaths = byPath(unseen.flatMap(({ changes = [] }) => changes));
  const lost = files
    .filter(({ change }) => unseenPaths.has(change.path))
    .filter((file) => isLost(file) || (isUntouched(file) && isStandoff(file)));
  // A hard reset may be followed by a fix of the very lines that it brought, and it too leaves a
  // submodule's checkout behind. Neither proves anything.
  const proofs = lost
    .filter((file) => file.replay === 'changes' || isUntouched(file))
    .filter(({ change }) => !movesSubmodule(change));
  if (proofs.length === 0) return undefined;

  // A squash also holds later commits, which may have undone that work on purpose.
  const [made = []] = squashed ? await changesOfEach(news.repo.git, [squashed]) : [commit.changes];
  const looksStale = keptNothing(sides, files, isUntouched)
    ? touching(unseen, made).length > 0 && hasOwnWork(sides, made)
    : !squashed &&
      carriesOldWork(sides, commit) &&
      proofs.some(({ replay }) => replay === 'changes');
  // Setting one file back among others that stay is everyday work. An edit of its old version is not.
  const editsOldVersion = ({ change, entry, closerTo }: Comparison): boolean =>
    closerTo !== 'parent' && entry !== change.before;
  if (!looksStale && !proofs.some(editsOldVersion)) return undefined;

  // To move a file one must have had it. One that only resembles theirs may have been written anew.
  const moves = await movesOfNewFiles(news, sides, commit);
  const movesOfProofs = proofs.map(({ change }) => moves.get(change.path));
  if (movesOfProofs.every((move) => move === 'exact')) return undefined;
  const isCertain = looksStale && movesOfProofs.includes(undefined);

  const changes = lost.map(({ change }) => change);
  const undone = touching(unseen, changes);
  return { commit, evidence: 'reset', isCertain, undone, parent, base, lost: changes };
}

/** The files that the reset brought, and that the commit has under a name which their side never used. */
async function movesOfNewFiles(
  { repo }: NewCommits,
  { mine, theirs }: Sides,
  { sha, parents: [parent = ''] }: Commit,
): Promise<Map<string, 'exact' | 'edited'>> {
  const brought = byPath(theirs);
  const moves = (await filesBetween(repo.git, parent, sha)).filter(
    ({ from = '', path }) =>
      brought.get(from)?.status === 'A' && !brought.has(path) && !mine.has(path),
  );
  return new Map(
    moves.map(({ from = '', before, after }) => [from, before === after ? 'exact' : 'edited']),
  );
}

/** Both sides changed the same lines. */
function isStandoff({ replay, closerTo }: Comparison): boolean {
  return replay === 'conflicts' && closerTo === 'neither';
}

/** Whether no file shows that the work tree ever had what the reset brought. */
function keptNothing(
  { mine, theirs }: Sides,
  files: readonly Comparison[],
  isUntouched: (file: Comparison) => boolean,
): boolean {
  const compared = new Map(files.map((file) => [file.change.path, file]));
  return theirs.every(({ path, status, after }) => {
    const file = compared.get(path);
    if (file) return isUntouched(file) || file.closerTo === 'base';
    // After a mixed reset a file that they deleted is untracked, and `commit -a` leaves it out.
    return status === 'D' || mine.get(path)?.after === after;
  });
}

/** A commit that does nothing but undo reads the same after a hard reset, where it is meant. */
function hasOwnWork({ theirs }: Sides, changes: readonly FileChange[]): boolean {
  const brought = byPath(theirs);
  return changes.some(({ path, after }) => brought.get(path)?.before !== after);
}

function carriesOldWork(sides: Sides, { changes = [] }: Commit): boolean {
  return changes.some((change) => isMine(sides, change));
}

function isMine({ mine }: Sides, { path, after }: FileChange): boolean {
  return mine.get(path)?.after === after;
}
