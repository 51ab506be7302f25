// The files that an undo leaves on disk as they are. Only the index changes for them.
import { eachChange } from '../git/changes/diff';
import type { FileChange } from '../git/changes/raw-diff';
import { listCommits } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import { eachFileIn } from '../git/objects/ls-tree';
import type { Repository } from '../git/repository';
import { untrackedInTheWay } from '../git/work-tree/uncommitted';
import type { KeepRun } from '../state/keep-runs';

/** `changes` are those that the undo would make. */
export async function stayingOnUndo(
  repo: Repository,
  run: KeepRun,
  changes: readonly FileChange[],
): Promise<string[]> {
  return [...(await leftUntracked(repo, changes)), ...(await addedByUser(repo, run, changes))];
}

/** The run has left these on disk, as it does `.env`, and the undo tracks them again. */
async function leftUntracked(repo: Repository, changes: readonly FileChange[]): Promise<string[]> {
  const added = changes.filter(({ status }) => status === 'A');
  const untracked = new Set(await untrackedInTheWay(repo, added));
  return added.map(({ path }) => path).filter((path) => untracked.has(path));
}

/** A `git add -A` at a conflict commits the user's untracked files too. They become untracked again. */
async function addedByUser(
  { git }: Repository,
  { state, before, theirs }: KeepRun,
  changes: readonly FileChange[],
): Promise<string[]> {
  const paths = new Set(changes.filter(({ status }) => status === 'D').map(({ path }) => path));
  if (state !== 'rebasing' || paths.size === 0) return [];
  await eachFileIn(git, theirs, ({ path }) => paths.delete(path));
  // A rebase that has stopped may hold a file that a later commit, of either side, removes again.
  for (const [tip, other] of [
    [theirs, before],
    [before, theirs],
  ]) {
    const commits = await listCommits(git, { from: [tip], not: [other] });
    await eachChange(git, [...idsOf(commits)], (_, { path }) => paths.delete(path));
  }
  return [...paths];
}
