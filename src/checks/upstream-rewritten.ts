import { upstream } from '../facts/upstream';
import { possiblyForced } from '../lease/forced';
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
    if ((await possiblyForced(context.repo, [theirs], ({ sha }) => sha)).length === 0) return [];
    return (await import('../advice/upstream')).describeVanished(context, theirs, theirs.sha);
  },
});
