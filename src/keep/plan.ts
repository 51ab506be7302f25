// Chooses how to bring the remote's work into a branch. Nothing is changed here.
import { findTwins } from '../git/changes/twins';
import { isMerge, listCommits, type Commit } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import type { Git } from '../git/run/runner';
import type { Changes } from '../lease/copies/changes';
import type { Divergence } from '../lease/divergence';
import { namesakeIn } from '../lease/identity';
import { canRebase, destroys, leftOutOfOthers, ownAmong, type Verdict } from '../lease/verdict';
import { present, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { isNetChange, TheirChanges, type NetChange } from './net-change';
import { ownWork, type OwnWork } from './own-rewrite';
import { picksOf } from './picks';
import type { Target } from './target';

/** `commits` are the remote's commits that the branch gains. Picks are oldest first. */
export type Plan = { commits: readonly Commit[] } & (
  | { way: 'nothing' }
  /** The branch's commits since `from` move onto the remote's tip. */
  | { way: 'rebase'; from: string; moved: number; hasMerges: boolean }
  /** Both sides only added, and a rebase would flatten a merge or copy the base's commits. */
  | { way: 'merge' }
  /** Their commits go on top. Those that do not stand alone come as one. */
  | { way: 'pick'; picks: readonly (Commit | NetChange)[] }
  /** The same, but their work needs `bases` that they merged in, so the first pick merges those. */
  | { way: 'remerge'; picks: readonly (Commit | NetChange)[]; bases: readonly string[] }
  /** The branch's rewrite cannot be pushed, so what it changed goes on top of the remote's tip. */
  | ({ way: 'reapply'; because: 'protected' | 'no-parents' } & OwnWork)
);

export const NOTHING: Plan = { way: 'nothing', commits: [] };

export interface Situation {
  target: Target;
  verdict: Verdict;
  /** Commits that the branch once had, and is to have again. */
  leftOut: readonly Commit[];
  /** The remote's branch takes fast-forwards only. */
  isProtected: boolean;
  /** A commit that lost its parents when it was amended in a shallow clone. */
  amended: string | undefined;
}

export async function planKeep(git: Git, changes: Changes, situation: Situation): Promise<Plan> {
  const { target, verdict, leftOut, isProtected, amended } = situation;
  const { divergence, lost } = verdict;
  const commits = [...lost, ...leftOut];
  if (amended !== undefined) {
    const work = await ownWork(changes, target, amended, []);
    return { way: 'reapply', because: 'no-parents', commits: lost, ...work };
  }
  if (!divergence) return NOTHING;

  const plain = await rebaseOrMerge(git, changes, situation, divergence);
  if (plain) return { ...plain, commits };
  if (isProtected) return reapply(changes, situation, divergence);
  if (!destroys(verdict) && leftOut.length === 0) return NOTHING;

  const theirs = new TheirChanges(changes, divergence);
  const bases = destroys(verdict) ? await theirs.neededBases() : [];
  const picks = await picksOf(changes, theirs, verdict, divergence, bases);
  const whole = picks.flatMap((pick) => (isNetChange(pick) ? [] : [pick])).toReversed();
  const gained = unique([...whole, ...commits]);
  const again = leftOut.filter((commit) => !isMerge(commit)).toReversed();
  return bases.length > 0
    ? { way: 'remerge', commits: gained, bases, picks: picks.toSpliced(1, 0, ...again) }
    : { way: 'pick', commits: gained, picks: [...again, ...picks] };
}

/** For a branch that has only gained commits, or that has to move for a purge to stay out of history. */
async function rebaseOrMerge(
  git: Git,
  changes: Changes,
  { target: { tip, theirs }, verdict, isProtected }: Situation,
  divergence: Divergence,
): Promise<Plan | undefined> {
  const isPurge = verdict.undone.length > 0 && verdict.reworked.length === 0;
  if (divergence.rewroteHere && !isPurge) return undefined;
  const theyRewrote = divergence.removed.length > 0;
  const pushed = idsOf(divergence.graph.reachableFrom([tip]));
  const from = divergence.removed.find(({ sha }) => pushed.has(sha))?.sha ?? theirs.sha;
  const own = await listCommits(git, { from: [tip], not: [from, theirs.sha] });
  const movable =
    canRebase(verdict, own) || (theyRewrote && (await hasOnlyCleanMerges(changes, own)));

  // A commit that was picked would be there twice after a merge, and an edited one after a rebase
  // too. On a long-lived branch, that beats a forced push.
  const mayRepeat = isProtected || divergence.refs.isLongLived(theirs.ref);
  const picked = mayRepeat ? [] : ownAmong(divergence, own).filter(namesakeIn(divergence.unseen));
  const exact = await findTwins(changes.content, picked, divergence.unseen);
  if ((movable && exact.size === picked.length) || isPurge) {
    const moved = ownAmong(divergence, own).length;
    return { way: 'rebase', from, moved, hasMerges: own.some(isMerge), commits: [] };
  }
  return theyRewrote || picked.length > 0 ? undefined : { way: 'merge', commits: [] };
}

async function hasOnlyCleanMerges(changes: Changes, commits: readonly Commit[]): Promise<boolean> {
  const merges = commits.filter(isMerge);
  return (
    merges.length > 0 &&
    present(await Promise.all(merges.map((merge) => changes.of(merge)))).length === 0
  );
}

async function reapply(
  changes: Changes,
  { target, verdict }: Situation,
  { shared, unseen, removed }: Divergence,
): Promise<Plan> {
  const { branch = 'HEAD', tip, theirs } = target;
  const leftOut = leftOutOfOthers(verdict);
  if (unseen.length + removed.length + leftOut.length === 0) return NOTHING;
  const rewritten = shared ?? (await changes.content.mergeBases([tip, theirs.sha]))[0];
  if (rewritten === undefined) {
    throw new UserError(
      `${theirs.label} is protected, and ${branch} has no commit in common with it; nothing was changed`,
    );
  }
  const work = await ownWork(changes, target, rewritten, leftOut);
  return { way: 'reapply', because: 'protected', commits: [...verdict.lost, ...leftOut], ...work };
}
