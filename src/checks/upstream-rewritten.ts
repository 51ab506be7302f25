import { upstream } from '../facts/upstream';
import { possiblyRewritten } from '../lease/reflogs/possibly-rewritten';
import { defineCheck } from './check';

export const upstreamRewritten = defineCheck({
  id: 'upstream-rewritten',
  summary:
    'Commits once pushed from here are gone from the upstream; `git pull --rebase` would drop them silently.',
  level: 'warn',
  events: ['post-checkout', 'manual'],
  options: {},

  async run(context) {
    const theirs = await upstream(context);
    if (theirs?.sha === undefined) return [];
    const suspect = await possiblyRewritten(context.repo, [theirs], ({ sha }) => sha);
    if (suspect.length === 0) return [];
    return (await import('../advice/upstream')).describeVanished(context, theirs, theirs.sha);
  },
});
