import { proposedRange } from '../facts/against-base';
import { baseBranch } from '../facts/base';
import type { Context } from '../facts/context';
import { onlyProtected } from '../facts/protection';
import { unpublished, unpublishedRange } from '../facts/unpublished';
import { eachCommit, type Commit, type Range } from '../git/history/commits';
import { standOnlyOn } from '../git/history/graph';
import { branchOf } from '../git/refs/names';
import { isProposal } from '../model/event';
import type { Update } from '../model/update';
import { withTimeLimit } from '../support/time-limit';
import { count } from '../support/words';
import { defineCheck } from './check';
import { protectedRefs } from './protected-refs';

export const unfinishedCommits = defineCheck({
  id: 'unfinished-commits',
  summary: '`fixup!`, `squash!`, `amend!` or WIP commits are headed for a protected branch.',
  level: 'warn',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    patterns: {
      kind: 'regexes',
      default: ['^(fixup|squash|amend)!', '^\\W*wip\\b'],
      description: 'Regular expressions for unfinished subjects. Case is ignored.',
    },
  },

  async run(context, { updates, settings }) {
    const patterns = settings.patterns.map((pattern) => new RegExp(pattern, 'i'));
    const moved = updates.filter(
      ({ ref, kind, newTip }) =>
        branchOf(ref) &&
        newTip &&
        (isProposal(context.event) ? kind === 'proposal' : kind !== 'none'),
    );
    const observations = moved.map(async (update) => {
      const protection = context.policy.settings(protectedRefs, branchOf(update.ref));
      if ((await onlyProtected(context, [update], protection)).length === 0) return [];
      const commits = await findUnfinished(context, update, patterns);
      if (commits.length === 0) return [];
      return [
        {
          ref: update.ref,
          message: `${count(commits.length, 'unfinished commit')} headed for ${update.label}`,
          commits,
        },
      ];
    });
    return (await Promise.all(observations)).flat();
  },
});

/** Each search has the fixed cost of a time limit, and no more than this is held in memory. */
const BATCH = 5000;

/** Among all that is new to the ref: most commits were published on another branch first. */
async function findUnfinished(
  context: Context,
  update: Update,
  patterns: readonly RegExp[],
): Promise<Commit[]> {
  const search = (commits: readonly Commit[]): Commit[] =>
    withTimeLimit('matching `patterns`', () =>
      commits.filter(({ subject }) => patterns.some((pattern) => pattern.test(subject))),
    );

  const known = (await unpublished(context)).graph.reachableFrom([update.newTip]);
  if (!update.proposed && standOnlyOn(known, update.oldTip)) return search(known);

  const found: Commit[] = [];
  const batch: Commit[] = [];
  await eachCommit(context.repo.git, await arrivingRange(context, update), (commit) => {
    if (batch.push(commit) === BATCH) found.push(...search(batch.splice(0)));
  });
  return [...found, ...search(batch)];
}

async function arrivingRange(context: Context, update: Update): Promise<Range> {
  const { ref, oldTip, newTip, proposed } = update;
  if (proposed) return proposedRange(context, update);
  if (oldTip === undefined) return { ...(await unpublishedRange(context)), from: [newTip] };
  const base = await baseBranch(context);
  return { from: [newTip], not: [oldTip, base?.ref === ref ? undefined : base?.sha] };
}
