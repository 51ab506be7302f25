// Commits that someone else took off a ref, by the reflog of its tracking ref.
import { baseBranch } from '../facts/base';
import type { Context } from '../facts/context';
import { cutOffFrom } from '../facts/cut-off-tips';
import { listCommits, type Commit } from '../git/history/commits';
import { Graph, idsOf } from '../git/history/graph';
import { pastTips, unlogged, type PastTip } from '../git/refs/past-tips';
import { isPush } from '../git/refs/reflog';
import { trackingRef, type RemoteRef } from '../git/remote/remotes';
import { sinceUrlChange } from './reflogs/url-change';

export interface TakenOff {
  /** Newest first. Those that the base has are left out. */
  commits: Commit[];
  /** Those of the ref's former commits that this clone has pushed. */
  pushed: ReadonlySet<string>;
  /** What the local tip has, and neither the remote's tip nor the base. */
  outgoing: Commit[];
}

/**
 * A fetch is told to have been forced by ancestry, whatever its entry says. `mayLag` is for a remote tip
 * from another URL than the tracking ref's, such as a mirror's: what that lacks, it may never have had.
 */
export async function takenOff(
  context: Context,
  target: RemoteRef,
  {
    localTip,
    remoteTip,
    mayLag = false,
  }: { localTip: string; remoteTip: string; mayLag?: boolean },
): Promise<TakenOff> {
  const { repo } = context;
  const tracking = trackingRef(target.remote, target.ref) ?? '';
  const [past, base] = await Promise.all([pastTips(repo, [tracking]), baseBranch(context)]);
  const logged = await sinceUrlChange(repo, target, past.get(tracking) ?? []);
  const tips = mayLag || logged[0]?.sha === remoteTip ? logged : [unlogged(remoteTip), ...logged];
  const cutOff = await cutOffFrom(repo, target, remoteTip);

  const graph = new Graph(
    await listCommits(repo.git, {
      from: [localTip, ...tips.map(({ sha }) => sha)],
      not: [remoteTip, base?.ref === target.ref ? undefined : base?.sha, ...cutOff],
    }),
  );
  const byOthers = lastLeftByFetch(graph, tips);
  return {
    commits: graph.commits.filter(({ sha }) => byOthers.has(sha)),
    pushed: idsOf(graph.reachableFrom(tips.filter(isPush).map(({ sha }) => sha))),
    outgoing: graph.reachableFrom([localTip]),
  };
}

/** The commits whose last departure from the ref was not a push of this clone. `tips` are newest first. */
function lastLeftByFetch(graph: Graph, tips: readonly PastTip[]): Set<string> {
  const seen = new Set<string>();
  const left = new Set<string>();
  for (const [index, tip] of tips.entries()) {
    const next = tips[index - 1];
    for (const { sha } of graph.reachableFrom([tip.sha], seen)) {
      seen.add(sha);
      if (next && !isPush(next)) left.add(sha);
    }
  }
  return left;
}
