// `keep --undo`: takes the last run back, whether it finished, stopped at a conflict or was interrupted.
import type { Session } from '../facts/context';
import { distance } from '../git/history/commits';
import { resolveObject } from '../git/objects/cat-file';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import type { Repository } from '../git/repository';
import { listKeepRuns, recordKeepRun, worktreeName, type KeepRun } from '../state/keep-runs';
import { UserError } from '../support/errors';
import { commandId, count } from '../support/words';
import { abortRebase, isRebasing, prepareAbort, wasQuit } from './abort';
import { requireIdleWorkTree } from './idle';
import { makeMove, prepareMove, rollBackCheckout } from './move-branch';
import { requireUnpushed } from './pushed';
import { stayingOnUndo } from './staying';
import { REFLOG_PREFIX, restoreTrackingRef } from './tracking-ref';

export interface Undone {
  run: KeepRun;
  dryRun: boolean;
  /** The edits from before the run are in the stash list, and could not be put back. */
  isStashed?: boolean;
  /** The user has given the conflict up with Git's own commands, so that nothing had to move. */
  wasGivenUp?: boolean;
}

export async function undoKeep(
  session: Session,
  request: { branch?: string; dryRun: boolean },
): Promise<Undone> {
  const { repo } = session;
  const { dryRun } = request;
  const runs = listKeepRuns(repo);
  const stopped = runs.find((run) => isRebasing(repo, run));
  const isMeant = stopped && [undefined, 'HEAD', stopped.branch].includes(request.branch);
  if (!isMeant) await requireIdleWorkTree(repo);
  const run = isMeant ? stopped : await lastRun(repo, runs, request.branch);

  const notes =
    isMeant || (await wasQuit(repo, run))
      ? await endRebase(repo, run, dryRun)
      : await moveBack(session, run, dryRun);
  if (!dryRun) {
    await restoreTrackingRef(repo, run);
    recordKeepRun(repo, { ...run, state: 'undone' });
  }
  return { run, dryRun, ...notes };
}

/** Without a name, the branch is that of the last run that this one had a part in, or else of any here. */
async function lastRun(
  repo: Repository,
  runs: readonly KeepRun[],
  named: string | undefined,
): Promise<KeepRun> {
  const current = await currentBranch(repo);
  const here = runs.filter(({ worktree }) => worktree === worktreeName(repo));
  const latest =
    runs.find((run) =>
      current === undefined ? here.includes(run) : [run.branch, run.head].includes(current),
    ) ?? here[0];
  const branch = named === 'HEAD' ? current : (named ?? latest?.branch);
  const run = (branch === undefined ? here : runs).find(
    (it) => it.branch === branch && it.state !== 'undone',
  );
  if (run) return run;
  throw new UserError(
    `there is no run of keep to undo${named ? ` on ${named}` : ''}; nothing was changed`,
  );
}

async function endRebase(
  repo: Repository,
  run: KeepRun,
  dryRun: boolean,
): Promise<Partial<Undone>> {
  const abort = await prepareAbort(repo, run);
  return dryRun ? {} : { isStashed: await abortRebase(repo, run, abort) };
}

async function moveBack(session: Session, run: KeepRun, dryRun: boolean): Promise<Partial<Undone>> {
  const { repo } = session;
  const { before, after } = run;
  const current = await currentBranch(repo);
  const branch = (await wasRenamed(repo, run)) ? current : run.branch;
  if (branch === undefined && current !== undefined) {
    throw new UserError(
      'the last run of keep was on a detached HEAD that you have left; nothing was changed',
    );
  }
  const tip = await resolveObject(repo.git, branch === undefined ? 'HEAD' : HEADS + branch);
  if (tip === undefined) {
    throw new UserError(
      `the last run of keep was on ${branch ?? 'HEAD'}, which is gone; nothing was changed`,
      [`Before keep, it was at ${commandId(before)}.`],
    );
  }
  // The conflict was given up with Git's own commands, or is waiting in another work tree.
  if (after === undefined) {
    if (run.worktree !== worktreeName(repo)) {
      throw new UserError(
        'the last run of keep stopped in another work tree; nothing was changed',
        ['Run this there.'],
      );
    }
    return { wasGivenUp: true };
  }
  if (tip !== before && tip !== after) throw await movedOn(repo, run, tip, after);
  if (tip === after) await requireUnpushed(session, run, after);
  if (!dryRun) await finishInterrupted(repo, run);
  if (tip === before) return {};

  const move = { branch, from: after, to: before, reason: `${REFLOG_PREFIX}undo` };
  const checkout = await prepareMove(repo, move, (_, changes) =>
    stayingOnUndo(repo, run, changes, before),
  );
  if (dryRun) return {};
  recordKeepRun(repo, { ...run, state: 'moving' });
  await makeMove(repo, move, checkout);
  return { run: { ...run, branch } };
}

/** The run's branch is gone, and HEAD is at its result. */
async function wasRenamed(repo: Repository, { branch, after }: KeepRun): Promise<boolean> {
  if (branch === undefined || (await repo.readRef(HEADS + branch))) return false;
  return after !== undefined && after === (await resolveObject(repo.git, 'HEAD'));
}

/** A run or an undo that was interrupted before the branch moved may have written some files. */
export async function finishInterrupted(repo: Repository, run: KeepRun): Promise<void> {
  const { state, worktree, branch, before, after } = run;
  if (state !== 'moving' || after === undefined || worktree !== worktreeName(repo)) return;
  if (branch !== (await currentBranch(repo))) return;
  const head = await resolveObject(repo.git, 'HEAD');
  if (head === before) await rollBackCheckout(repo, before, after);
  else if (head === after) await rollBackCheckout(repo, after, before);
  recordKeepRun(repo, { ...run, state: 'moved' });
}

async function movedOn(
  { git }: Repository,
  { branch = 'HEAD', before }: KeepRun,
  tip: string,
  after: string,
): Promise<UserError> {
  const { ahead, behind } = await distance(git, tip, after);
  const since =
    behind === 0 ? `has gained ${count(ahead, 'commit')}` : 'has been rewritten or reset';
  return new UserError(
    `${branch} ${since} since keep ran, and an undo would drop that; nothing was changed`,
    [`Before keep, it was at ${commandId(before)}.`],
  );
}
