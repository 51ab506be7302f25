// The files that an undo leaves on disk as they are. Only the index changes for them.
import { changesOfEach } from '../git/changes/diff-tree';
import type { FileChange } from '../git/changes/raw-diff';
import { listCommits, type Range } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { checkoutChanges, untrackedInTheWay } from '../git/work-tree/uncommitted';
import type { KeepRun } from '../state/keep-runs';

/** `changes` are those that the undo would make, on its way to the commit `to`. */
export async function stayingOnUndo(
  repo: Repository,
  run: KeepRun,
  changes: readonly FileChange[],
  to: string,
): Promise<string[]> {
  return [...(await leftUntracked(repo, changes)), ...(await sweptIn(repo, run, changes, to))];
}

/** The run has left these on disk, as it does `.env`, and the undo tracks them again. */
async function leftUntracked(repo: Repository, changes: readonly FileChange[]): Promise<string[]> {
  const added = changes.filter(({ status }) => status === 'A');
  const untracked = new Set(await untrackedInTheWay(repo, added));
  return added.map(({ path }) => path).filter((path) => untracked.has(path));
}

/** A `git add -A` at a conflict commits whatever the user has written. That becomes uncommitted again. */
async function sweptIn(
  { git }: Repository,
  { state, before, theirs }: KeepRun,
  changes: readonly FileChange[],
  to: string,
): Promise<string[]> {
  if (state !== 'rebasing') return [];
  const [ofOurs, ...ofOthers] = await Promise.all([
    changesIn(git, { from: [before], not: [theirs] }),
    checkoutChanges(git, before, to),
    checkoutChanges(git, before, theirs),
    changesIn(git, { from: [theirs], not: [before] }),
  ]);
  // A rebase that has stopped may also hold a file of the branch's that a later commit removes again.
  const ofRun = [...ofOthers.flat(), ...ofOurs.filter(({ status }) => status === 'D')];
  const paths = new Set(ofRun.map(({ path }) => path));
  return changes.map(({ path }) => path).filter((path) => !paths.has(path));
}

async function changesIn(git: Git, range: Range): Promise<FileChange[]> {
  const commits = await listCommits(git, range);
  return (await changesOfEach(git, [...idsOf(commits)])).flat();
}
