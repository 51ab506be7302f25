// What only the contents of files can tell about work that the base has taken.
import type { Content } from '../git/changes/content';
import { findTwins, type Change } from '../git/changes/twins';
import type { Commit } from '../git/history/commits';
import { foundationOf } from '../git/history/graph';

/** A branch and the base, each with the commits that the other lacks, newest first. */
export interface Sides {
  tip: string;
  /** With their `changes`. */
  own: readonly Commit[];
  base: string;
  /** Those that touch the branch's files are enough. */
  theirs: readonly Commit[];
}

/** How the base took a branch's work. */
export interface Taking {
  /** The commit of the base that completed it, where one can be named. */
  by?: Commit;
  /** The base has copied the commits one by one, as a rebase or a cherry-pick does. */
  isPicked?: boolean;
}

/** The squash or the rebased commits with which the base has taken a branch, unless it reverted them. */
export async function findCopy(content: Content, sides: Sides): Promise<Taking | undefined> {
  const { tip, own, base, theirs } = sides;
  const foundation = foundationOf(own);
  // In an old project, Git's search for a merge base takes longer than all the rest.
  const [bases, tree, baseTree] = await Promise.all([
    foundation.length === 1 ? foundation : content.mergeBases([base, tip]),
    content.treeOf(tip),
    content.treeOf(base),
  ]);
  const parents = bases.slice(0, 1);
  const squash = { sha: content.standIn({ tree, parents }), tree, parents };
  const commits = own.filter(({ parents, changes }) => parents.length === 1 && changes?.length);
  // Each may need a file that a partial clone lacks, and any one of them is enough.
  const [picks, squashes, merged] = await Promise.all([
    findTwins(content, commits, theirs).catch(() => undefined),
    findTwins(content, [squash], theirs).catch(() => undefined),
    content
      .merge([content.standIn({ tree: baseTree, parents: bases }), tip])
      .catch(() => undefined),
  ]);
  const [newest] = commits;
  const isPicked = newest !== undefined && picks?.size === commits.length;
  const by = isPicked ? picks.get(newest) : squashes?.get(squash);
  // This also finds work that the base took in one commit with other changes.
  if (merged?.clean && merged.tree === baseTree) return { by, isPicked };
  return by && !(await isReverted(content, squash, sides)) ? { by, isPicked } : undefined;
}

/** Whether the base has none of a branch's work, since undoing that there changes nothing. Walks no history. */
export async function lacksAllOf(
  content: Content,
  { tip, own, base }: Omit<Sides, 'theirs'>,
): Promise<boolean> {
  const [fork, ...others] = foundationOf(own);
  if (fork === undefined || others.length > 0) return false;
  try {
    const [before, baseTree] = await Promise.all([content.treeOf(fork), content.treeOf(base)]);
    const undo = content.standIn({ tree: before, parents: [tip] });
    return (await content.replay(undo, [tip], baseTree)) === 'no-op';
  } catch {
    // A partial clone lacks the files that would tell.
    return false;
  }
}

export async function hasCopy(content: Content, sides: Sides): Promise<boolean> {
  return (await findCopy(content, sides)) !== undefined;
}

/** Whether the base has undone a change that it took, whatever the message of the commit that did so. */
export async function isReverted(
  content: Content,
  { sha, tree, parents: [parent] }: Change,
  { base, theirs }: Pick<Sides, 'base' | 'theirs'>,
): Promise<boolean> {
  if (parent === undefined || theirs.length === 0) return false;
  const [before, baseTree] = await Promise.all([content.treeOf(parent), content.treeOf(base)]);
  if (before === tree) return false;
  const undo = { tree: before, parents: [sha] };
  const revert = { ...undo, sha: content.standIn(undo) };
  try {
    const outcome = await content.replay(revert.sha, revert.parents, baseTree);
    if (outcome !== 'conflicts') return outcome === 'no-op';
    // Those lines have changed since, so look for the revert itself.
    return (await findTwins(content, [revert], theirs)).size === 1;
  } catch {
    // A partial clone lacks the files that would tell.
    return false;
  }
}
