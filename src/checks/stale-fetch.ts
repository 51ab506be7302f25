import { staleness } from '../facts/freshness';
import { describeLastFetch } from '../facts/last-fetch';
import { describeRef, type RemoteRef } from '../git/remote/remotes';
import { withoutCredentials } from '../git/remote/urls';
import type { Observation } from '../model/finding';
import type { Contact } from '../state/fetch-notes';
import type { SeenTip } from '../state/seen-tips';
import { unique } from '../support/collections';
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
    const stale = await staleness(
      context,
      updates,
      Date.now() - parseDuration(settings['max-age']),
    );
    if (!stale) return [];
    const { label, address } = stale.remote;
    if (stale.cause === 'unreachable') {
      const age = await describeLastFetch(context.repo, stale.remote);
      const message = `could not reach ${label} (${stale.failure}), so whether it has moved is unknown; ${age}`;
      const probe = ['git', 'ls-remote', withoutCredentials(address), 'HEAD'];
      return [{ message, hints: [{ label: 'see why', steps: [probe] }] }];
    }
    if (stale.cause === 'seen') return [describeSighting(stale, stale.seen)];
    const hints = [{ label: 'update', steps: [['git', 'fetch', label]] }];
    if (stale.cause === 'old') return [{ message: describeAge(label, stale.contact), hints }];
    const moved = unique(stale.refs.map(({ remote, ref }) => describeRef(remote, ref)));
    const verb = moved.length > 1 ? 'have' : 'has';
    return [{ message: `${someOf(moved)} ${verb} moved since your last fetch`, hints }];
  },
});

function describeSighting({ remote, ref }: RemoteRef, { sha, time }: SeenTip): Observation {
  const [news, options] = sha === undefined ? ['been deleted', ['--prune']] : ['moved', []];
  return {
    message: `${describeRef(remote, ref)} has ${news} since your last fetch (seen ${ago(time)})`,
    hints: [{ label: 'update', steps: [['git', 'fetch', ...options, remote.label]] }],
  };
}

function describeAge(remote: string, contact: Contact | undefined): string {
  if (!contact) {
    return `there is no record of a fetch from ${remote}, so what you know of it may be out of date`;
  }
  return contact.isFirstPush
    ? `${remote} has not been fetched since your first push, ${ago(contact.time)}`
    : `${remote} was last fetched ${ago(contact.time)}`;
}
