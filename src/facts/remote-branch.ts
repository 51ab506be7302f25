import { missingObjects } from '../git/objects/cat-file';
import { scopeOf, type Network } from '../git/remote/network';
import { describeRef, THIS_REPOSITORY, trackingRef, type RemoteRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { RemoteBranch } from '../model/remote-branch';
import { groupBy, present, unique } from '../support/collections';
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

/** A remote's branch as it is now, beside what the last fetch saw of it. */
export interface FollowedBranch extends RemoteBranch {
  fetched: string | undefined;
}

/** Asks the remote, and downloads the tip if it is new. Falls back on the last fetch. */
export async function asItIsNow(
  session: Session,
  target: RemoteRef,
  download = true,
): Promise<RemoteBranch> {
  const now = await askRemote(session, target.remote.address, [target], download);
  return now.get(target) ?? asLastFetched(session.repo, target);
}

/** Like `asItIsNow`, with one listing and at most one download from each remote. */
export async function allAsTheyAreNow(
  session: Session,
  targets: readonly RemoteRef[],
): Promise<Map<RemoteRef, FollowedBranch>> {
  const byRemote = groupBy(targets, ({ remote }) => remote.address);
  const answers = await Promise.all(
    [...byRemote].map(([address, some]) => askRemote(session, address, some, true)),
  );
  return new Map(answers.flatMap((answer) => [...answer]));
}

async function askRemote(
  { repo, network }: Session,
  address: string,
  targets: readonly RemoteRef[],
  download: boolean,
): Promise<Map<RemoteRef, FollowedBranch>> {
  const known = await Promise.all(
    targets.map(async (target) => ({ target, branch: await asLastFetched(repo, target) })),
  );
  const answer = (
    news: (branch: RemoteBranch) => Partial<RemoteBranch>,
  ): Map<RemoteRef, FollowedBranch> =>
    new Map(
      known.map(({ target, branch }) => [
        target,
        { ...branch, fetched: branch.sha, ...news(branch) },
      ]),
    );
  if (address === THIS_REPOSITORY) return answer(() => ({}));

  const listing = await network.tips(address, scopeOf(targets.map(({ ref }) => ref)));
  const tips = listing.value;
  if (!tips) return answer(() => ({ failure: listing.failure }));

  const moved = known.filter(({ branch }) => tips.get(branch.ref) !== branch.sha);
  const missing = await missingObjects(
    repo.git,
    unique(present(moved.map(({ branch }) => tips.get(branch.ref)))),
  );
  const failure =
    missing.length > 0 ? await fetchTips(network, address, missing, download) : undefined;
  return answer(({ ref }) => {
    const sha = tips.get(ref);
    const isLacking = failure !== undefined && sha !== undefined && missing.includes(sha);
    return isLacking ? { failure } : { sha, live: true };
  });
}

/** Resolves to the reason why they could not be had. */
async function fetchTips(
  network: Network,
  address: string,
  shas: readonly string[],
  download: boolean,
): Promise<string | undefined> {
  return download ? (await network.fetchObjects(address, shas)).failure : 'fetch-missing is off';
}
