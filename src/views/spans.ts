import { findDestination } from '../events/push-destination';
import { clonedTips } from '../facts/cloned-tips';
import type { Session } from '../facts/context';
import { asItIsNow, lastKnownTip } from '../facts/remote-branch';
import { countCommits, type Range } from '../git/history/commits';
import { requireCommit } from '../git/objects/cat-file';
import { forkPoint } from '../git/refs/fork-point';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { trackingGlob, trackingRef, type RemoteRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Move } from '../rewrite/own-commits';
import { present } from '../support/collections';
import { UserError } from '../support/errors';
import { ageWarnings, localBranch, namedSide, upstreamSide, type DatedSide } from './sides';

/** The commits that a view is about, and how they were chosen. */
export interface Span extends Pick<DatedSide, 'live' | 'warnings'> {
  direction: 'outgoing' | 'incoming';
  range: Range;
  /** The range in Git's notation. */
  notation: string;
  notes: string[];
  /** Set where the remote's branch would be, or was, replaced by a version that lacks some of it. */
  move?: Move;
  /** The other side is only a revision that was named, and so need be no version of this branch. */
  isNamed?: boolean;
}

export async function outgoingSpan(session: Session, operand: string | undefined): Promise<Span> {
  const { repo } = session;
  const { local, other } = await sides(session, operand);
  if (other) return { ...(await outgoingTo(repo, other, local)), isNamed: true };

  const { remote, targets, note } = await findDestination(repo, requireBranch(local));
  if (!remote) throw new UserError(note ?? 'there is nowhere to push');
  const own = HEADS + local.label;
  const ref = targets.find(({ source }) => source.name === own)?.ref ?? own;
  const branch = await asItIsNow(session, { remote, ref });
  const { sha, label, live } = branch;
  const warnings = await ageWarnings(repo, branch);
  if (sha !== undefined) return outgoingTo(repo, { sha, label, live, warnings, branch }, local);

  return {
    direction: 'outgoing',
    range: {
      from: [local.sha],
      not: await clonedTips(repo, remote, local.label),
      notRefs: trackingGlob(remote.name),
    },
    notation: `${local.label} --not --remotes${remote.name === undefined ? '' : `=${remote.name}`}`,
    live,
    warnings,
    notes: [`A push would create ${label}.`],
  };
}

async function outgoingTo(repo: Repository, other: DatedSide, local: Local): Promise<Span> {
  const move = await moveOf(repo, [other.sha], local.sha, other.branch);
  return { ...between('outgoing', local, other), move };
}

export async function incomingSpan(session: Session, operand: string | undefined): Promise<Span> {
  const { repo } = session;
  const { local, other } = await sides(session, operand);
  const theirs = other ?? (await upstreamSide(session, requireBranch(local)));
  const { sha, branch } = theirs;
  const move =
    branch && (await moveOf(repo, await versionsKnown(repo, branch, local), sha, branch));
  return { ...between('incoming', local, theirs), move };
}

/** The version of a remote's branch that the local one is built on, then the one last fetched. */
async function versionsKnown(repo: Repository, branch: RemoteRef, local: Local): Promise<string[]> {
  const tracking = trackingRef(branch.remote, branch.ref);
  const fetched = await lastKnownTip(repo, branch);
  if (tracking === undefined || fetched === undefined) return [];
  return present([await forkPoint(repo.git, tracking, local.sha), fetched]);
}

/** From the first of the old tips that the new one does not contain. */
async function moveOf(
  { git }: Repository,
  oldTips: readonly string[],
  newTip: string,
  branch: RemoteRef | undefined,
): Promise<Move | undefined> {
  const lacking = await Promise.all(
    oldTips.map((oldTip) => countCommits(git, { from: [oldTip], not: [newTip] })),
  );
  const oldTip = oldTips.find((_, index) => lacking[index]);
  return oldTip === undefined ? undefined : { oldTip, newTip, branch };
}

interface Local {
  sha: string;
  label: string;
  isBranch: boolean;
}

/** A local branch is the one to look at. Any other revision is the other side, for HEAD. */
async function sides(
  session: Session,
  operand: string | undefined,
): Promise<{ local: Local; other?: DatedSide }> {
  const { repo } = session;
  const { git } = repo;
  const named =
    operand === undefined || operand === 'HEAD' ? undefined : await localBranch(git, operand);
  const branch = named ?? (await currentBranch(repo));
  const sha = await requireCommit(git, branch === undefined ? 'HEAD' : HEADS + branch).catch(() => {
    throw new UserError(`${branch ?? 'HEAD'} has no commits yet`);
  });
  const local = { sha, label: branch ?? 'HEAD', isBranch: branch !== undefined };
  if (operand === undefined || operand === 'HEAD' || named !== undefined) return { local };
  return { local, other: await namedSide(session, operand) };
}

function requireBranch({ label, isBranch }: Local): string {
  if (!isBranch) throw new UserError('HEAD is detached; name a branch, or the other side');
  return label;
}

function between(direction: Span['direction'], local: Local, other: DatedSide): Span {
  const [from, to] = direction === 'outgoing' ? [other, local] : [local, other];
  return {
    direction,
    range: { from: [to.sha], not: [from.sha] },
    notation: `${from.label}..${to.label}`,
    live: other.live,
    warnings: other.warnings,
    notes: [],
  };
}
