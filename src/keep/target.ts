import type { Session } from '../facts/context';
import { asItIsNow } from '../facts/remote-branch';
import { usualRemote } from '../facts/upstream';
import { resolveObject } from '../git/objects';
import { HEADS } from '../git/ref-names';
import { currentBranch } from '../git/refs';
import { findPushRemote, upstreamOf } from '../git/remotes';
import type { RemoteBranch } from '../model/remote-branch';
import { present, unique } from '../support/collections';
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
    tip,
    theirs: await findTheirs(session, branch, request),
  };
}

/** The branch of the same name where this one is pushed, or failing that its upstream there. */
async function findTheirs(
  session: Session,
  branch: string | undefined,
  request: KeepRequest,
): Promise<Target['theirs']> {
  const { config } = session.repo;
  const name = request.remote ?? usualRemote(config, branch ?? 'HEAD');
  if (name === undefined) {
    throw new UserError('there is no remote to keep work from; name one with --remote');
  }
  const remote = findPushRemote(config, name);
  const upstream = upstreamOf(config, branch);
  const refs =
    request.from === undefined
      ? present([
          branch && HEADS + branch,
          upstream?.remote.label === remote.label ? upstream.ref : undefined,
        ])
      : [HEADS + request.from.replace(HEADS, '')];
  if (refs.length === 0) {
    throw new UserError("HEAD is detached; name the remote's branch with --from");
  }

  const labels: string[] = [];
  for (const ref of unique(refs)) {
    const { sha, failure, ...theirs } = await asItIsNow(session, { remote, ref });
    if (failure !== undefined && !session.network.options.offline) {
      throw new UserError(`could not read ${theirs.label}: ${failure}`, [
        'With --offline, keep uses the last fetch.',
      ]);
    }
    if (sha !== undefined) return { ...theirs, sha };
    labels.push(theirs.label);
  }
  throw new UserError(
    `there is no ${labels.join(' and no ')}; name the remote's branch with --from`,
  );
}
