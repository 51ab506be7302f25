import { listWithChanges, type Commit } from '../git/commits';
import { Graph, without } from '../git/graph';
import { branchOf, HEADS } from '../git/ref-names';
import { reflogOnDisk } from '../git/reflog-file';
import { trackingRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import type { RemoteBranch } from '../model/remote-branch';
import type { Update } from '../model/update';
import { groupBy } from '../support/collections';
import { baseBranch } from './base';
import type { Context } from './context';
import { lastKnownTip } from './remote-branch';
import { unpublishedIn } from './unpublished';

/** New commits for a branch that the base has taken. */
export interface LateWork {
  base: RemoteBranch & { sha: string };
  /** The branch as it was taken. */
  merged: string;
  commits: Commit[];
}

/** An ordinary push may pay for this walk, so it stops here. */
const FARTHEST = 1000;

export async function lateWork(context: Context, update: Update): Promise<LateWork | undefined> {
  const { repo, event } = context;
  const { kind, ref, oldTip, newTip, source = '' } = update;
  const base = await baseBranch(context);
  // A server that deletes a branch as it merges it leaves the tracking ref behind.
  const merged = kind === 'create' ? await lastKnownTip(repo, update) : oldTip;
  if (base?.sha === undefined || base.ref === ref || merged === undefined) return undefined;
  const { sha } = base;
  const added = (await unpublishedIn(context, [newTip])).commits;
  const commits = added.filter(({ parents }) => parents.length === 1);
  // A name that is free again may be taken for new work.
  const isFresh = kind === 'create' && !added.some(({ parents }) => parents.includes(merged));
  if (commits.length === 0 || commits.length >= FARTHEST || isFresh) return undefined;

  const branch = source === 'HEAD' ? event.branch : branchOf(source);
  const made = reflogOnDisk(repo, HEADS + (branch ?? '')).findLast(
    (entry) => entry.sha === merged && /^(commit|cherry-pick|revert|am)\b/.test(entry.message),
  );
  if (made && !base.live && made.time > lastMove(repo, base)) return undefined;
  const isTaken = await hasTaken(repo, sha, merged, made !== undefined);
  return isTaken ? { base: { ...base, sha }, merged, commits } : undefined;
}

/** The base as it was then cannot have what was committed later. A clone logs no first value. */
function lastMove(repo: Repository, { remote, ref }: RemoteBranch): number {
  return reflogOnDisk(repo, trackingRef(remote, ref) ?? '')[0]?.time ?? 0;
}

async function hasTaken(
  repo: Repository,
  base: string,
  tip: string,
  wasMadeOnBranch: boolean,
): Promise<boolean> {
  const range = { from: base === tip ? [] : [`${base}...${tip}`] };
  const apart = new Graph(await listWithChanges(repo.git, range, ['--date-order', `-${FARTHEST}`]));
  if (apart.commits.length === FARTHEST) return false;
  const own = apart.reachableFrom([tip]);
  // After a fast-forward, history cannot tell a merged branch from one that only starts at the base.
  if (own.length === 0) return wasMadeOnBranch || !isOnMainline(apart, base, tip);

  // The base cannot have the work without having touched its files, which settles most pushes.
  const theirs = without(apart.commits, own);
  const touched = new Set(theirs.flatMap(({ changes = [] }) => changes.map(({ path }) => path)));
  const paths = changedPaths(own);
  if (paths.length === 0 || !paths.every((path) => touched.has(path))) return false;
  return (await import('./copied-work')).isCopied(repo, { tip, own, base, theirs });
}

/** A merge commit brings a branch in from the side. */
function isOnMainline(graph: Graph, base: string, tip: string): boolean {
  let sha: string | undefined = base;
  while (sha !== undefined && sha !== tip) sha = graph.get(sha)?.parents[0];
  return sha === tip;
}

/** The files that end up other than they began. */
function changedPaths(commits: readonly Commit[]): string[] {
  const byPath = groupBy(
    commits.flatMap(({ changes = [] }) => changes),
    ({ path }) => path,
  );
  return [...byPath]
    .filter(([, changes]) => changes[0]?.after !== changes.at(-1)?.before)
    .map(([path]) => path);
}
