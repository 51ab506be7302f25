import type { Session } from '../facts/context';
import { describeLastFetch } from '../facts/last-fetch';
import type { Side } from '../facts/merge';
import { asItIsNow } from '../facts/remote-branch';
import { trackedBranch } from '../facts/tracked-branch';
import { requireCommit } from '../git/objects/cat-file';
import { fullRefName } from '../git/refs/lookup';
import { branchOf, HEADS } from '../git/refs/names';
import { upstreamOf, type RemoteRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import type { RemoteBranch } from '../model/remote-branch';
import { present } from '../support/collections';
import { UserError } from '../support/errors';

/** One side of a view, and how far it can be trusted. */
export interface DatedSide extends Side {
  /** Whether it is the remote's answer of just now. */
  live: boolean;
  /** Why it may not be what the remote has. */
  warnings: string[];
  /** The remote's branch that it stands for. */
  branch?: RemoteRef;
}

/** A revision. A tracking ref stands for the remote's branch as it is now. */
export async function namedSide(session: Session, revision: string): Promise<DatedSide> {
  const { repo } = session;
  const [sha, ref = ''] = await Promise.all([
    requireCommit(repo.git, revision),
    fullRefName(repo.git, revision),
  ]);
  const asNamed = { sha, label: revision, live: false, warnings: [] };
  const target = trackedBranch(repo.config, ref);
  if (!target) return asNamed;
  const branch = await asItIsNow(session, target);
  if (branch.sha === undefined) {
    const age = await describeLastFetch(repo, branch.remote);
    return { ...asNamed, warnings: [`${branch.label} is gone, so this is out of date: ${age}.`] };
  }
  const warnings = await ageWarnings(repo, branch);
  return { sha: branch.sha, label: revision, live: branch.live, warnings, branch };
}

export async function upstreamSide(session: Session, name: string): Promise<DatedSide> {
  const target = upstreamOf(session.repo.config, name);
  if (!target) {
    throw new UserError(`${name} has no upstream`, [
      'Name the other side, such as origin/main, or set one with `git branch --set-upstream-to`.',
    ]);
  }
  const branch = await asItIsNow(session, target);
  const { sha, label, live, failure = '' } = branch;
  if (sha !== undefined) {
    return { sha, label, live, warnings: await ageWarnings(session.repo, branch), branch };
  }
  throw new UserError(
    live
      ? `${label}, the upstream of ${name}, is gone`
      : `${label} has not been fetched, and cannot be now (${failure})`,
  );
}

/** A branch wins over a tag of the same name. */
export async function localBranch(git: Git, name: string): Promise<string | undefined> {
  const refs = await Promise.all(
    [HEADS + name, name].map((candidate) => fullRefName(git, candidate)),
  );
  return present(refs.map((ref) => branchOf(ref ?? '')))[0];
}

export async function ageWarnings(
  repo: Repository,
  { live, failure, remote }: RemoteBranch,
): Promise<string[]> {
  if (live) return [];
  const reason =
    failure === 'offline' ? 'Offline' : `Could not reach ${remote.label} (${failure ?? ''})`;
  return [`${reason}, so this may be out of date: ${await describeLastFetch(repo, remote)}.`];
}
