import { forcePushLease } from '../checks/force-push-lease';
import { createContext } from '../engine/context';
import type { Session } from '../facts/context';
import { lastKnownTip } from '../facts/remote-branch';
import { updates } from '../facts/updates';
import type { Commit } from '../git/commits';
import { filesBetween } from '../git/diff';
import { requireCommit } from '../git/objects';
import { branchOf, HEADS } from '../git/ref-names';
import { currentBranch } from '../git/refs';
import { trackingRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import { Changes } from '../lease/changes';
import type { Survey } from '../lease/survey';
import { cannotTell, harmless, leftOutOfOthers, type Verdict } from '../lease/verdict';
import { verdictOn } from '../lease/verify';
import { historyAround, landmarksOf } from '../lease/weigh';
import { UserError } from '../support/errors';
import { applyPlan, type Stop } from './apply';
import { planKeep, type Plan } from './plan';
import { findTarget, type KeepRequest, type Target } from './target';
import { requireNoOperation, requireNotCheckedOut, requireRoomFor } from './work-tree';

export interface Outcome {
  target: Target;
  plan: Plan;
  dryRun: boolean;
  /** The commits that they took out or changed, and that the branch had as they were. */
  undone: readonly Commit[];
  /** The branch's new tip, once it has one. */
  after?: string;
  stop?: Stop;
  needsForce: boolean;
}

/** Brings the remote's unseen work into a branch as it is now. */
export async function keep(session: Session, request: KeepRequest): Promise<Outcome> {
  const { repo } = session;
  await requireNoOperation(repo);
  const target = await findTarget(session, request);
  const verdict = await judge(session, target);
  const { update, survey, undone } = verdict;
  const { dryRun } = request;
  const isLevel = update.kind === 'none' || update.kind === 'forward';
  const idle: Outcome = {
    target,
    plan: { way: 'nothing', commits: [] },
    dryRun,
    undone,
    needsForce: !isLevel,
  };
  const outcome = survey ? await bringIn(session, idle, verdict, survey) : idle;
  if (!dryRun) await renewLease(repo, target, survey);
  return outcome;
}

async function judge(session: Session, { branch, tip, theirs }: Target): Promise<Verdict> {
  const source = branch === undefined ? 'HEAD' : HEADS + branch;
  const push = {
    remote: theirs.remote,
    requests: [{ ref: theirs.ref, source, before: theirs.sha, after: tip }],
  };
  const context = createContext(session, { name: 'manual', branch, head: tip, push });
  const [update] = await updates(context);
  if (update?.oldTip === undefined) {
    throw new UserError(`could not read ${theirs.label}: ${update?.failure ?? 'it is no commit'}`);
  }
  const verdict = update.kind === 'none' ? harmless(update) : await verdictOn(context, update);
  if (cannotTell(verdict)) {
    throw new UserError(
      `the branch has no reflog that far back, so keep cannot tell new work on ${theirs.label} from history that you took out; nothing was changed`,
      ['Cherry-pick the commits that you want.'],
    );
  }
  return verdict;
}

async function bringIn(
  { repo, policy }: Session,
  idle: Outcome,
  verdict: Verdict,
  survey: Survey,
): Promise<Outcome> {
  const { target, dryRun } = idle;
  const { git } = repo;
  // Where leaving a commit out only warns, it may well have been meant.
  const level = policy.settings(forcePushLease, branchOf(target.theirs.ref))['left-out'];
  const leftOut = level === 'error' ? leftOutOfOthers(verdict) : [];
  const history = await historyAround(repo, landmarksOf(survey));
  return withScratch(repo, async (scratch) => {
    const changes = Changes.around(scratch, repo.config, history);
    const plan = await planKeep(git, changes, verdict, leftOut);
    if (plan.way === 'nothing') return idle;
    const planned = { ...idle, plan, needsForce: plan.way === 'pick' || plan.way === 'remerge' };
    const mustSwitch = !target.isCheckedOut;
    if (mustSwitch) await requireNotCheckedOut(repo, target.branch ?? '');
    await requireRoomFor(repo, await pathsOf(repo, changes, plan, target), mustSwitch);
    if (dryRun) return planned;

    const stop = await onBranch(repo, target, () => applyPlan(repo, scratch, plan, survey));
    if (stop) return { ...planned, stop };
    return {
      ...planned,
      after: await requireCommit(git, target.branch === undefined ? 'HEAD' : HEADS + target.branch),
    };
  });
}

/** Works on a branch, and goes back to where HEAD was unless the work has stopped at a conflict. */
async function onBranch(
  repo: Repository,
  { branch = '', isCheckedOut }: Target,
  work: () => Promise<Stop | undefined>,
): Promise<Stop | undefined> {
  if (isCheckedOut) return work();
  const switchTo = (...args: string[]): Promise<string> =>
    repo.git.text(['switch', '--quiet', '--no-overwrite-ignore', ...args]);
  const current = await currentBranch(repo);
  const back =
    current === undefined ? ['--detach', await requireCommit(repo.git, 'HEAD')] : [current];
  await switchTo(branch);
  let stop: Stop | undefined;
  try {
    stop = await work();
    return stop;
  } finally {
    if (!stop) await switchTo(...back);
  }
}

/** The files that the plan may write. */
async function pathsOf(
  { git }: Repository,
  changes: Changes,
  plan: Plan,
  { tip, theirs }: Target,
): Promise<Set<string>> {
  if (plan.way === 'pick' || plan.way === 'remerge') {
    const picks = plan.way === 'pick' ? plan.picks : [plan.sum];
    const paths = await Promise.all(
      picks.map((pick) => changes.paths('change' in pick ? pick.change : pick)),
    );
    return new Set(paths.flat());
  }
  const [common = tip] = await changes.content.mergeBases([tip, theirs.sha]);
  const start = plan.way === 'rebase' && plan.from !== theirs.sha ? plan.from : common;
  const files = await filesBetween(git, start, theirs.sha);
  return new Set(files.flatMap(({ path, from = path }) => [path, from]));
}

/** Their work has been seen now, so `--force-with-lease` may take this tip as the expected one. */
async function renewLease(
  repo: Repository,
  { theirs }: Target,
  survey: Survey | undefined,
): Promise<void> {
  const tracking = trackingRef(theirs.remote, theirs.ref);
  if (tracking === undefined || (await lastKnownTip(repo, theirs)) === theirs.sha) return;
  const move = survey?.removed.length ? 'forced-update' : 'fast-forward';
  await repo.git.text(['update-ref', '-m', `gitpeek-check keep: ${move}`, tracking, theirs.sha]);
}
