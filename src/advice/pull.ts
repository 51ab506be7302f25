// `git pull --rebase` is the command that people know, so it is the hint wherever it does no harm.
import { changesOfEach } from '../git/changes/diff-tree';
import { idsOf } from '../git/history/graph';
import { pastTips } from '../git/refs/past-tips';
import { trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { droppedAndIgnored } from '../git/work-tree/check-ignore';
import { operationInProgress } from '../git/work-tree/operations';
import {
  checkoutChanges,
  hiddenEdits,
  stagedPaths,
  unstagedPaths,
  untrackedInTheWay,
} from '../git/work-tree/uncommitted';
import { canRebase, isMerelyBehind, type Verdict } from '../lease/verdict';

export async function isSafeToPull(repo: Repository, verdict: Verdict): Promise<boolean> {
  if (!isMerelyBehind(verdict) || !canRebase(verdict, verdict.added)) return false;
  if (await wasOnTrackingRef(repo, verdict)) return false;
  if (repo.root === undefined || (await operationInProgress(repo)) !== undefined) return false;
  // A hint must not cost the verdict, and `keep` says what is wrong with the work tree.
  return leavesFilesAlone(repo, verdict).catch(() => false);
}

/** A pull drops each commit that the tracking ref has ever had, as after a push that was restored. */
async function wasOnTrackingRef(repo: Repository, { update, added }: Verdict): Promise<boolean> {
  const tracking = trackingRef(update.remote, update.ref);
  if (tracking === undefined) return false;
  const own = idsOf(added);
  const tips = (await pastTips(repo, [tracking])).get(tracking) ?? [];
  return tips.some(({ sha }) => own.has(sha));
}

/** A pull fails on uncommitted work, and overwrites or deletes an ignored file without a word. */
async function leavesFilesAlone(repo: Repository, { update, added }: Verdict): Promise<boolean> {
  const { git } = repo;
  const { oldTip = '' } = update;
  const changes = await checkoutChanges(git, 'HEAD', oldTip);
  const replayed = [changes, ...(await changesOfEach(git, [...idsOf(added)]))].flat();
  const atStake = await Promise.all([
    stagedPaths(git, 'HEAD'),
    unstagedPaths(git),
    hiddenEdits(repo, () => true),
    untrackedInTheWay(repo, replayed),
    droppedAndIgnored(repo, changes, oldTip, 'HEAD'),
  ]);
  return atStake.flat().length === 0;
}
