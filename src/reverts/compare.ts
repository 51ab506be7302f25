// Whether a commit has a change that was made to a file, when it has edits of its own there too.
import { changedLinesOfEach, changesOfEach } from '../git/changes/diff-tree';
import type { FileChange } from '../git/changes/raw-diff';
import { readCommits } from '../git/history/commits';
import { mergeTree } from '../git/merge/merge-tree';
import { writeStandIn } from '../git/objects/stand-ins';
import { blobsOf, withBlobs } from '../git/remote/missing-blobs';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { withScratch } from '../git/scratch';
import { chunks } from '../support/collections';
import { byPath, pathsOf } from './revert';

/** Some work, as the changes from `base` to `parent`, and a commit that may lack it. */
export interface Question {
  base: string;
  parent: string;
  commit: string;
}

/** One file of that work, which the commit has in another version than `parent`. */
export interface Comparison {
  change: FileChange;
  /** The commit's version. */
  entry: string;
  /** What making the change again would do to the commit. */
  replay: 'no-op' | 'changes' | 'conflicts';
  /** Which of the two versions the commit's has more lines in common with. */
  closerTo: 'base' | 'parent' | 'neither';
}

/** More than these could overflow a Windows command line. */
const MOST_PATHS = 200;

export async function compareFiles(repo: Repository, question: Question): Promise<Comparison[]> {
  const { base, parent, commit } = question;
  const [work = [], own] = await changesOfEach(repo.git, [
    `${parent} ${base}`,
    `${commit} ${parent}`,
  ]);
  const differing = byPath(own);
  const contested = work.filter(({ path }) => differing.has(path));
  if (contested.length === 0) return [];

  const [{ changed, conflicts }, distances] = await Promise.all([
    replay(repo, question),
    linesFrom(repo.git, commit, [base, parent], pathsOf(contested)),
  ]);
  // The work on a file that the commit has renamed is replayed under the new name.
  const changesAddedFile = [...changed, ...conflicts].some(
    (path) => differing.get(path)?.status === 'A',
  );
  return contested.map((change) => {
    const { path } = change;
    const { status, after: entry = '' } = differing.get(path) ?? {};
    const [toBase = 0, toParent = 0] = distances.get(path) ?? [];
    const changes = changed.has(path) || (status === 'D' && changesAddedFile);
    return {
      change,
      entry,
      replay: conflicts.has(path) ? 'conflicts' : changes ? 'changes' : 'no-op',
      closerTo: toBase === toParent ? 'neither' : toBase < toParent ? 'base' : 'parent',
    };
  });
}

/** In a conflict, the commit may have the change with an edit on top. It is then the closer to that. */
export function isLost({ replay, closerTo }: Comparison): boolean {
  return replay === 'changes' || (replay === 'conflicts' && closerTo === 'base');
}

/** For each path, how many lines of a commit's file differ from the file in each of `others`. */
export async function linesFrom(
  git: Git,
  commit: string,
  others: readonly string[],
  paths: readonly string[],
): Promise<Map<string, number[]>> {
  const comparisons = others.map((other) => `${commit} ${other}`);
  const distances = new Map<string, number[]>();
  for (const some of chunks(paths, MOST_PATHS)) {
    const counts = await withBlobs(
      git,
      async () => (await changesOfEach(git, comparisons, some)).flat().flatMap(blobsOf),
      (git) => changedLinesOfEach(git, comparisons, some),
    );
    for (const path of some) {
      distances.set(
        path,
        counts.map((lines) => lines.get(path) ?? 0),
      );
    }
  }
  return distances;
}

/** The files that cherry-picking the work onto the commit would change, and those that would conflict. */
function replay(
  repo: Repository,
  { base, parent, commit }: Question,
): Promise<{ changed: Set<string>; conflicts: Set<string> }> {
  return withScratch(repo, async (scratch) => {
    const { git } = scratch;
    // Git 2.39 cannot be told a merge base, so both sides get it as their only parent.
    const onBase = ({ tree }: { tree: string }): string =>
      writeStandIn(scratch, { tree, parents: [base] });
    const [ours = '', theirs = ''] = (await readCommits(git, [commit, parent])).map(onBase);
    const result = await mergeTree(git, ours, theirs);
    const [changes] = await changesOfEach(git, [`${onBase(result)} ${commit}`]);
    return {
      changed: new Set(pathsOf(changes)),
      conflicts: new Set(result.conflicts.map(({ path }) => path)),
    };
  });
}
