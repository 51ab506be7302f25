import { findDestination } from '../../events/push-destination';
import type { Session } from '../../facts/context';
import { asItIsNow } from '../../facts/remote-branch';
import { HEADS } from '../../git/refs/names';
import { THIS_REPOSITORY, upstreamOf, type RemoteRef } from '../../git/remote/remotes';
import type { RemoteBranch } from '../../model/remote-branch';

/** The branches that a local one is pulled from and pushed to. Usually they are the same object. */
export interface RemoteSides {
  /** The upstream. For a branch that was pushed without `-u`, the branch that it was pushed to. */
  source?: RemoteBranch;
  hasUpstream: boolean;
  destination?: RemoteBranch;
  /** Whether `git push` needs no arguments to get there. */
  isPlainPush: boolean;
}

export async function remoteSides(
  session: Session,
  branch: string | undefined,
): Promise<RemoteSides> {
  if (branch === undefined) return { hasUpstream: false, isPlainPush: false };
  const upstream = upstreamOf(session.repo.config, branch);
  const { remote, targets, note } = await findDestination(session.repo, branch);
  const ref = targets.find(({ source }) => source.name === HEADS + branch)?.ref ?? HEADS + branch;
  // A remote's push URL is taken to lead to the same repository, which saves a connection.
  const isOneRemote = upstream !== undefined && remote?.label === upstream.remote.label;
  const pushed: RemoteRef | undefined =
    remote && remote.address !== THIS_REPOSITORY
      ? { remote: isOneRemote ? upstream.remote : remote, ref }
      : undefined;

  const asking = upstream && asItIsNow(session, upstream);
  const [followed, destination] = await Promise.all([
    asking,
    pushed && (isOneRemote && upstream.ref === ref ? asking : asItIsNow(session, pushed)),
  ]);
  return {
    source: followed ?? (destination?.sha === undefined ? undefined : destination),
    hasUpstream: followed !== undefined,
    destination,
    isPlainPush: note === undefined && targets.length === 1,
  };
}
