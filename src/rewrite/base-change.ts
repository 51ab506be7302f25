// What happened underneath a branch's own commits: a rebase, a merge, or neither.
import type { Content } from '../git/changes/content';
import { countCommits, isMerge, readCommits, type Commit } from '../git/history/commits';
import { foundationOf } from '../git/history/graph';
import type { Git } from '../git/run/runner';
import type { BaseChange } from '../model/rewrite';
import type { Replay } from './interdiff';
import type { OwnCommits } from './own-commits';

/** `replay` is given only where the net change differs. */
export async function baseChangeOf(
  git: Git,
  content: Content,
  { olds, news, newTip, oldTip, nameOf }: OwnCommits,
  replay: Replay | undefined,
): Promise<BaseChange> {
  const oldFoundation = foundationOf(olds);
  const newFoundation = foundationOf(news);
  const oldStarts = oldFoundation.filter((sha) => olds.some(({ parents }) => parents[0] === sha));
  // A merge brings new commits in, but moves none of the branch's onto them.
  const newStarts = newFoundation.filter((sha) =>
    news.some((commit) => !isMerge(commit) && commit.parents[0] === sha),
  );
  const onto = newStarts.filter((sha) => !oldStarts.includes(sha));
  const merged = newFoundation.filter(
    (sha) => !newStarts.includes(sha) && !oldFoundation.includes(sha),
  );

  const isOlder = onto.length > 0 && (await isBelow(git, onto, oldStarts));
  const hasNewCommits = !isOlder && onto.length + merged.length > 0;
  const stale =
    replay && hasNewCommits ? await staleFiles(content, replay, { olds, oldTip, newTip }) : [];
  return {
    onto: onto.length > 0 ? { name: await nameOf(onto), isOlder } : undefined,
    merged: merged.length > 0 ? await nameOf(merged) : undefined,
    // A rebase flattens merges as a matter of course.
    droppedMerges: onto.length > 0 ? 0 : Math.max(0, mergesIn(olds) - mergesIn(news)),
    staleFiles: stale.length,
  };
}

function mergesIn(commits: readonly Commit[]): number {
  return commits.filter(isMerge).length;
}

/** Whether the commits are all ancestors of the others, as when the remote's version is the rebased one. */
async function isBelow(
  git: Git,
  commits: readonly string[],
  others: readonly string[],
): Promise<boolean> {
  // After an ordinary rebase, the dates save a walk over all that the base has gained.
  const read = await readCommits(git, [...commits, ...others]);
  const newest = (shas: readonly string[]): number =>
    Math.max(...read.filter(({ sha }) => shas.includes(sha)).map(({ committed }) => committed));
  if (newest(commits) > newest(others)) return false;
  return (await countCommits(git, { from: commits, not: others })) === 0;
}

/**
 * The files that a rebase or merge would have changed, and that are just as in the old version.
 * `git reset --soft origin/main` on a stale branch leaves every file so.
 */
async function staleFiles(
  content: Content,
  replay: Replay,
  { olds, oldTip, newTip }: Pick<OwnCommits, 'olds' | 'oldTip' | 'newTip'>,
): Promise<string[]> {
  const tree = await content.treeOf(newTip);
  const pathsOf = async (sha: string): Promise<string[]> =>
    (await content.files(sha)).map(({ path }) => path);
  const changedSince = (parent: string): Promise<string[]> =>
    pathsOf(content.standIn({ tree, parents: [parent] }));
  // A conflict may rightly be settled for the old version, so then the branch's own files do not count.
  const [expected, excused] = replay.clean
    ? [content.standIn({ tree: replay.tree, parents: [] }), []]
    : [replay.ground ?? oldTip, olds];
  const [differing, ...touched] = await Promise.all([
    changedSince(expected),
    changedSince(oldTip),
    ...excused.map(({ sha }) => pathsOf(sha)),
  ]);
  const fresh = new Set(touched.flat());
  return differing.filter((path) => !fresh.has(path));
}
