import { describeLastFetch } from '../facts/last-fetch';
import { countUnpushed, hasOnlyGrownFrom, upstream } from '../facts/upstream';
import { distance, listCommits, newest } from '../git/history/commits';
import { count } from '../support/words';
import { defineCheck } from './check';

export const commitsToMerge = defineCheck({
  id: 'commits-to-merge',
  summary: 'The branch is behind its upstream, or has diverged from it.',
  level: 'info',
  events: ['post-checkout', 'manual'],
  options: {
    show: { kind: 'wholeNumber', default: 5, description: 'How many commits to list.' },
  },

  async run(context, { settings }) {
    const { repo } = context;
    const theirs = await upstream(context);
    if (theirs?.sha === undefined || hasOnlyGrownFrom(repo, theirs, theirs.sha)) return [];
    const { branch, localTip, sha, label, ref } = theirs;
    const { ahead, behind } = await distance(repo.git, localTip, sha);
    if (behind === 0) return [];

    const age = theirs.live ? 'as of now' : await describeLastFetch(repo, theirs.remote);
    // A branch may only seem to have diverged.
    if (ahead > 0) {
      const { describeOwnRewrite, describeCutOff } = await import('../advice/upstream');
      const apparent =
        (await describeOwnRewrite(context, theirs, sha)) ??
        (await describeCutOff(repo, theirs, sha));
      if (apparent) return [{ ...apparent, message: `${apparent.message} (${age})` }];
    }

    const [commits, unpushed] = await Promise.all([
      listCommits(repo.git, { from: [sha], not: [localTip] }, newest(settings.show)),
      ahead > 0 ? countUnpushed(context, theirs, ahead) : 0,
    ]);
    const message =
      ahead === 0
        ? `${branch} is ${count(behind, 'commit')} behind ${label} (${age})`
        : `${branch} has diverged from ${label}: ${count(behind, 'commit')} to merge, ${unpushed} to push (${age})`;
    const hints = ahead === 0 ? [{ label: 'update', steps: [['git', 'pull', '--ff-only']] }] : [];
    return [{ ref, message, commits, omitted: behind - commits.length, hints }];
  },
});
