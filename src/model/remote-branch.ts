import type { RemoteRef } from '../git/remote/remotes';

/** Where a branch of a remote stands, as far as we could learn. */
export interface RemoteBranch extends RemoteRef {
  label: string;
  /** A commit that is in this repository. Undefined if the branch is gone or was never fetched. */
  sha: string | undefined;
  /** True if that is the remote's answer just now, false if it dates from the last fetch. */
  live: boolean;
  /** Why the remote's answer was wanted and not had. */
  failure?: string;
}
