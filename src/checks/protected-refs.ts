import { onlyProtected } from '../facts/protection';
import { overwrites } from '../model/update';
import { partition } from '../support/collections';
import { asForcedPush, defineCheck } from './check';

export const protectedRefs = defineCheck({
  id: 'protected-refs',
  summary: 'A protected branch or tag is rewritten or deleted.',
  level: 'error',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    branches: {
      kind: 'globs',
      default: undefined as string[] | undefined,
      description:
        "The protected branches. Unless set: the base branch, `main` and `master`, on the project's own remote.",
    },
    tags: { kind: 'globs', default: [], description: 'The protected tags.' },
    'direct-push': {
      kind: 'flag',
      default: true,
      description: 'With `false`, only merges made on the server may move a protected branch.',
    },
  },

  async run(context, { updates, settings }) {
    const moves = updates.filter(
      (update) => overwrites(update) || (update.kind === 'forward' && !settings['direct-push']),
    );
    const guarded = await onlyProtected(context, moves, settings);
    if (guarded.length === 0) return [];
    const { protectedAfterPush, protectedBeforePush } = await import('../advice/protected');
    if (context.event.name === 'ci') {
      return (
        await Promise.all(guarded.map((update) => protectedAfterPush(context, update)))
      ).flat();
    }
    const [rewrites, direct] = partition(guarded, overwrites);
    const forced = asForcedPush(context, rewrites);
    return Promise.all([
      ...forced.updates.map(async (update) => ({
        ...(await protectedBeforePush(context, update)),
        atMost: forced.atMost,
      })),
      ...direct.map((update) => protectedBeforePush(context, update)),
    ]);
  },
});
