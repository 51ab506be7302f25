import type { Commit } from '../git/history/commits';
import type { Hint } from './hint';
import type { EventName, Level } from './levels';
import type { Rewrite } from './rewrite';

export interface Finding {
  check: string;
  level: Exclude<Level, 'off'>;
  /** The full name of the ref on the remote. */
  ref?: string;
  message: string;
  hints: readonly Hint[];
  commits: readonly Commit[];
  /** How many more commits there are than those listed. */
  omitted?: number;
  /** What a rewrite did, commit by commit. */
  rewrite?: Rewrite;
  /** The checks whose findings on this ref have the same cause. The text leaves those out. */
  covers?: readonly string[];
  /** The check itself failed. */
  undecided?: boolean;
}

export interface Report {
  /** The work tree that it is about, from where its hints are run. */
  root?: string;
  ok: boolean;
  event: EventName;
  /** The most severe last, where a terminal shows them best. */
  findings: readonly Finding[];
  /** The checks that GITPEEK_SKIP kept from running. */
  skipped: readonly string[];
  notes: readonly string[];
}

/** What a check has to say. The engine gives it the policy's level, or `atMost` if that is lower. */
export type Observation = Pick<Finding, 'message'> &
  Partial<Omit<Finding, 'check' | 'level'>> & { atMost?: Finding['level'] };
