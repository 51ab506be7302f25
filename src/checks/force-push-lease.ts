import { tagOf } from '../git/ref-names';
import { type Observation } from '../model/finding';
import { overwrites, type Update } from '../model/update';
import { someOf } from '../support/words';
import { asForcedPush, defineCheck } from './check';

export const forcePushLease = defineCheck({
  id: 'force-push-lease',
  summary: 'A rewrite or deletion drops work that the pusher never had.',
  level: 'error',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    'fetch-missing': {
      kind: 'flag',
      default: true,
      description:
        "Download the remote's commits when the verdict depends on them. No ref is moved.",
    },
  },

  async run(context, subject) {
    const { updates, atMost } = asForcedPush(context, subject.updates.filter(overwrites));
    if (updates.length === 0) return [];
    // An ordinary push has no use for this code, or for the hashing that it loads.
    const judge =
      context.event.name === 'ci'
        ? (await import('../advice/after-push')).judgeAfterPush
        : (await import('../advice/before-push')).judgeBeforePush;
    const observations = [...changedTags(updates), ...(await judge(context, updates))];
    return observations.map((observation) => ({ atMost, ...observation }));
  },
});

function changedTags(updates: readonly Update[]): Observation[] {
  const tags = updates.filter(({ ref }) => tagOf(ref));
  const [first] = tags;
  if (!first) return [];
  const names = someOf(tags.map(({ ref }) => tagOf(ref) ?? ref));
  const deletions = tags.filter(({ after }) => after === undefined).length;
  const action =
    deletions === 0 ? 'moving' : deletions === tags.length ? 'deleting' : 'moving or deleting';
  const what = tags.length === 1 ? 'tag' : 'tags';
  const message = `${action} the published ${what} ${names}; clones that have the old ${what} will keep ${tags.length === 1 ? 'it' : 'them'}`;
  return [{ ref: tags.length === 1 ? first.ref : undefined, atMost: 'warn', message }];
}
