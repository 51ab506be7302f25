import { isBy, isMerge, isRoot, type Commit } from '../git/history/commits';
import type { Update } from '../model/update';
import type { Divergence } from './divergence';
import type { TheirWork } from './their-work';

/** What an update would destroy. With every list empty, that is nothing. */
export interface Verdict extends TheirWork {
  update: Update;
  /** Absent where the remote's tip is simply the pusher's own last push. */
  divergence?: Divergence;
  /** Commits that the branch only passed through, and of which nothing survives. */
  leftOut: Commit[];
  /** What the push adds to the ref. It is known only where something was at stake. */
  added: Commit[];
}

export function harmless(update: Update, divergence?: Divergence): Verdict {
  const nothing = { lost: [], undone: [], edited: [], reworked: [], leftOut: [], added: [] };
  return { update, divergence, ...nothing };
}

export function destroys({ lost, undone }: Verdict): boolean {
  return lost.length + undone.length > 0;
}

export function leftOutOfOthers({ leftOut, divergence }: Verdict): Commit[] {
  return leftOut.filter((commit) => !isBy(commit, divergence?.address));
}

/** Both sides have only added commits, so the push needs no force, just a pull. */
export function isMerelyBehind({ divergence }: Verdict): boolean {
  if (!divergence) return false;
  return divergence.isRelated && !divergence.rewroteHere && divergence.removed.length === 0;
}

/** Rebasing these commits of the push would neither flatten a merge nor copy a mainline's commits. */
export function canRebase({ divergence }: Verdict, added: readonly Commit[]): boolean {
  return !added.some(isMerge) && ownAmong(divergence, added).length === added.length;
}

/** Those of the push's commits that are not the base's or another long-lived branch's. */
export function ownAmong(
  divergence: Divergence | undefined,
  added: readonly Commit[],
): readonly Commit[] {
  if (!divergence) return added;
  const { graph, onMainlines } = divergence;
  return added.filter(({ sha }) => graph.get(sha) && !onMainlines.has(sha));
}

/** The branch's reflog is too short to say whether it had the commits that are lost. */
export function cannotTell({ divergence, lost }: Verdict): boolean {
  if (!divergence) return false;
  const { completeSince, filtered, remoteTips } = divergence.reflogs;
  if (completeSince === 0 || filtered.size > 0) return false;
  // No reflog is needed for what was built on the last fetch.
  const [fetched] = remoteTips;
  const newer = divergence.graph.builtOn(fetched ? [fetched.sha] : []);
  newer.delete(fetched?.sha ?? '');
  return lost.some(({ sha, committed }) => committed <= completeSince && !newer.has(sha));
}

/** History ends in the middle of what is dropped, as it does in a shallow clone. */
export function isCutOff({ divergence }: Verdict): boolean {
  return divergence?.dropped.some(isRoot) ?? false;
}
