import type { Context } from '../facts/context';
import type { Commit } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import type { RemoteRef } from '../git/remote/remotes';
import { missingFrom } from './copies/history-around';
import { takenOff } from './taken-off';

/**
 * Commits on a local branch that were pushed from here, and whose changes the remote's branch no
 * longer has. `git pull --rebase` takes them for the remote's own discards, and drops them.
 */
export async function vanishedCommits(
  context: Context,
  target: RemoteRef,
  localTip: string,
  remoteTip: string,
): Promise<Commit[]> {
  const { commits, pushed, outgoing } = await takenOff(context, target, { localTip, remoteTip });
  const onBranch = idsOf(outgoing);
  const gone = commits.filter(({ sha }) => pushed.has(sha) && onBranch.has(sha));
  return missingFrom(context.repo, remoteTip, gone);
}
