import { countCommits, distance, type Distance } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import type { Repository } from '../git/repository';

export interface Comparison extends Distance {
  bases: string[];
  /** Why a merge of the two cannot be worked out. With `shallow`, the counts cannot be trusted either. */
  obstacle?: 'shallow' | 'unrelated';
}

export const OBSTACLES = {
  shallow:
    'this clone is too shallow to hold the history that they share; `git fetch --unshallow` gets it',
  unrelated: 'they have no history in common',
};

export async function compare(
  { git, shallow }: Repository,
  ours: string,
  theirs: string,
): Promise<Comparison> {
  const [counts, [bases = []]] = await Promise.all([
    distance(git, ours, theirs),
    mergeBases(git, [[ours, theirs]]),
  ]);
  if (shallow) {
    // Where a shallow history ends, a commit looks as if it had no parents.
    const ends = await countCommits(git, { from: [ours, theirs], not: bases }, ['--max-parents=0']);
    if (ends > 0) return { ...counts, bases, obstacle: 'shallow' };
  }
  return { ...counts, bases, obstacle: bases.length === 0 ? 'unrelated' : undefined };
}
