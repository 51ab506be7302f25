import { unpublished } from '../facts/unpublished';
import { branchOf } from '../git/refs/names';
import { possiblyRewritten } from '../lease/reflogs/possibly-rewritten';
import { defineCheck } from './check';

export const bringsBack = defineCheck({
  id: 'brings-back',
  summary: 'A push puts back commits that someone else took off the branch.',
  level: 'info',
  events: ['pre-push', 'manual'],
  options: {},

  async run(context, { updates, settings }) {
    const branches = updates.filter(({ ref }) => branchOf(ref) !== undefined);
    // A commit that was written after a rewrite cannot be one that the rewrite took off.
    const { graph } = await unpublished(context);
    const written = Math.min(...graph.commits.map(({ date }) => Date.parse(date)));
    const rewritten = await possiblyRewritten(
      context.repo,
      branches,
      ({ before }) => before,
      written,
    );
    const suspect = rewritten.filter(({ kind }) => kind === 'forward' || kind === 'sideways');
    if (suspect.length === 0) return [];
    const { describeBroughtBack } = await import('../advice/brought-back');
    return describeBroughtBack(context, suspect, settings.level);
  },
});
