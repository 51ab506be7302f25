import type { Commit } from '../git/commits';

export const PAIR_STATUSES = [
  'same',
  'reworded',
  'edited',
  'squashed',
  'added',
  'dropped',
] as const;
export type PairStatus = (typeof PAIR_STATUSES)[number];

/**
 * A commit before and after a rewrite. One that was added or dropped has one side only. Commits
 * that were squashed together have a pair each, all with the same new commit.
 */
export interface CommitPair {
  status: PairStatus;
  old?: Commit;
  new?: Commit;
}

/** A branch at one time: its tip, and the commits that its own work is built on. */
export interface Version {
  tip: string;
  foundation: readonly string[];
}

export interface Rewrite {
  kind: 'rebase' | 'reshaped' | 'changed';
  /** In the new version's order, newest first; then those that were dropped. */
  commits: CommitPair[];
  old: Version;
  new: Version;
  /** What the work was moved onto, if it was moved: a branch's name, or else a commit's id. */
  onto?: string;
  reordered: boolean;
}

/** The old version, replayed on the new one's foundation, against the new version. */
export interface Interdiff {
  patch: string[];
  /** The files in which the replay conflicts. The patch takes out their conflict markers. */
  conflicts: string[];
}

/** Two sides with no commit in common have merely diverged, for all that their content tells. */
export function sharesWork({ commits }: Rewrite): boolean {
  return commits.some((pair) => pair.old && pair.new);
}
