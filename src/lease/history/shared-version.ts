// Which version of the remote's ref did the pushed branch last have?
import type { Commit } from '../../git/history/commits';
import { idsOf } from '../../git/history/graph';
import { present } from '../../support/collections';
import type { Divergence } from '../divergence';
import { namesakeIn } from '../identity';
import { isDerived } from '../reflogs/reflogs';

type Known = Pick<
  Divergence,
  'update' | 'reflogs' | 'graph' | 'address' | 'had' | 'onMainlines' | 'unseen'
>;

/**
 * The newest tip of the ref whose whole history the branch has had. If someone took commits off the
 * end of the ref, that is the tip which they went back to, and so nothing counts as removed.
 */
export function sharedVersion(known: Known): string | undefined {
  const { graph, had, onMainlines } = known;
  const wasHad = (tip: string): boolean =>
    // A tip that is not in the graph is part of the base.
    !graph.get(tip) ||
    (had.has(tip) &&
      graph.reachableFrom([tip]).every(({ sha }) => had.has(sha) || onMainlines.has(sha)));
  return versionsOfRef(known).find(wasHad) ?? versionThatTheyRewrote(known);
}

/** Newest first. A tip from before a change of URL counts only if this repository has it too. */
export function versionsOfRef({
  graph,
  update,
  reflogs,
}: Pick<Known, 'graph' | 'update' | 'reflogs'>): string[] {
  const { remoteTips, tipsAtOldUrl, kept } = reflogs;
  const onRef = idsOf(tipsAtOldUrl.length > 0 ? graph.reachableFrom([update.oldTip]) : []);
  const foreign = new Set(tipsAtOldUrl.filter(({ sha }) => !onRef.has(sha)));
  const logged = remoteTips.filter((tip) => !foreign.has(tip)).map(({ sha }) => sha);
  // Without a tracking ref, `keep` has the only record of the tip that it brought in.
  const unlogged = kept.tips.filter((sha) => !logged.includes(sha));
  return present([update.oldTip, ...unlogged, ...logged]);
}

/** With no tracking ref to tell, the version that they rewrote is known by its commits' namesakes. */
function versionThatTheyRewrote(known: Known): string | undefined {
  const { graph, address, update, reflogs, unseen } = known;
  const { localTips, completeSince, isServer } = reflogs;
  if (isServer) return undefined;
  const isOwn = ({ committerEmail }: Commit): boolean => committerEmail.toLowerCase() === address;
  // Without a complete reflog, a version that the pusher committed may be an older one of this branch.
  const wasRewritten = namesakeIn(unseen.filter((commit) => completeSince === 0 || !isOwn(commit)));
  const version = graph
    .between([update.newTip, ...localTips], [update.oldTip])
    .find((commit) => wasRewritten(commit) && !isDerived(commit, reflogs, address))?.sha;
  if (version === undefined) return undefined;

  // If the branch left it for someone else's commit, that was a later version of the ref.
  const above = graph.builtOn([version]);
  const next = graph.get(localTips[localTips.findIndex((sha) => above.has(sha)) - 1] ?? '');
  return next && !isOwn(next) ? undefined : version;
}
