import { sampleCommits, type Range, type Sample } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { trackingGlob } from '../git/remote/remotes';
import { baseBranch } from './base';
import { clonedTips } from './cloned-tips';
import { defineFact, type Context } from './context';
import { cutOffTips } from './cut-off-tips';
import { resolvedRequests } from './tips';

/** The commits of the whole push that were not published anywhere that we know of. */
export const unpublishedRange = defineFact(async (context): Promise<Range> => {
  const { repo, event } = context;
  const [requests, base] = await Promise.all([resolvedRequests(context), baseBranch(context)]);
  const pushed = requests.filter(({ proposed }) => !proposed);
  // The base's commits count as published even where a fork lacks them, unless the base itself is pushed.
  const pushesBase = pushed.some(({ ref }) => ref === base?.ref);
  const isFirstPush = pushed.some(({ before }) => before === undefined);
  const cloned =
    event.push && isFirstPush && event.name !== 'ci'
      ? await clonedTips(repo, event.push.remote, event.branch)
      : [];
  const known = [...pushed.map(({ oldTip }) => oldTip), ...cloned, ...(await cutOffTips(context))];
  return {
    from: pushed.filter(({ before, after }) => before !== after).map(({ newTip }) => newTip),
    not: pushesBase ? known : [...known, base?.sha],
    // In CI the push is over, and the remote has everything.
    notRefs: event.name === 'ci' ? undefined : trackingGlob(event.push?.remote.name),
  };
});

/** One walk for all the refs. Of a very large push it has the newest commits only. */
export const unpublished = defineFact(
  async (context): Promise<{ graph: Graph; complete: boolean }> => {
    const { commits, total } = await sampleCommits(
      context.repo.git,
      await unpublishedRange(context),
    );
    return { graph: new Graph(commits), complete: commits.length === total };
  },
);

/** The unpublished commits that `tips` reach and `others` do not. */
export async function unpublishedIn(
  context: Context,
  tips: readonly (string | undefined)[],
  others: readonly (string | undefined)[] = [],
): Promise<Sample> {
  const { graph, complete } = await unpublished(context);
  if (!complete) {
    const { not = [], notRefs } = await unpublishedRange(context);
    return sampleCommits(context.repo.git, { from: tips, not: [...not, ...others], notRefs });
  }
  const commits = graph.between(tips, others);
  return { commits, total: commits.length };
}
