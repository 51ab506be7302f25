import { isMerge, listCommits, type Commit } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { branchOf, HEADS } from '../git/refs/names';
import { reflogOnDisk } from '../git/refs/reflog-file';
import { trackingRef, upstreamOf } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { RemoteBranch } from '../model/remote-branch';
import type { Update } from '../model/update';
import { baseBranch } from './base';
import type { Context } from './context';
import { lastKnownTip } from './remote-branch';
import { FARTHEST, isCommitMade, NEWEST_FIRST, takenTips } from './taken-tips';
import { unpublishedIn } from './unpublished';

/** The commits that a branch gained after the base had taken it. */
export interface LateWork {
  base: RemoteBranch & { sha: string };
  /** The branch as it was taken. */
  merged: string;
  commits: Commit[];
}

export async function lateWork(context: Context, update: Update): Promise<LateWork | undefined> {
  const { git } = context.repo;
  const found = await baseBranch(context);
  if (found?.sha === undefined || found.ref === update.ref) return undefined;
  const base = { ...found, sha: found.sha };
  const merged = await whereMerged(context, update, base);
  if (merged === undefined) return undefined;

  const range = { from: [update.newTip], not: [merged, base.sha] };
  const added = await listCommits(git, range, NEWEST_FIRST);
  const commits = added.filter((commit) => !isMerge(commit));
  return commits.length > 0 && added.length < FARTHEST ? { base, merged, commits } : undefined;
}

/** A hook asks about the remote's last tip alone, to keep an ordinary push quick. */
async function whereMerged(
  context: Context,
  update: Update,
  base: LateWork['base'],
): Promise<string | undefined> {
  const { repo, event } = context;
  const { kind, source = '', oldTip } = update;
  const branch = (source === 'HEAD' ? event.branch : branchOf(source)) ?? '';
  // A server that deletes a branch as it merges it leaves the tracking ref behind, until a prune.
  const lastTip = kind === 'create' ? await lastKnownTip(repo, update) : oldTip;
  const wasPushed = lastTip !== undefined || follows(repo, branch, update);
  if (!wasPushed && event.name !== 'manual') return undefined;

  if (event.name === 'manual' || lastTip === undefined) {
    const { mergedFormerTip } = await import('./former-tips');
    const former = await mergedFormerTip(repo, { update, branch, lastTip, wasPushed }, base.sha);
    if (former !== undefined || lastTip === undefined) return former;
  }

  const added = new Graph((await unpublishedIn(context, [update.newTip])).commits);
  // A name that is free again may be taken for new work.
  const isFresh = kind === 'create' && added.builtOn([lastTip]).size === 1;
  if (added.commits.every(isMerge) || isFresh) return undefined;
  const made = reflogOnDisk(repo, HEADS + branch).findLast(
    (entry) => entry.sha === lastTip && isCommitMade(entry),
  );
  if (made && !base.live && made.time > lastMove(repo, base)) return undefined;
  const tip = { sha: lastTip, wasMadeOnBranch: made !== undefined };
  return (await takenTips(repo, base.sha, [tip]))[0]?.sha;
}

/** Once the tracking ref is pruned, only the upstream setting shows that the branch was ever pushed. */
function follows({ config }: Repository, branch: string, { remote, ref }: Update): boolean {
  const upstream = upstreamOf(config, branch);
  return upstream?.ref === ref && upstream.remote.label === remote.label;
}

/** The base as it was then cannot have what was committed later. A clone logs no first value. */
function lastMove(repo: Repository, { remote, ref }: RemoteBranch): number {
  return reflogOnDisk(repo, trackingRef(remote, ref) ?? '')[0]?.time ?? 0;
}
