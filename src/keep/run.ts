// Carries a plan out: works out the result, records the run, and only then moves anything.
import { isObjectId } from '../git/refs/names';
import type { Repository } from '../git/repository';
import { GitError } from '../git/run/errors';
import type { Scratch } from '../git/scratch';
import {
  forgetKeepRun,
  recordKeepRun,
  resultOf,
  worktreeName,
  type KeepRun,
} from '../state/keep-runs';
import { UserError } from '../support/errors';
import { abortRebase, isRebasing, prepareAbort } from './abort';
import { findRoom, rebaseInWorkTree } from './conflict';
import { copyFromScratch, writeFolded } from './fold';
import { makeMove, prepareMove } from './move-branch';
import type { Plan } from './plan';
import { rehearse } from './rehearsal';
import { sequenceOf, type Sequence } from './sequence';
import type { Target } from './target';
import { moveTrackingRef, REFLOG_PREFIX, staleTrackingRef } from './tracking-ref';

export interface Result {
  /** The branch's new tip, once it has one. */
  after?: string;
  /** The files at which it has stopped, or would stop. */
  conflicts: readonly string[];
  /** The files that are no longer tracked, and stay on disk. */
  staying: readonly string[];
  /** The files whose unstaged edits wait in a stash until the conflict is over. */
  stashed: readonly string[];
}

export const NO_RESULT: Result = { conflicts: [], staying: [], stashed: [] };

interface Job {
  repo: Repository;
  scratch: Scratch;
  target: Target;
  plan: Exclude<Plan, { way: 'nothing' }>;
  dryRun: boolean;
}

export async function runPlan(job: Job): Promise<Result> {
  const { scratch, target, plan, dryRun } = job;
  // A dry run leaves its objects in the scratch folder, asks for no passphrase, and copies no notes.
  const unsigned = scratch.git.with({
    config: ['commit.gpgSign=false', 'notes.rewrite.rebase=false'],
  });
  const repo = dryRun ? { ...job.repo, git: unsigned } : job.repo;
  if (!dryRun) await askPreRebaseHook(job);
  const sequence = await sequenceOf(plan, target, async (change) => {
    const sha = await writeFolded(scratch, change);
    if (!dryRun) await copyFromScratch(repo, scratch, sha);
    return sha;
  });
  const rehearsal = await rehearse(repo, scratch, sequence);
  return 'after' in rehearsal
    ? moveTo({ ...job, repo }, rehearsal.after)
    : stopAtConflict({ ...job, repo }, sequence, rehearsal.conflicts);
}

/** The hook has a say where the branch's own commits are rewritten, as it has in `git rebase`. */
async function askPreRebaseHook({ repo, target, plan }: Job): Promise<void> {
  if (plan.way !== 'rebase' || plan.moved === 0) return;
  const { branch, isCheckedOut } = target;
  const operands = [plan.from, ...(branch === undefined || isCheckedOut ? [] : [branch])];
  try {
    await repo.git.text(['hook', 'run', '--ignore-missing', 'pre-rebase', '--', ...operands]);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw new UserError(`the pre-rebase hook refused: ${error.reason}; nothing was changed`);
  }
}

async function moveTo(job: Job, after: string): Promise<Result> {
  const { repo, target, dryRun } = job;
  const reason = `${REFLOG_PREFIX}${target.theirs.label}`;
  const move = { branch: target.branch, from: target.tip, to: after, reason };
  const checkout = await prepareMove(repo, move);
  const result = { ...NO_RESULT, staying: checkout?.indexOnly.map(({ path }) => path) ?? [] };
  if (dryRun) return result;

  const run = await startRun(job, after);
  try {
    await makeMove(repo, move, checkout);
  } catch (error) {
    forgetKeepRun(repo, run);
    throw error;
  }
  await endRun(repo, { ...run, state: 'moved' });
  return { ...result, after };
}

async function stopAtConflict(job: Job, sequence: Sequence, foreseen: string[]): Promise<Result> {
  const { repo, scratch, target, plan, dryRun } = job;
  const room = await findRoom(repo, target, plan, sequence);
  const staying = room.staying.map(({ path }) => path);
  if (dryRun) return { ...NO_RESULT, conflicts: foreseen, staying };

  const run = await startRun(job);
  const conflicts = await rebaseInWorkTree(repo, scratch, run, sequence, room).catch(
    async (error: unknown) => {
      if (isRebasing(repo, run)) await abortRebase(repo, run, await prepareAbort(repo, run));
      forgetKeepRun(repo, run);
      throw error;
    },
  );
  if (conflicts.length > 0) {
    await endRun(repo, { ...run, state: 'rebasing' });
    return { conflicts, staying, stashed: room.stashed };
  }
  await endRun(repo, { ...run, state: 'moved' });
  if (!target.isCheckedOut) {
    const back = isObjectId(target.head) ? ['--detach', target.head] : [target.head];
    await repo.git.text(['switch', '--no-overwrite-ignore', '--no-recurse-submodules', ...back]);
  }
  return { ...NO_RESULT, staying, after: resultOf(repo, run) };
}

async function startRun({ repo, target }: Job, after?: string): Promise<KeepRun> {
  const { branch, head, tip, theirs } = target;
  const run: KeepRun = {
    time: Date.now(),
    worktree: worktreeName(repo),
    branch,
    head,
    before: tip,
    remote: theirs.remote.label,
    ref: theirs.ref,
    theirs: theirs.sha,
    after,
    tracking: await staleTrackingRef(repo, target),
    state: 'moving',
  };
  recordKeepRun(repo, run);
  return run;
}

async function endRun(repo: Repository, run: KeepRun): Promise<void> {
  recordKeepRun(repo, run);
  await moveTrackingRef(repo, run);
}
