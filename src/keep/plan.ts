// Chooses how to bring the remote's work into a branch. Nothing is changed here.
import { isMerge, listCommits, type Commit } from '../git/commits';
import { idsOf } from '../git/graph';
import type { Git } from '../git/runner';
import { findTwins } from '../git/twins';
import type { Changes } from '../lease/changes';
import { namesakeIn } from '../lease/identity';
import { isLongLived } from '../lease/keepers';
import type { Survey } from '../lease/survey';
import { canRebase, destroys, ownAmong, type Verdict } from '../lease/verdict';
import { present, unique } from '../support/collections';
import { picksOf } from './picks';
import { Sums, type Sum } from './sums';

export type Plan = { commits: readonly Commit[] } & (
  | { way: 'nothing' }
  /** The branch's commits since `from` move onto the remote's tip. */
  | { way: 'rebase'; from: string; moved: number; hasMerges: boolean }
  /** Both sides only added, and a rebase would flatten a merge or copy the base's commits. */
  | { way: 'merge' }
  /** Their commits go on top, oldest first. Those that do not stand alone come as one. */
  | { way: 'pick'; picks: readonly (Commit | Sum)[] }
  /** Their work needs commits that they merged in, so that merge is made again on the branch. */
  | { way: 'remerge'; sum: Sum; parents: readonly string[] }
);

/** `leftOut` are commits that the branch once had, and is to have again. */
export async function planKeep(
  git: Git,
  changes: Changes,
  verdict: Verdict,
  leftOut: readonly Commit[],
): Promise<Plan> {
  const { update, survey, lost, undone, reworked } = verdict;
  const { oldTip = '', newTip = '' } = update;
  if (!survey || (update.kind === 'forward' && undone.length === 0)) {
    return { way: 'nothing', commits: [] };
  }
  const commits = [...lost, ...leftOut];
  const hasRewrite = survey.removed.length > 0;

  // What was purged from history alone stays out only if the branch moves.
  const isPurge = undone.length > 0 && reworked.length === 0;
  if (!survey.rewroteHere || isPurge) {
    const pushed = idsOf(survey.scene.graph.reachableFrom([newTip]));
    const from = survey.removed.find(({ sha }) => pushed.has(sha))?.sha ?? oldTip;
    const own = await listCommits(git, { from: [newTip], not: [from, oldTip] });
    const movable =
      canRebase(verdict, own) || (hasRewrite && (await hasOnlyCleanMerges(changes, own)));
    // A commit that was picked would be there twice after a merge, and an edited one after a rebase too.
    const picked = pickedAmong(survey, own);
    const exact = await findTwins(changes.content, picked, survey.unseen);
    if ((movable && exact.size === picked.length) || isPurge) {
      return {
        way: 'rebase',
        from,
        moved: ownAmong(survey, own).length,
        hasMerges: own.some(isMerge),
        commits,
      };
    }
    if (!hasRewrite && picked.length === 0) return { way: 'merge', commits };
  }
  if (!destroys(verdict) && leftOut.length === 0) return { way: 'nothing', commits };

  const sums = new Sums(changes, survey);
  const parents = destroys(verdict) ? await sums.groundThatIsNeeded() : [];
  if (parents.length > 0) {
    return { way: 'remerge', commits, parents, sum: await sums.forMerge(parents) };
  }
  const again = leftOut.filter((commit) => !isMerge(commit)).toReversed();
  const picks = await picksOf(changes, sums, verdict, survey);
  const whole = picks.flatMap((pick) => ('change' in pick ? [] : [pick])).toReversed();
  return { way: 'pick', commits: unique([...whole, ...commits]), picks: [...again, ...picks] };
}

/** On a long-lived branch none counts: a commit that is there twice beats a forced push. */
function pickedAmong(survey: Survey, own: readonly Commit[]): Commit[] {
  if (isLongLived(survey.update.ref, survey.keepers)) return [];
  return ownAmong(survey, own).filter(namesakeIn(survey.unseen));
}

async function hasOnlyCleanMerges(changes: Changes, commits: readonly Commit[]): Promise<boolean> {
  const merges = commits.filter(isMerge);
  return (
    merges.length > 0 &&
    present(await Promise.all(merges.map((merge) => changes.of(merge)))).length === 0
  );
}
