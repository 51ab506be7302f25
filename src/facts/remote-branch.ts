import { scopeOf } from '../git/network';
import { missingObjects } from '../git/objects';
import { describeRef, THIS_REPOSITORY, trackingRef, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import type { RemoteBranch } from '../model/remote-branch';
import type { Session } from './context';

export async function lastKnownTip(
  repo: Repository,
  { remote, ref }: RemoteRef,
): Promise<string | undefined> {
  const tracking = trackingRef(remote, ref);
  return tracking && (await repo.readRef(tracking))?.sha;
}

export async function asLastFetched(
  repo: Repository,
  { remote, ref }: RemoteRef,
): Promise<RemoteBranch> {
  const sha = await lastKnownTip(repo, { remote, ref });
  return {
    remote,
    ref,
    label: describeRef(remote, ref),
    sha,
    live: remote.address === THIS_REPOSITORY,
  };
}

/** Asks the remote, and downloads the tip if it is new. Falls back on the last fetch. */
export async function asItIsNow(
  { repo, network }: Session,
  target: RemoteRef,
  download = true,
): Promise<RemoteBranch> {
  const known = await asLastFetched(repo, target);
  if (known.live) return known;
  const { address } = target.remote;
  const tips = await network.tips(address, scopeOf([target.ref]));
  if (!tips.value) return { ...known, failure: tips.failure };

  const sha = tips.value.get(target.ref);
  if (
    sha !== undefined &&
    sha !== known.sha &&
    (await missingObjects(repo.git, [sha])).length > 0
  ) {
    const { failure } = download
      ? await network.fetchObjects(address, [sha])
      : { failure: 'fetch-missing is off' };
    if (failure !== undefined) return { ...known, failure };
  }
  return { ...known, sha, live: true };
}
