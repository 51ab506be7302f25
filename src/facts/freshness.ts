import { hasRefsUnder } from '../git/refs/lookup';
import { pushUrls } from '../git/remote/push-urls';
import {
  configuredPushRemote,
  defaultRemoteName,
  findRemote,
  trackingPrefix,
  trackingRef,
  upstreamOf,
  type Remote,
  type RemoteRef,
} from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import type { Contact } from '../state/fetch-notes';
import type { SeenTip } from '../state/seen-tips';
import { present, rejectAsync } from '../support/collections';
import { baseBranch } from './base';
import { asksRemote, type Context } from './context';
import { lastContact, noteFirstPush } from './last-fetch';
import { lastKnownTip } from './remote-branch';
import { rememberPush, seenToHaveMoved } from './seen-tips';

/** Why what this clone knows of a remote cannot be relied on. */
export type Staleness = { remote: Remote } & (
  | { cause: 'unreachable'; failure: string }
  | { cause: 'moved'; refs: RemoteRef[] }
  | { cause: 'seen'; ref: string; seen: SeenTip }
  | { cause: 'old'; contact: Contact | undefined }
);

/** Undefined if nothing is known to have moved, and the remote was fetched at or after `oldest`. */
export async function staleness(
  context: Context,
  updates: readonly Update[],
  oldest: number,
): Promise<Staleness | undefined> {
  const { repo, network, event } = context;
  const remote = remoteToKeepFresh(context);
  for (const asked of asksRemote(context) ? present([remote, event.push?.remote]) : []) {
    const { failure } = await network.tips(asked.address);
    if (failure !== undefined) return { cause: 'unreachable', remote: asked, failure };
  }
  if (remote?.name === undefined) return undefined;

  if (event.name === 'pre-push') await rememberPush(repo, updates);
  const upstream = event.name === 'post-checkout' && upstreamOf(repo.config, event.branch);
  const seen = upstream && (await seenToHaveMoved(repo, upstream));
  if (seen) return { cause: 'seen', ...upstream, seen };

  const live = asksRemote(context) ? (await network.tips(remote.address)).value : undefined;
  const pushed = await rejectAsync(
    updates.filter(({ remote, ref }) => trackingRef(remote, ref)),
    async (update) => !(await isTracked(repo, update)),
  );
  const refs = await whichMoved(repo, [
    ...pushed.map(({ remote, ref, before }) => ({ remote, ref, sha: before })),
    ...(live ? await relatedTips(context, remote, live) : []),
  ]);
  if (refs[0]) return { cause: 'moved', remote: refs[0].remote, refs };
  // The remote's own word that nothing has moved is better than any recent fetch.
  const everyTip = [...(live ?? [])].map(([ref, sha]) => ({ remote, ref, sha }));
  if (live && (await whichMoved(repo, everyTip)).length === 0) return undefined;

  const contact = await lastContact(repo, remote, oldest);
  if (contact) return contact.time < oldest ? { cause: 'old', remote, contact } : undefined;
  // Nothing can be out of date where nothing is known.
  const isFirstContact =
    updates.every(({ kind }) => kind === 'create') &&
    !(await hasRefsUnder(repo.git, trackingPrefix(remote.name)));
  if (isFirstContact && event.name === 'pre-push') noteFirstPush(repo, remote);
  return isFirstContact ? undefined : { cause: 'old', remote, contact };
}

/**
 * Whether the tracking ref tells where this ref was last seen. Several push URLs share one, which
 * Git moves as soon as the first has taken the push.
 */
export async function isTracked(repo: Repository, update: Update): Promise<boolean> {
  const { name, url } = update.remote;
  const urls = pushUrls(repo.config, name);
  if (name === undefined || urls.length < 2) return true;
  const fetched = findRemote(repo.config, name).url;
  const tracked = urls.includes(fetched) ? fetched : urls[0];
  return url === tracked && (await lastKnownTip(repo, update)) !== update.after;
}

/** The remote that is pushed to, unless it is a fork that is only ever pushed to. */
function remoteToKeepFresh({ repo: { config }, event }: Context): Remote | undefined {
  const fetched = upstreamOf(config, event.branch)?.remote;
  const pushed = event.push?.remote.name;
  const fork = configuredPushRemote(config, event.branch);
  if (fetched?.name !== undefined && (!event.push || pushed === fork)) return fetched;
  const name = event.push ? pushed : defaultRemoteName(config);
  return name === undefined ? undefined : findRemote(config, name);
}

type LiveTip = RemoteRef & { sha: string | undefined };

/** The upstream and the base alone: some other branch of a busy remote has always moved. */
async function relatedTips(
  context: Context,
  { name }: Remote,
  live: Map<string, string>,
): Promise<LiveTip[]> {
  return present([upstreamOf(context.repo.config, context.event.branch), await baseBranch(context)])
    .filter(({ remote }) => remote.name === name)
    .map(({ remote, ref }) => ({ remote, ref, sha: live.get(ref) }));
}

function whichMoved(repo: Repository, tips: readonly LiveTip[]): Promise<LiveTip[]> {
  return rejectAsync(
    tips.filter(({ remote, ref, sha }) => sha && remote.name && trackingRef(remote, ref)),
    async (tip) => tip.sha === (await lastKnownTip(repo, tip)),
  );
}
