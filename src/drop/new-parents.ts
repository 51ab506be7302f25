// What a commit's files come to when its parents change.
import type { FileChange } from '../git/changes/raw-diff';
import { isMerge, readCommits, type Commit } from '../git/history/commits';
import { mergeTree } from '../git/merge/merge-tree';
import { mergeTrees } from '../git/merge/three-trees';
import { treeWith } from '../git/objects/write-tree';
import type { Repository } from '../git/repository';
import { checkoutChanges } from '../git/work-tree/uncommitted';
import { partition } from '../support/collections';

interface Result {
  tree: string;
  conflicts: string[];
}

export async function treeOnParents(
  repo: Repository,
  commit: Commit,
  parents: readonly string[],
): Promise<Result> {
  if (commit.parents.length > 2) return { tree: commit.tree, conflicts: ['an octopus merge'] };
  const [before, after] = await Promise.all([merged(repo, commit.parents), merged(repo, parents)]);
  if (isMerge(commit) && before.conflicts.length > 0) {
    return withResolutions(repo, commit, parents, before, after);
  }
  if (after.conflicts.length > 0) return after;
  return follow(repo, commit.tree, before.tree, after.tree);
}

/** The tree of one commit, or what Git makes of merging two. */
async function merged(
  { git }: Repository,
  [first = '', second]: readonly string[],
): Promise<Result> {
  if (second === undefined) {
    const [commit] = await readCommits(git, [first]);
    return { tree: commit?.tree ?? '', conflicts: [] };
  }
  const { tree, conflicts } = await mergeTree(git, first, second);
  return { tree, conflicts: conflicts.map(({ path }) => path) };
}

/** Makes on a tree the change from one other tree to another. */
async function follow(
  { git }: Repository,
  ours: string,
  base: string,
  theirs: string,
): Promise<Result> {
  const { tree, conflicts } = await mergeTrees(git, { base, ours, theirs });
  return { tree, conflicts: conflicts.map(({ path }) => path) };
}

/** A merge's resolution stays where the conflict is the same as before, and goes where the conflict has gone. */
async function withResolutions(
  repo: Repository,
  merge: Commit,
  parents: readonly string[],
  before: Result,
  after: Result,
): Promise<Result> {
  const { git } = repo;
  const ofParents = await Promise.all(
    parents.map((parent, index) => checkoutChanges(git, merge.parents[index] ?? '', parent)),
  );
  const changed = new Set(ofParents.flat().map(({ path }) => path));
  const conflicts = after.conflicts.filter(
    (path) => changed.has(path) || !before.conflicts.includes(path),
  );
  if (conflicts.length > 0) return { tree: after.tree, conflicts };

  const differences = await checkoutChanges(git, before.tree, after.tree);
  const [remaining, gone] = partition(
    differences.filter(({ path }) => before.conflicts.includes(path)),
    ({ path }) => after.conflicts.includes(path),
  );
  const withMarkers = (tree: string, files: readonly FileChange[]): Promise<string> =>
    treeWith(
      repo,
      tree,
      files.map(({ path, before: entry }) => ({ path, entry })),
    );
  // In a three-way merge, the side that is like the base gives way to the other.
  const [ours, theirs] = await Promise.all([
    withMarkers(merge.tree, gone),
    withMarkers(after.tree, remaining),
  ]);
  return follow(repo, ours, before.tree, theirs);
}
