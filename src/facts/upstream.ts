import type { GitConfig } from '../git/config';
import { countCommits } from '../git/history/commits';
import { HEADS, shortRef } from '../git/refs/names';
import { reflogOnDisk, type DiskEntry } from '../git/refs/reflog-file';
import {
  configuredPushRemote,
  defaultRemoteName,
  findPushRemote,
  upstreamOf,
  type RemoteRef,
} from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { type RemoteBranch } from '../model/remote-branch';
import { asksRemote, defineFact, type Context } from './context';
import { asItIsNow, asLastFetched } from './remote-branch';

export interface Upstream extends RemoteBranch {
  /** The local branch that follows it, and that branch's commit. */
  branch: string;
  localTip: string;
}

export const upstream = defineFact(async (context): Promise<Upstream | undefined> => {
  const { repo, event } = context;
  const target = upstreamOf(repo.config, event.branch);
  if (!target || event.branch === undefined) return undefined;
  const [local, remoteBranch] = await Promise.all([
    repo.readRef(HEADS + event.branch),
    tipOf(context, target),
  ]);
  if (!local) return undefined;
  return { ...remoteBranch, branch: event.branch, localTip: local.sha };
});

/** The remote that a branch is pushed to when none is named. */
export function usualRemote(config: GitConfig, branch: string): string | undefined {
  return (
    configuredPushRemote(config, branch) ??
    upstreamOf(config, branch)?.remote.name ??
    defaultRemoteName(config)
  );
}

/** Its name there. An upstream of another name counts only if pushes go to it: often it is `main`. */
export function usualName(config: GitConfig, branch: string, remote: string): string {
  const upstream = upstreamOf(config, branch);
  const isDestination = upstream?.remote.name === remote && pushesToUpstream(config);
  return isDestination ? shortRef(upstream.ref) : branch;
}

export function pushesToUpstream(config: GitConfig): boolean {
  return ['upstream', 'tracking'].includes(config.get('push.default') ?? '');
}

/** With a fork, what is left to push is counted against that, and not against the upstream. */
export async function countUnpushed(
  context: Context,
  theirs: Upstream,
  ahead: number,
): Promise<number> {
  const { config, git } = context.repo;
  const { branch, localTip, sha } = theirs;
  const fork = configuredPushRemote(config, branch);
  if (fork === undefined || fork === theirs.remote.name) return ahead;
  const destination = await tipOf(context, {
    remote: findPushRemote(config, fork),
    ref: HEADS + branch,
  });
  return countCommits(git, { from: [localTip], not: [sha, destination.sha] });
}

function tipOf(context: Context, target: RemoteRef): Promise<RemoteBranch> {
  return asksRemote(context)
    ? asItIsNow(context, target, context.mayFetch(target.ref))
    : asLastFetched(context.repo, target);
}

/** Whether the branch has only gained commits since it was at a tip. Its reflog says so without a process. */
export function hasOnlyGrownFrom(
  repo: Repository,
  { branch, localTip }: Upstream,
  tip: string,
): boolean {
  const entries = reflogOnDisk(repo, HEADS + branch);
  const since = entries.findIndex(({ sha }) => sha === tip);
  const isCommit = ({ before, message }: DiskEntry, index: number): boolean =>
    message.startsWith('commit: ') && before === entries[index + 1]?.sha;
  return since >= 0 && entries[0]?.sha === localTip && entries.slice(0, since).every(isCommit);
}
