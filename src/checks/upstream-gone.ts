import type { Context } from '../facts/context';
import { isTracked } from '../facts/freshness';
import { lastKnownTip } from '../facts/remote-branch';
import { upstream } from '../facts/upstream';
import { hasRefsUnder } from '../git/refs/lookup';
import { branchOf } from '../git/refs/names';
import { trackingPrefix, trackingRef, upstreamOf, type RemoteRef } from '../git/remote/remotes';
import { lastUrlChange } from '../lease/reflogs/url-change';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { rejectAsync } from '../support/collections';
import { defineCheck } from './check';

export const upstreamGone = defineCheck({
  id: 'upstream-gone',
  summary: 'The remote branch was deleted, and a push would bring it back.',
  level: 'warn',
  events: ['pre-push', 'post-checkout', 'manual'],
  options: {},

  run: (context, { updates }) =>
    context.event.name === 'pre-push' ? revived(context, updates) : gone(context),
});

async function revived(context: Context, updates: readonly Update[]): Promise<Observation[]> {
  const created = updates.filter(({ kind, ref }) => kind === 'create' && branchOf(ref));
  const deleted = await rejectAsync(created, async (update) => {
    const followed = upstreamOf(
      context.repo.config,
      branchOf(update.source ?? '') ?? branchOf(update.ref),
    );
    const isFollowed =
      followed?.ref === update.ref && followed.remote.label === update.remote.label;
    return (
      !(await isTracked(context.repo, update)) || !(await onceExisted(context, update, isFollowed))
    );
  });
  return deleted.map(({ ref, label }) => ({
    ref,
    message: `${label} was deleted on the remote; this push brings it back`,
  }));
}

async function gone(context: Context): Promise<Observation[]> {
  const theirs = await upstream(context);
  if (!theirs || theirs.sha !== undefined) return [];
  const { ref, label, branch, live } = theirs;
  const hints = [
    { label: 'stop following it', steps: [['git', 'branch', '--unset-upstream', branch]] },
  ];
  // A ref such as refs/pull/7/head seldom has a tracking ref, so only the remote can say that it is gone.
  if (!branchOf(ref)) return live ? [{ ref, message: `${label} does not exist`, hints }] : [];
  if (!(await onceExisted(context, theirs, true))) return [];
  return [
    { ref, message: `${label} was deleted on the remote; a push would bring it back`, hints },
  ];
}

async function onceExisted(
  { repo }: Context,
  target: RemoteRef,
  isFollowed: boolean,
): Promise<boolean> {
  const { name } = target.remote;
  const tracking = trackingRef(target.remote, target.ref);
  if (name === undefined || !tracking) return false;
  const tip = await lastKnownTip(repo, target);
  // Pruning leaves only the upstream setting. A clone of an empty remote has that too, and no refs.
  if (!tip && !(isFollowed && (await hasRefsUnder(repo.git, trackingPrefix(name))))) return false;
  // After `git remote set-url`, the tracking ref may tell only of the repository at the old URL.
  const tipAtOldUrl = (await lastUrlChange(repo, name))?.tips[tracking];
  return tipAtOldUrl === undefined || (tip !== undefined && tip !== tipAtOldUrl);
}
