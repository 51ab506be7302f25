import { pullArguments } from '../advice/hints';
import { upstream } from '../facts/upstream';
import { vanishedCommits } from '../lease/vanished';
import { count } from '../support/words';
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
    const commits = await vanishedCommits(context.repo, theirs, theirs.localTip, theirs.sha);
    if (commits.length === 0) return [];

    const them = commits.length === 1 ? 'it' : 'them';
    const merge = [
      'git',
      'pull',
      '--no-rebase',
      '--ff',
      ...(await pullArguments(context.repo, theirs)),
    ];
    return [
      {
        ref: theirs.ref,
        message: `${theirs.label} was rewritten and lost ${count(commits.length, 'commit')} that you pushed; \`git pull --rebase\` would drop ${them} here too`,
        commits,
        hints: [{ label: `keep ${them}`, steps: [merge] }],
      },
    ];
  },
});
