import type { Session } from '../facts/context';
import { asItIsNow } from '../facts/remote-branch';
import { usualName, usualRemote } from '../facts/upstream';
import { requireCommit, resolveObject } from '../git/objects/cat-file';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { findPushRemote } from '../git/remote/remotes';
import type { RemoteBranch } from '../model/remote-branch';
import { UserError } from '../support/errors';

export interface KeepRequest {
  branch?: string;
  remote?: string;
  from?: string;
  dryRun: boolean;
}

export interface Target {
  /** Undefined for a detached HEAD. */
  branch: string | undefined;
  isCheckedOut: boolean;
  /** The branch that is checked out, or the commit of a detached HEAD. */
  head: string;
  tip: string;
  theirs: RemoteBranch & { sha: string };
}

export async function findTarget(session: Session, request: KeepRequest): Promise<Target> {
  const { repo } = session;
  const current = await currentBranch(repo);
  const branch = request.branch === 'HEAD' ? current : (request.branch ?? current);
  const tip = await resolveObject(repo.git, branch === undefined ? 'HEAD' : HEADS + branch);
  if (tip === undefined) {
    throw new UserError(
      branch === current
        ? `${branch ?? 'HEAD'} has no commits yet`
        : `there is no local branch "${branch ?? ''}"`,
    );
  }
  return {
    branch,
    isCheckedOut: branch === current,
    head: current ?? (await requireCommit(repo.git, 'HEAD')),
    tip,
    theirs: await findTheirs(session, branch, request),
  };
}

async function findTheirs(
  session: Session,
  branch: string | undefined,
  request: KeepRequest,
): Promise<Target['theirs']> {
  const { config } = session.repo;
  const remote = request.remote ?? usualRemote(config, branch ?? 'HEAD');
  if (remote === undefined) {
    throw new UserError('there is no remote to keep work from; name one with --remote');
  }
  const name = request.from?.replace(HEADS, '') ?? (branch && usualName(config, branch, remote));
  if (name === undefined) {
    throw new UserError("HEAD is detached; name the remote's branch with --from");
  }

  const { sha, failure, ...theirs } = await asItIsNow(session, {
    remote: findPushRemote(config, remote),
    ref: HEADS + name,
  });
  if (failure !== undefined && !session.network.options.offline) {
    throw new UserError(`could not read ${theirs.label}: ${failure}`, [
      'With --offline, keep uses the last fetch.',
    ]);
  }
  if (sha === undefined) {
    throw new UserError(`there is no ${theirs.label}; name the remote's branch with --from`);
  }
  return { ...theirs, sha };
}
