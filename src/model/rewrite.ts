import type { Commit } from '../git/commits';

export type PairStatus = 'same' | 'reworded' | 'edited' | 'squashed' | 'added' | 'dropped';

/** A commit before and after a rewrite. One that was added or dropped has one side only. */
export interface CommitPair {
  status: PairStatus;
  old?: Commit;
  new?: Commit;
}

export interface Rewrite {
  kind: 'rebase' | 'reshaped' | 'changed';
  commits: CommitPair[];
}
