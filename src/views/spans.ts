import { findDestination } from '../events/push-destination';
import type { Session } from '../facts/context';
import { describeLastFetch } from '../facts/last-fetch';
import type { Side } from '../facts/merge';
import { asItIsNow } from '../facts/remote-branch';
import type { Range } from '../git/commits';
import { requireCommit } from '../git/objects';
import { branchOf, HEADS } from '../git/ref-names';
import { currentBranch, fullRefName } from '../git/refs';
import { trackingGlob, upstreamOf } from '../git/remotes';
import type { Repository } from '../git/repository';
import { type RemoteBranch } from '../model/remote-branch';
import { present } from '../support/collections';
import { UserError } from '../support/errors';

/** The commits that a view is about, and how they were chosen. */
export interface Span {
  direction: 'outgoing' | 'incoming';
  range: Range;
  /** The range in Git's notation. */
  notation: string;
  /** Whether the other side is the remote's answer of just now. */
  live: boolean;
  notes: string[];
}

export async function outgoingSpan(session: Session, operand: string | undefined): Promise<Span> {
  const { repo } = session;
  const { local, other } = await sides(repo, operand);
  if (other) return between('outgoing', other, local);

  const { remote, targets, note } = await findDestination(repo, requireBranch(local));
  if (!remote) throw new UserError(note ?? 'there is nowhere to push');
  const own = HEADS + local.label;
  const ref = targets.find(({ source }) => source.name === own)?.ref ?? own;
  const destination = await asItIsNow(session, { remote, ref });
  const source = { live: destination.live, notes: await freshness(repo, destination) };
  if (destination.sha !== undefined) {
    return { ...between('outgoing', { ...destination, sha: destination.sha }, local), ...source };
  }

  return {
    direction: 'outgoing',
    range: { from: [local.sha], notRefs: trackingGlob(remote.name) },
    notation: `${local.label} --not --remotes${remote.name === undefined ? '' : `=${remote.name}`}`,
    live: source.live,
    notes: [`A push would create ${destination.label}.`, ...source.notes],
  };
}

export async function incomingSpan(session: Session, operand: string | undefined): Promise<Span> {
  const { local, other } = await sides(session.repo, operand);
  if (other) return between('incoming', local, other);
  const upstream = await upstreamSide(session, requireBranch(local));
  return { ...between('incoming', local, upstream), live: upstream.live, notes: upstream.notes };
}

export async function upstreamSide(
  session: Session,
  branch: string,
): Promise<Side & Pick<Span, 'live' | 'notes'>> {
  const target = upstreamOf(session.repo.config, branch);
  if (!target) {
    throw new UserError(`${branch} has no upstream`, [
      'Name the other side, such as origin/main, or set one with `git branch --set-upstream-to`.',
    ]);
  }
  const upstream = await asItIsNow(session, target);
  const { sha, label, live, failure = '' } = upstream;
  if (sha !== undefined) {
    return { sha, label, live, notes: await freshness(session.repo, upstream) };
  }
  throw new UserError(
    live
      ? `${label}, the upstream of ${branch}, is gone`
      : `${label} has not been fetched, and cannot be now (${failure})`,
  );
}

type Local = Side & { isBranch: boolean };

/** A local branch is the one to look at. Any other revision is the other side, for HEAD. */
async function sides(
  repo: Repository,
  operand: string | undefined,
): Promise<{ local: Local; other?: Side }> {
  const { git } = repo;
  const named =
    operand === undefined || operand === 'HEAD' ? undefined : await localBranch(git, operand);
  const branch = named ?? (await currentBranch(repo));
  const sha = await requireCommit(git, branch === undefined ? 'HEAD' : HEADS + branch).catch(() => {
    throw new UserError(`${branch ?? 'HEAD'} has no commits yet`);
  });
  const local = { sha, label: branch ?? 'HEAD', isBranch: branch !== undefined };
  if (operand === undefined || operand === 'HEAD' || named !== undefined) return { local };
  return { local, other: { sha: await requireCommit(git, operand), label: operand } };
}

/** A branch wins over a tag of the same name. */
export async function localBranch(
  git: Repository['git'],
  name: string,
): Promise<string | undefined> {
  const refs = await Promise.all(
    [HEADS + name, name].map((candidate) => fullRefName(git, candidate)),
  );
  return present(refs.map((ref) => branchOf(ref ?? '')))[0];
}

function requireBranch({ label, isBranch }: Local): string {
  if (!isBranch) throw new UserError('HEAD is detached; name a branch, or the other side');
  return label;
}

function between(direction: Span['direction'], from: Side, to: Side): Span {
  return {
    direction,
    range: { from: [to.sha], not: [from.sha] },
    notation: `${from.label}..${to.label}`,
    live: false,
    notes: [],
  };
}

async function freshness(
  repo: Repository,
  { live, failure, remote }: RemoteBranch,
): Promise<string[]> {
  if (live) return [];
  const reason =
    failure === 'offline' ? 'Offline' : `Could not reach ${remote.label} (${failure ?? ''})`;
  return [`${reason}, so this may be out of date: ${await describeLastFetch(repo, remote)}.`];
}
