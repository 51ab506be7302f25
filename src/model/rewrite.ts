import type { Commit } from '../git/history/commits';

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
export type CommitPair =
  | { status: 'added'; old?: undefined; new: Commit }
  | { status: 'dropped'; old: Commit; new?: undefined }
  | { status: Exclude<PairStatus, 'added' | 'dropped'>; old: Commit; new: Commit };

/** The one to name. Commits that were squashed together share their new one, so the old say more. */
export function commitOf(pair: CommitPair): Commit {
  return pair.status === 'squashed' || pair.status === 'dropped' ? pair.old : pair.new;
}

/** A branch at one time: its tip, and the commits that its own work is built on. */
export interface Version {
  tip: string;
  foundation: readonly string[];
}

/** What happened underneath the branch's own commits. A name is a branch's, or else a commit's id. */
export interface BaseChange {
  /** What they were moved onto, and whether that is an ancestor of where they were. */
  onto?: { name: string; isOlder: boolean };
  /** What only the new version has merged in. */
  merged?: string;
  droppedMerges: number;
  /** How many files lack the changes of the commits that came with either. */
  staleFiles: number;
}

export interface Rewrite {
  kind: 'rebase' | 'reshaped' | 'changed';
  /** In the new version's order, newest first; then those that were dropped. */
  commits: CommitPair[];
  old: Version;
  new: Version;
  base: BaseChange;
  reordered: boolean;
  /** In a finding: how many of the commits that differ to list. */
  show?: number;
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
