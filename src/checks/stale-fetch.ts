import { baseBranch } from '../facts/base';
import { asksRemote, type Context } from '../facts/context';
import { describeLastFetch, lastFetch } from '../facts/last-fetch';
import { lastKnownTip } from '../facts/remote-branch';
import { hasRefsUnder } from '../git/refs';
import {
  configuredPushRemote,
  defaultRemoteName,
  describeRef,
  findRemote,
  trackingPrefix,
  trackingRef,
  upstreamOf,
  type Remote,
  type RemoteRef,
} from '../git/remotes';
import { withoutCredentials } from '../git/urls';
import { type Observation } from '../model/finding';
import type { Hint } from '../model/hint';
import type { Update } from '../model/update';
import { present, unique } from '../support/collections';
import { ago, parseDuration } from '../support/duration';
import { someOf } from '../support/words';
import { defineCheck } from './check';

export const staleFetch = defineCheck({
  id: 'stale-fetch',
  summary:
    'The remote was last fetched longer ago than `max-age`, or is known to have moved since.',
  level: 'warn',
  events: ['pre-push', 'post-checkout', 'manual'],
  options: {
    'max-age': { kind: 'duration', default: '24h', description: 'How old the last fetch may be.' },
  },

  async run(context, { updates, settings }) {
    const remote = remoteToKeepFresh(context);
    const silent = await firstUnreachable(context, present([remote, context.event.push?.remote]));
    if (silent) return [silent];
    if (remote?.name === undefined) return [];

    const live = asksRemote(context)
      ? (await context.network.tips(remote.address)).value
      : undefined;

    const moved = await movedRefs(context, updates, live && { remote, tips: live });
    if (moved[0]) {
      const labels = unique(moved.map(({ remote, ref }) => describeRef(remote, ref)));
      const message = `${someOf(labels)} ${labels.length > 1 ? 'have' : 'has'} moved since your last fetch`;
      return [{ message, hints: [fetchHint(moved[0].remote)] }];
    }
    // The remote's own word that nothing has moved is better than any recent fetch.
    const everyTip = [...(live ?? [])].map(([ref, sha]) => ({ remote, ref, sha }));
    if (live && (await whichMoved(context, everyTip)).length === 0) return [];

    const oldest = Date.now() - parseDuration(settings['max-age']);
    const time = await lastFetch(context.repo, remote, oldest);
    if (time !== undefined && time >= oldest) return [];
    if (time === undefined && (await isFirstContact(context, remote.name, updates))) return [];
    const message =
      time === undefined
        ? `there is no record of a fetch from ${remote.name}, so what you know of it may be out of date`
        : `${remote.name} was last fetched ${ago(time)}`;
    return [{ message, hints: [fetchHint(remote)] }];
  },
});

/** The remote that is pushed to, unless it is a fork that is only ever pushed to. */
function remoteToKeepFresh({ repo: { config }, event }: Context): Remote | undefined {
  const fetched = upstreamOf(config, event.branch)?.remote;
  const pushed = event.push?.remote.name;
  const fork = configuredPushRemote(config, event.branch);
  if (fetched?.name !== undefined && (!event.push || pushed === fork)) return fetched;
  const name = event.push ? pushed : defaultRemoteName(config);
  return name === undefined ? undefined : findRemote(config, name);
}

interface LiveTip extends RemoteRef {
  sha: string | undefined;
}

/** Of the refs that matter here: some other branch of a busy remote has always moved. */
async function movedRefs(
  context: Context,
  updates: readonly Update[],
  live: { remote: Remote; tips: Map<string, string> } | undefined,
): Promise<RemoteRef[]> {
  const tips: LiveTip[] = updates.map(({ remote, ref, before }) => ({ remote, ref, sha: before }));
  if (live) {
    const related = present([
      upstreamOf(context.repo.config, context.event.branch),
      await baseBranch(context),
    ]);
    for (const { remote, ref } of related) {
      if (remote.name === live.remote.name) tips.push({ remote, ref, sha: live.tips.get(ref) });
    }
  }
  return whichMoved(context, tips);
}

async function whichMoved({ repo }: Context, tips: readonly LiveTip[]): Promise<LiveTip[]> {
  const tracked = tips.filter(
    ({ remote, ref, sha }) => sha && remote.name && trackingRef(remote, ref),
  );
  const known = await Promise.all(tracked.map((tip) => lastKnownTip(repo, tip)));
  return tracked.filter(({ sha }, index) => sha !== known[index]);
}

/** Nothing can be out of date where nothing is known. */
async function isFirstContact(
  { repo }: Context,
  remote: string,
  updates: readonly Update[],
): Promise<boolean> {
  return (
    updates.every(({ kind }) => kind === 'create') &&
    !(await hasRefsUnder(repo.git, trackingPrefix(remote)))
  );
}

async function firstUnreachable(
  context: Context,
  remotes: readonly Remote[],
): Promise<Observation | undefined> {
  for (const remote of asksRemote(context) ? remotes : []) {
    const { failure } = await context.network.tips(remote.address);
    if (failure === undefined) continue;
    const age = await describeLastFetch(context.repo, remote);
    return {
      message: `could not reach ${remote.label} (${failure}), so whether it has moved is unknown; ${age}`,
      hints: [
        {
          label: 'see why',
          steps: [['git', 'ls-remote', withoutCredentials(remote.address), 'HEAD']],
        },
      ],
    };
  }
  return undefined;
}

function fetchHint(remote: Remote): Hint {
  return { label: 'update', steps: [['git', 'fetch', remote.label]] };
}
