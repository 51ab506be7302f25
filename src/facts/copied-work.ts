import type { Commit } from '../git/commits';
import { Content } from '../git/content';
import { localOnly } from '../git/local-only';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import { findTwins } from '../git/twins';

/** A branch and the base, each with the commits that the other lacks. */
interface Sides {
  tip: string;
  own: readonly Commit[];
  base: string;
  theirs: readonly Commit[];
}

/** Whether the base has a branch's work as a squash, or as rebased commits. Downloads nothing. */
export function isCopied(repo: Repository, { tip, own, base, theirs }: Sides): Promise<boolean> {
  return withScratch({ ...repo, git: localOnly(repo.git) }, async (scratch) => {
    const content = new Content(scratch, repo.config);
    const [bases, tree, baseTree] = await Promise.all([
      content.mergeBases([base, tip]),
      content.treeOf(tip),
      content.treeOf(base),
    ]);
    const parents = bases.slice(0, 1);
    const squash = { sha: content.standIn({ tree, parents }), tree, parents };
    const commits = own.filter(({ parents, changes }) => parents.length === 1 && changes?.length);
    // Each may need a file that a partial clone lacks, and any one of them is enough.
    const signs = await Promise.allSettled([
      content.merge([base, tip]).then((merged) => merged.clean && merged.tree === baseTree),
      // Later commits of the base may have changed the same lines; then look for the copies.
      findTwins(content, [squash], theirs).then(({ size }) => size === 1),
      findTwins(content, commits, theirs).then(({ size }) => size > 0 && size === commits.length),
    ]);
    return signs.some((sign) => sign.status === 'fulfilled' && sign.value);
  });
}
