import { sampleCommits, type Range, type Sample } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { trackingGlob, trackingRef } from '../git/remote/remotes';
import { present } from '../support/collections';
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
    const range = await unpublishedRange(context);
    const { commits, total } =
      (await walkedEarly(context, range)) ?? (await sampleCommits(context.repo.git, range));
    return { graph: new Graph(commits), complete: commits.length === total };
  },
);

/** The hook's own walk, if it was of this very range. */
async function walkedEarly(context: Context, range: Range): Promise<Sample | undefined> {
  const { earlyWalk: walk } = context;
  if (!walk || walk.notRefs !== range.notRefs || String(range.from) !== walk.from) return undefined;
  // That walk does not name the base. It need not, where the base is among the refs that it leaves out.
  const base = await baseBranch(context);
  const tracking = base && trackingRef(base.remote, base.ref);
  const isBaseLeftOut = tracking?.startsWith(walk.notRefs.replace(/\*$/, ''));
  const leftOut = [walk.not, isBaseLeftOut ? base?.sha : undefined];
  const not = present(range.not ?? []);
  const isSame = not.includes(walk.not) && not.every((sha) => leftOut.includes(sha));
  return isSame ? { commits: walk.commits, total: walk.commits.length } : undefined;
}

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
