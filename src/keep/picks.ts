// Which of their commits can be picked one by one, and which have to come as their net change.
import { isMerge, type Commit } from '../git/history/commits';
import { idsOf, without } from '../git/history/graph';
import type { Changes } from '../lease/copies/changes';
import type { Divergence } from '../lease/divergence';
import { namesakeIn } from '../lease/identity';
import { destroys, type Verdict } from '../lease/verdict';
import { rejectAsync } from '../support/collections';
import type { NetChange, TheirChanges } from './net-change';

/** Oldest first. With `bases` to merge, the first is a net change that can become that merge. */
export async function picksOf(
  changes: Changes,
  theirs: TheirChanges,
  verdict: Verdict,
  { removed, unseen, graph }: Divergence,
  bases: readonly string[],
): Promise<(Commit | NetChange)[]> {
  const { update, lost, reworked, added } = verdict;
  if (!destroys(verdict)) return [];
  const isVersion = namesakeIn([...removed, ...added]);
  const isPlain = (commit: Commit): boolean => !isMerge(commit);
  const standsAlone = (commit: Commit): boolean => isPlain(commit) && !isVersion(commit);

  // A revert, whole or in part, loses nothing until what it reverts is picked.
  const aboveLost = graph.builtOn(idsOf(lost));
  const later = without(unseen, lost).filter((it) => aboveLost.has(it.sha) && standsAlone(it));
  const reverts = await rejectAsync(later, (it) =>
    isUnaffected(changes, theirs, it, update.newTip),
  );
  const needed = new Set([...lost, ...reverts]);
  const wanted = unseen.filter((commit) => needed.has(commit));

  // A squash makes again what the branch's own commits made. Picking it would repeat that.
  const restoring = [
    ...(await altering(changes, wanted, reworked)),
    ...(await altering(changes, wanted, without(removed, reworked).filter(isPlain), 'no-op')),
  ];
  const alone = without(wanted.filter(standsAlone), restoring);
  if (alone.length === wanted.length && reworked.length + bases.length === 0) {
    return wanted.toReversed();
  }

  const byId = new Map(alone.map((commit) => [commit.sha, commit]));
  const last: Commit[] = [];
  let tip = update.oldTip ?? '';
  for (let next = byId.get(tip); next?.parents[0] !== undefined; next = byId.get(tip)) {
    last.unshift(next);
    tip = next.parents[0];
  }
  return [await theirs.foldUpTo(tip, bases), ...last];
}

/** Whether picking a commit onto a tip goes the same way once their earlier work is there. */
async function isUnaffected(
  changes: Changes,
  theirs: TheirChanges,
  { sha, parents }: Commit,
  tip = '',
): Promise<boolean> {
  const { content } = changes;
  const [parent = sha] = parents;
  const [tree, earlier] = await Promise.all([content.treeOf(tip), theirs.upTo(parent)]);
  const picked = await changes.apply(earlier, tree);
  const [before, after] = await Promise.all([
    content.replay(sha, parents, tree),
    content.replay(sha, parents, picked.tree),
  ]);
  return before === after;
}

/**
 * The commits after which undoing one of the others goes differently. With `from`, only those before
 * which it went that way.
 */
async function altering(
  changes: Changes,
  commits: readonly Commit[],
  others: readonly Commit[],
  from?: 'no-op',
): Promise<Commit[]> {
  const { content } = changes;
  const alters = async (commit: Commit, other: Commit): Promise<boolean> => {
    const [parent] = commit.parents;
    const removal = await changes.reversed(other);
    if (!removal) return false;
    if (parent === undefined) return true;
    const [before, after] = await Promise.all([
      content.replay(removal.sha, removal.parents, await content.treeOf(parent)),
      content.replay(removal.sha, removal.parents, commit.tree),
    ]);
    return before !== after && before === (from ?? before);
  };
  const pathsOfOthers = await Promise.all(others.map((other) => changes.paths(other)));
  const answers = commits.map(async (commit) => {
    const paths = new Set(await changes.paths(commit));
    const near = others.filter(
      (other, index) => isMerge(other) || pathsOfOthers[index]?.some((path) => paths.has(path)),
    );
    return (await Promise.all(near.map((other) => alters(commit, other)))).includes(true);
  });
  const isAltering = await Promise.all(answers);
  return commits.filter((_, index) => isAltering[index]);
}
