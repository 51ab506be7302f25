// What happened underneath a branch's own commits: a rebase, a merge, or neither.
import type { Content } from '../git/changes/content';
import { isMerge, type Commit } from '../git/history/commits';
import { foundationOf } from '../git/history/graph';
import type { BaseChange } from '../model/rewrite';
import { present } from '../support/collections';
import type { Replay } from './interdiff';
import type { OwnCommits } from './own-commits';

/** `replaying` gives a replay only where the net change differs. */
export async function baseChangeOf(
  content: Content,
  { olds, news, newTip, oldTip, nameOf, areAmongAncestors }: OwnCommits,
  replaying: Promise<Replay | undefined>,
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

  // The remote's version may be the rebased one.
  const isBelow = async (): Promise<boolean> =>
    !(await isNewer(content, onto, oldStarts)) && areAmongAncestors(onto, oldStarts);
  const [replay, isOlder, ontoName, mergedName] = await Promise.all([
    replaying,
    onto.length > 0 && isBelow(),
    onto.length > 0 ? nameOf(onto) : undefined,
    merged.length > 0 ? nameOf(merged) : undefined,
  ]);
  const hasNewCommits = !isOlder && onto.length + merged.length > 0;
  const stale =
    replay && hasNewCommits ? await staleFiles(content, replay, { olds, oldTip, newTip }) : [];
  return {
    onto: ontoName === undefined ? undefined : { name: ontoName, isOlder },
    merged: mergedName,
    // A rebase flattens merges as a matter of course.
    droppedMerges: onto.length > 0 ? 0 : Math.max(0, mergesIn(olds) - mergesIn(news)),
    staleFiles: stale.length,
  };
}

function mergesIn(commits: readonly Commit[]): number {
  return commits.filter(isMerge).length;
}

/** After an ordinary rebase, the dates save a walk over all that the base has gained. */
async function isNewer(
  content: Content,
  commits: readonly string[],
  others: readonly string[],
): Promise<boolean> {
  const newest = async (shas: readonly string[]): Promise<number> =>
    Math.max(
      ...present(await Promise.all(shas.map(content.commit))).map(({ committed }) => committed),
    );
  const [ours, theirs] = await Promise.all([newest(commits), newest(others)]);
  return ours > theirs;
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
