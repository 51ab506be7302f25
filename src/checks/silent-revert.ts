import { proposedRange } from '../facts/against-base';
import type { Context } from '../facts/context';
import { isMergedByHand, recentReflogs, resetsBefore } from '../facts/resets';
import { unpublished } from '../facts/unpublished';
import { movesSubmodule } from '../git/changes/raw-diff';
import { isMerge, sampleCommits, type Commit } from '../git/history/commits';
import { HEADS, tagOf } from '../git/refs/names';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { partition } from '../support/collections';
import { messageOf } from '../support/errors';
import { defineCheck } from './check';

export const silentRevert = defineCheck({
  id: 'silent-revert',
  summary: 'A new commit undoes published commits of its own history, and does not say so.',
  level: 'info',
  events: ['pre-push', 'manual', 'ci'],
  options: {},

  async run(context, { updates }) {
    const moved = updates.filter(({ ref, kind }) => !tagOf(ref) && kind !== 'none');
    const groups = partition(moved, ({ kind }) => kind === 'proposal');
    try {
      return (await Promise.all(groups.map((group) => inspect(context, group)))).flat();
    } catch (error) {
      // Most evidence is worth only a warning, so the lack of any must not refuse a push.
      const message = `could not be decided: ${messageOf(error)}`;
      return [{ message, undecided: true, atMost: 'warn' }];
    }
  },
});

async function inspect(context: Context, updates: readonly Update[]): Promise<Observation[]> {
  const { repo, event } = context;
  const commits = await newCommits(context, updates);
  if (commits.length === 0) return [];

  // `git push origin HEAD` names no branch, but the event does.
  const sources = updates.map(({ source = '' }) =>
    source === 'HEAD' && event.branch ? HEADS + event.branch : source,
  );
  const logs = await recentReflogs(repo, sources);
  const resets = resetsBefore(logs, commits);
  const afterReset = new Set(resets.flatMap((reset) => reset.commits));
  const hasReason = (commit: Commit): boolean =>
    afterReset.has(commit) ||
    (isMerge(commit) && isMergedByHand(logs, commit)) ||
    (commit.changes ?? []).some(movesSubmodule);
  // A hook looks only where it has a reason, so that an ordinary push pays nothing.
  const suspects = event.name === 'pre-push' ? commits.filter(hasReason) : commits;
  if (suspects.length === 0) return [];

  const { observeReverts } = await import('../advice/silent-revert');
  return observeReverts(repo, updates, { commits, suspects, resets });
}

async function newCommits(context: Context, updates: readonly Update[]): Promise<Commit[]> {
  const [first] = updates;
  if (!first) return [];
  if (first.proposed) {
    return (await sampleCommits(context.repo.git, await proposedRange(context, first))).commits;
  }
  return (await unpublished(context)).graph.reachableFrom(updates.map(({ newTip }) => newTip));
}
