import { isBy, isMerge, isRoot, type Commit } from '../git/commits';
import { idsOf } from '../git/graph';
import type { Update } from '../model/update';
import { mainlinesBeside } from './standing';
import type { Survey } from './survey';
import type { TheirWork } from './their-work';

/** What an update would destroy. With every list empty, that is nothing. */
export interface Verdict extends TheirWork {
  update: Update;
  /** Absent where the remote's tip is simply the pusher's own last push. */
  survey?: Survey;
  /** Commits that the branch only passed through, and of which nothing survives. */
  leftOut: Commit[];
  /** What the push adds to the ref. It is known only where something was at stake. */
  added: Commit[];
}

export function harmless(update: Update, survey?: Survey): Verdict {
  return { update, survey, lost: [], undone: [], edited: [], reworked: [], leftOut: [], added: [] };
}

export function destroys({ lost, undone }: Verdict): boolean {
  return lost.length + undone.length > 0;
}

export function leftOutOfOthers({ leftOut, survey }: Verdict): Commit[] {
  return leftOut.filter((commit) => !isBy(commit, survey?.scene.address));
}

/** Both sides have only added commits, so the push needs no force, just a pull. */
export function isMerelyBehind({ survey }: Verdict): boolean {
  if (!survey || survey.update.kind === 'forward') return false;
  return survey.isRelated && !survey.rewroteHere && survey.removed.length === 0;
}

/** Rebasing these commits of the push would neither flatten a merge nor copy a mainline's commits. */
export function canRebase({ survey }: Verdict, added: readonly Commit[]): boolean {
  return !added.some(isMerge) && ownAmong(survey, added).length === added.length;
}

export function ownAmong(survey: Survey | undefined, added: readonly Commit[]): readonly Commit[] {
  if (!survey) return added;
  const { update, scene } = survey;
  const own = idsOf(scene.graph.between([update.newTip], mainlinesBeside(scene, update)));
  return added.filter(({ sha }) => own.has(sha));
}

/** The branch's reflog is too short to say whether it had the commits that are lost. */
export function cannotTell({ survey, lost }: Verdict): boolean {
  if (!survey) return false;
  const { scene, memory } = survey;
  if (memory.since === 0 || scene.filtered.size > 0) return false;
  // No reflog is needed for what was built on the last fetch.
  const [fetched] = memory.values;
  const newer = scene.graph.builtOn(fetched ? [fetched.sha] : []);
  newer.delete(fetched?.sha ?? '');
  return lost.some(({ sha, committed }) => committed <= memory.since && !newer.has(sha));
}

/** History ends in the middle of what is dropped, as it does in a shallow clone. */
export function isCutOff({ survey }: Verdict): boolean {
  return survey?.dropped.some(isRoot) ?? false;
}
