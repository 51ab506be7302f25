// Tells the work of the remote's ref from that of the branches which it was started from or has merged.
import type { Commit } from '../../git/history/commits';
import { idsOf } from '../../git/history/graph';
import type { Divergence } from '../divergence';
import { namesakeIn } from '../identity';
import type { LiveRef } from './live-refs';

/** A divergence before it is known what other refs keep. */
export type Sides = Omit<Divergence, 'elsewhere' | 'hadTip' | 'rewroteHere' | 'isRelated'>;
type Push = Pick<Sides, 'update' | 'reflogs' | 'graph' | 'refs'>;

export function commitsOfMainlines(push: Push): Set<string> {
  const { update, refs } = push;
  const mainlines = refs.others.filter(({ ref }) => ref !== update.ref && refs.isLongLived(ref));
  return idsOf(mainlines.flatMap((mainline) => commitsBelongingTo(mainline, push)));
}

/**
 * The history of another ref. What it got by merging the pushed ref belongs to it only if it is
 * permanent: a `dev` or `qa` branch may be reset tonight. First parents show who merged whom.
 */
export function commitsBelongingTo(
  other: LiveRef,
  { update, reflogs, graph }: Push,
  pastTips: readonly string[] = [],
): Commit[] {
  if (other.isPermanent) return graph.reachableFrom([other.sha]);
  const remoteTips = reflogs.remoteTips.map(({ sha }) => sha);
  const merged = graph.firstParents([update.oldTip, update.newTip, ...remoteTips]);
  for (const sha of graph.firstParents([other.sha, ...pastTips])) merged.delete(sha);
  return graph.reachableFrom([other.sha], merged);
}

/** The commits of an earlier version of the ref that it no longer has. */
export function removedSince(
  { update, graph, onMainlines }: Pick<Sides, 'update' | 'graph' | 'onMainlines'>,
  version: string | undefined,
): Commit[] {
  return graph.between([version], [update.oldTip]).filter(({ sha }) => !onMainlines.has(sha));
}

/** The commits of the ref that the pushed branch has had too, in this version or another. */
export function sharedCommits(sides: Sides): Commit[] {
  const { update, reflogs, graph, shared, had, onMainlines } = sides;
  const ours = graph.reachableFrom(shared === undefined && reflogs.follows ? [...had] : [shared]);
  return graph
    .reachableFrom([update.oldTip])
    .filter(({ sha }) => !onMainlines.has(sha))
    .filter(namesakeIn(ours));
}
