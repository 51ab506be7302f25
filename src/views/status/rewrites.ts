// After a rewrite on either side, a plain pull would merge two versions of the same commits.
import { dropCommand } from '../../advice/hints';
import { keepCommand } from '../../advice/keep-hints';
import { createContext } from '../../engine/context';
import { isMainline } from '../../facts/base';
import type { Comparison } from '../../facts/comparison';
import type { Session } from '../../facts/context';
import { listCommits } from '../../git/history/commits';
import { forkPoint } from '../../git/refs/fork-point';
import { HEADS, shortRef } from '../../git/refs/names';
import { THIS_REPOSITORY, trackingRef } from '../../git/remote/remotes';
import { withoutCredentials } from '../../git/remote/urls';
import { SELF, type Hint } from '../../model/hint';
import type { RemoteBranch } from '../../model/remote-branch';
import { commandId, count } from '../../support/words';

/** A note, and the commands that take the place of the usual pull or push. */
export interface Advice {
  note: string;
  hints: readonly Hint[];
}

export interface Compared extends RemoteBranch, Comparison {
  sha: string;
  branch: string;
  localTip: string;
}

/** Where the destination has commits that the branch once had, and has since replaced. */
export async function ownRewrite(session: Session, theirs: Compared): Promise<Advice | undefined> {
  const { repo } = session;
  const { ahead, behind, bases, branch, sha, remote, ref } = theirs;
  if (ahead === 0 || behind === 0) return undefined;
  const once = await forkPoint(repo.git, HEADS + branch, sha);
  if (once === undefined || bases.includes(once)) return undefined;

  const { describeOwnRewrite } = await import('../../advice/upstream');
  const context = createContext(session, { name: 'manual', branch });
  const verdict = await describeOwnRewrite(context, theirs, sha);
  if (!verdict) return undefined;
  const { message, commits = [], hints = [] } = verdict;
  const note = `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
  if (hints.length > 0) return { note, hints };
  if (commits.length > 0 || isMainline(ref) || context.isProtected(ref)) {
    return { note, hints: [{ label: 'see what it changes', steps: [[SELF, 'outgoing']] }] };
  }
  const lease = `--force-with-lease=${shortRef(ref)}:${commandId(sha)}`;
  const push = ['git', 'push', lease, withoutCredentials(remote.address), `HEAD:${ref}`];
  return { note, hints: [{ label: 'push the rewrite', steps: [push] }] };
}

/** Where the upstream has lost commits that this branch is built on. */
export async function theirRewrite(
  { repo }: Session,
  theirs: Compared,
): Promise<Advice | undefined> {
  const { ahead, behind, branch, localTip, sha, remote, ref, label } = theirs;
  const tracking = trackingRef(remote, ref);
  if (ahead === 0 || tracking === undefined || remote.address === THIS_REPOSITORY) return undefined;
  const builtOn = await forkPoint(repo.git, tracking, localTip);
  if (builtOn === undefined || builtOn === sha || theirs.bases.includes(builtOn)) return undefined;
  const lost = await listCommits(repo.git, { from: [builtOn], not: [sha] });
  if (lost.length === 0) return undefined;
  const note = `${label} was rewritten, and no longer has ${count(lost.length, 'commit')} that ${branch} is built on.`;
  // Where commits were only taken off the end, there is nothing to bring in.
  const follow = behind === 0 ? dropCommand(lost) : keepCommand(repo, branch, theirs, true);
  const hints: Hint[] = [
    { label: 'see what changed', steps: [[SELF, 'incoming']] },
    { label: 'follow it', steps: [follow] },
  ];
  return { note, hints };
}
