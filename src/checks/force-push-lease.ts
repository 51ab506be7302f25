import { changedTags } from '../advice/tags';
import { overwrites } from '../model/update';
import { asForcedPush, defineCheck } from './check';

interface Options {
  'fetch-missing': boolean;
  'left-out': 'warn' | 'error';
}

export const forcePushLease = defineCheck<Options>({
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
    'left-out': {
      kind: 'warnOrError',
      default: 'warn',
      description:
        "The level for dropping someone else's commit that your branch had, and that you never pushed.",
    },
  },

  async run(context, subject) {
    const { updates, atMost } = asForcedPush(context, subject.updates.filter(overwrites));
    if (updates.length === 0) return [];
    // An ordinary push has no use for this code.
    const observations =
      context.event.name === 'ci'
        ? await (await import('../advice/after-push')).describeAfterPush(context, updates)
        : await (
            await import('../advice/before-push')
          ).describeBeforePush(context, updates, subject.settings['left-out']);
    return [...changedTags(updates), ...observations].map((observation) => ({
      atMost,
      ...observation,
    }));
  },
});
