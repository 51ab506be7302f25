import { forcePushLease } from '../checks/force-push-lease';
import { protectedRefs } from '../checks/protected-refs';
import { createContext } from '../engine/context';
import type { Context, Session } from '../facts/context';
import { onlyProtected } from '../facts/protection';
import { updates } from '../facts/updates';
import type { Commit } from '../git/history/commits';
import { branchOf, HEADS, TAGS } from '../git/refs/names';
import { trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import { commitsAround } from '../lease/compare-changes';
import { Changes } from '../lease/copies/changes';
import { historyAround } from '../lease/copies/history-around';
import { cannotTell, harmless, leftOutOfOthers, type Verdict } from '../lease/verdict';
import { verdictOn } from '../lease/verify';
import { overwrites, type Update } from '../model/update';
import { listKeepRuns } from '../state/keep-runs';
import { present } from '../support/collections';
import { UserError } from '../support/errors';
import { requireIdleWorkTree } from './idle';
import { NOTHING, planKeep, type Plan, type Situation } from './plan';
import { NO_RESULT, runPlan, type Result } from './run';
import { amendedWithoutParents, requireEnoughHistory } from './shallow';
import { findTarget, type KeepRequest, type Target } from './target';
import { moveTrackingRef, staleTrackingRef } from './tracking-ref';
import { finishInterrupted } from './undo';

/** What the policy lets a push do to the remote's branch. */
export type Allowed = 'anything' | 'fast-forwards' | 'nothing';

export interface Outcome extends Result {
  target: Target;
  plan: Plan;
  dryRun: boolean;
  /** The commits that they took out or changed, and that the branch had as they were. */
  undone: readonly Commit[];
  push: {
    needsForce: boolean;
    allowed: Allowed;
    /** Plain `--force-with-lease` has no tracking ref to go by, or `--force-if-includes` would fail it. */
    needsExplicitLease: boolean;
    /** A tag has the name of one of the two branches. */
    isAmbiguous: boolean;
  };
}

/** Brings the remote's unseen work into a branch as it is now. */
export async function keep(session: Session, request: KeepRequest): Promise<Outcome> {
  const { repo, policy, network } = session;
  const { dryRun } = request;
  await requireIdleWorkTree(repo);
  const [lastRun] = listKeepRuns(repo);
  if (lastRun && !dryRun) await finishInterrupted(repo, lastRun);
  const target = await findTarget(session, request);
  await requireEnoughHistory(repo, target);

  network.options.progress?.update(Buffer.from(`Comparing with ${target.theirs.label}`));
  const context = contextOf(session, target);
  const verdict = await judge(context, target);
  const { update, undone } = verdict;
  const isLevel = !overwrites(update);
  const allowed = await allowedOn(context, update);
  // Where leaving a commit out only warns, it may well have been meant.
  const leftOutLevel = policy.settings(forcePushLease, branchOf(update.ref))['left-out'];
  const { plan, result } = await bringIn(session, dryRun, {
    target,
    verdict,
    leftOut: leftOutLevel === 'error' ? leftOutOfOthers(verdict) : [],
    isProtected: allowed !== 'anything',
    amended: isLevel ? undefined : await amendedWithoutParents(repo, target),
  });
  if (plan.way === 'nothing' && !dryRun) {
    await moveTrackingRef(repo, {
      tracking: await staleTrackingRef(repo, target),
      theirs: target.theirs.sha,
    });
  }

  const needsForce =
    plan.way === 'nothing' ? !isLevel : plan.way === 'pick' || plan.way === 'remerge';
  const push = { needsForce, allowed, ...(await pushDetails(repo, target)) };
  return { target, plan, dryRun, undone, push, ...result };
}

function contextOf(session: Session, { branch, tip, theirs }: Target): Context {
  const source = branch === undefined ? 'HEAD' : HEADS + branch;
  const push = {
    remote: theirs.remote,
    requests: [{ ref: theirs.ref, source, before: theirs.sha, after: tip }],
  };
  return createContext(session, { name: 'manual', branch, head: tip, push });
}

async function judge(context: Context, { theirs }: Target): Promise<Verdict> {
  const [update] = await updates(context);
  if (update?.oldTip === undefined) {
    throw new UserError(`could not read ${theirs.label}: ${update?.failure ?? 'it is no commit'}`);
  }
  const verdict = overwrites(update) ? await verdictOn(context, update) : harmless(update);
  if (cannotTell(verdict)) {
    throw new UserError(
      `the branch has no reflog that far back, so keep cannot tell new work on ${theirs.label} from history that you took out; nothing was changed`,
      ['Cherry-pick the commits that you want.'],
    );
  }
  return verdict;
}

async function allowedOn(context: Context, update: Update): Promise<Allowed> {
  const settings = context.policy.settings(protectedRefs, branchOf(update.ref));
  const refuses = settings.level === 'error' && settings.events.includes('pre-push');
  if (!refuses || (await onlyProtected(context, [update], settings)).length === 0) {
    return 'anything';
  }
  return settings['direct-push'] ? 'fast-forwards' : 'nothing';
}

async function bringIn(
  { repo, network }: Session,
  dryRun: boolean,
  situation: Situation,
): Promise<{ plan: Plan; result: Result }> {
  const { target, verdict, amended } = situation;
  const { divergence } = verdict;
  if (!divergence && amended === undefined) return { plan: NOTHING, result: NO_RESULT };
  const ends = present([target.tip, target.theirs.sha, amended]);
  const history = await historyAround(repo, [
    ...ends,
    ...(divergence ? commitsAround(divergence) : []),
  ]);
  const watched = { ...repo, git: repo.git.with({ onProgress: network.options.progress?.update }) };
  return withScratch(watched, async (scratch) => {
    const plan = await planKeep(repo.git, Changes.around(scratch, history), situation);
    if (plan.way === 'nothing') return { plan, result: NO_RESULT };
    return { plan, result: await runPlan({ repo: watched, scratch, target, plan, dryRun }) };
  });
}

async function pushDetails(
  repo: Repository,
  { branch, theirs: { remote, ref } }: Target,
): Promise<Pick<Outcome['push'], 'needsExplicitLease' | 'isAmbiguous'>> {
  const tags = await Promise.all(
    present([branch, branchOf(ref)]).map((name) => repo.readRef(TAGS + name)),
  );
  return {
    needsExplicitLease:
      remote.address !== remote.name ||
      trackingRef(remote, ref) === undefined ||
      repo.config.flag('push.useforceifincludes') === true,
    isAmbiguous: present(tags).length > 0,
  };
}
