import type { Session } from '../facts/context';
import { asItIsNow } from '../facts/remote-branch';
import { trackedBranch } from '../facts/tracked-branch';
import { requireCommit, resolveCommit } from '../git/objects/cat-file';
import { fullRefName } from '../git/refs/lookup';
import { branchOf, HEADS } from '../git/refs/names';
import { findRemote, remoteNames, THIS_REPOSITORY, trackingPrefix } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { CheckEvent } from '../model/event';
import type { RemoteBranch } from '../model/remote-branch';
import { UserError } from '../support/errors';

/** HEAD as a change that is proposed for the base, in any CI system's own clone. */
export async function ciEvent(
  repo: Repository,
  base: RemoteBranch | undefined,
): Promise<CheckEvent> {
  const head = await requireCommit(repo.git, 'HEAD');
  if (base?.sha === undefined) {
    throw new UserError(
      'this clone has no base branch to compare with; fetch it and name it with --base',
    );
  }
  return {
    name: 'ci',
    head,
    base,
    push: { remote: base.remote, requests: [{ ref: base.ref, after: head, proposed: true }] },
  };
}

/**
 * The base that --base names. The policy knows branches by their plain names, whatever the remote.
 * With `asksRemote`, a tracking ref stands for the remote's branch as it is now.
 */
export async function namedBase(
  session: Session,
  revision: string,
  asksRemote: boolean,
): Promise<RemoteBranch> {
  const { git, config, shallow } = session.repo;
  const [sha, ref = ''] = await Promise.all([
    resolveCommit(git, revision),
    fullRefName(git, revision),
  ]);
  if (sha === undefined) {
    const advice = shallow
      ? ['This clone is shallow. Fetch the base, and the history that leads to it.']
      : [];
    throw new UserError(`--base: "${revision}" is not a commit in this repository`, advice);
  }
  const tracked = asksRemote ? trackedBranch(config, ref) : undefined;
  const now = tracked && (await asItIsNow(session, tracked));
  if (now?.sha !== undefined) return { ...now, label: revision };

  const name = remoteNames(config).find((remote) => ref.startsWith(trackingPrefix(remote)));
  const branch =
    name === undefined ? (branchOf(ref) ?? revision) : ref.slice(trackingPrefix(name).length);
  return {
    remote: findRemote(config, name ?? THIS_REPOSITORY),
    ref: HEADS + branch,
    label: revision,
    sha,
    live: true,
  };
}
