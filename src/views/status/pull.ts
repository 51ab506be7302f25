import { OBSTACLES, type Comparison } from '../../facts/comparison';
import { mergeOutcome, type MergeOutcome } from '../../facts/merge';
import { filesBetween } from '../../git/changes/diff';
import type { FileChange } from '../../git/changes/raw-diff';
import { currentBranch } from '../../git/refs/lookup';
import type { Repository } from '../../git/repository';
import type { Scratch } from '../../git/scratch';
import { isUnmerged, type Uncommitted } from '../../git/work-tree/status';
import { changesSince } from '../changes-since';
import { mergeSettings } from '../merge-settings';
import { findObstacles, NO_OBSTACLES, type Obstacles } from '../obstacles';
import { conflictingPaths, conflictsOnceCommitted } from './conflicts';

/** What merging the upstream into HEAD would do. */
export interface Pull {
  /** The merge of the commits alone. */
  merge: MergeOutcome['result'];
  /** Why that is unknown. */
  reason?: string;
  /** The files that conflict in it. */
  conflicts: string[];
  /** The files that would conflict if everything here were committed first. */
  conflictsOnceCommitted: string[];
  incoming: FileChange[];
  obstacles: Obstacles;
}

export function noPull(merge: Pull['merge'], reason?: string): Pull {
  const nothing = { conflicts: [], conflictsOnceCommitted: [], incoming: [] };
  return { merge, reason, ...nothing, obstacles: NO_OBSTACLES };
}

export interface PullSides {
  ours: string;
  theirs: string;
  comparison: Comparison;
}

/** `reading` is the work tree's status, which is slow, and so is awaited as late as possible. */
export async function forecastPull(
  repo: Repository,
  scratch: Scratch,
  { ours, theirs, comparison }: PullSides,
  reading: Promise<Uncommitted[]>,
): Promise<Pull> {
  const { git } = scratch;
  const { bases, obstacle } = comparison;
  const side = (sha: string): { sha: string; label: string } => ({ sha, label: sha });
  const [{ result, tree, conflicts }, incoming, mine] = await Promise.all([
    mergeOutcome(repo, scratch, [side(ours), side(theirs)], comparison),
    changesSince(git, bases, theirs),
    bases.includes(theirs) ? [] : changesSince(git, bases, ours),
  ]);
  if (result === 'up-to-date') return noPull(result);
  if (result === 'unknown') return noPull(result, obstacle && OBSTACLES[obstacle]);

  const canFastForward = result === 'fast-forward';
  const changes = canFastForward ? incoming : await filesBetween(git, ours, tree);
  const uncommitted = await reading;
  const settings = mergeSettings(repo.config, 'pull', await currentBranch(repo));
  const merge = { changes, canFastForward, ...settings };
  const [obstacles, onceCommitted] = await Promise.all([
    findObstacles(repo, uncommitted, merge),
    // An index with conflicts in it cannot be committed.
    uncommitted.some(isUnmerged)
      ? []
      : conflictsOnceCommitted(repo, scratch, { ours, theirs, mine, incoming, uncommitted }),
  ]);
  const committed = conflictingPaths(conflicts);
  return {
    merge: result,
    conflicts: committed,
    conflictsOnceCommitted: onceCommitted ?? committed,
    incoming,
    obstacles,
  };
}
