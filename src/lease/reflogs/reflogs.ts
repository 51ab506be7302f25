import { isBy, type Commit } from '../../git/history/commits';
import { listRefs } from '../../git/refs/lookup';
import { branchOf, HEADS, tagOf } from '../../git/refs/names';
import { completeSince, pastTips, type PastTip } from '../../git/refs/past-tips';
import { trackingRef } from '../../git/remote/remotes';
import type { Repository } from '../../git/repository';
import type { Update } from '../../model/update';
import { present, unique } from '../../support/collections';
import { broughtInByKeep } from '../keep-runs';
import { filteredCommits } from './filter-repo';
import { madeCommits, sinceDetached, tipsByBranch, type DetachedHead } from './head';
import { beforeThisPush, restoredPoints, withoutRestoredOver } from './remote-tips';
import { followersOf, follows, sourceOf, tipsOfFollowers } from './sources';
import { sinceUrlChange } from './url-change';

/** What this clone's reflogs, and the records that stand in for them, say about one ref of a push. */
export interface Reflogs {
  /** What is pushed, if that is a local branch or a detached `HEAD`. */
  source?: string;
  /** That branch has the ref's name, or has it as its upstream. */
  follows: boolean;
  /** Every tip that the source has had, newest first. */
  localTips: readonly string[];
  /** Of the source's tips before this time, nothing is known. */
  completeSince: number;
  /** The tips that the remote's ref is known to have had, newest first. */
  remoteTips: readonly PastTip[];
  /** Those of them that may be another repository's, as the remote's URL has changed since. */
  tipsAtOldUrl: readonly PastTip[];
  /** The commits that were made in this worktree, each with the command that made it. */
  made: ReadonlyMap<string, string>;
  /** What git-filter-repo made of each commit. */
  filtered: ReadonlyMap<string, string | undefined>;
  /** The remote's tips, and single commits, that `keep` has brought into the source. */
  kept: { tips: readonly string[]; commits: readonly string[] };
  /** A server keeps no reflogs. All that it knows of the pusher's branch is the new tip. */
  isServer: boolean;
}

export const ON_A_SERVER: Reflogs = {
  follows: true,
  localTips: [],
  completeSince: 0,
  remoteTips: [],
  tipsAtOldUrl: [],
  made: new Map(),
  filtered: new Map(),
  kept: { tips: [], commits: [] },
  isServer: true,
};

export async function reflogsOf(
  repo: Repository,
  updates: readonly Update[],
): Promise<Map<Update, Reflogs>> {
  const [sources, branches, filtered] = await Promise.all([
    Promise.all(updates.map((update) => sourceOf(repo, update))),
    updates.some(({ ref }) => tagOf(ref)) ? listRefs(repo.git, [HEADS]) : [],
    filteredCommits(repo),
  ]);
  const pushes = updates.map((update, index) => {
    const source = sources[index];
    const followers = source === undefined && !tagOf(update.ref) ? followersOf(repo, update) : [];
    return { update, source, followers, tracking: trackingRef(update.remote, update.ref) };
  });
  const refs = pushes.flatMap(({ source, followers, tracking }) => [
    source === 'HEAD' ? undefined : source,
    ...followers,
    tracking,
  ]);
  const [headLog, past] = await Promise.all([
    repo.readReflog('HEAD'),
    pastTips(repo, present(refs)),
  ]);
  const made = madeCommits(headLog);
  const byBranch = tipsByBranch(headLog);
  const detached = sinceDetached(headLog);
  const pastOf = (ref: string | undefined): PastTip[] => past.get(ref ?? '') ?? [];
  const tipsOf = (ref: string): string[] =>
    unique([...pastOf(ref).map(({ sha }) => sha), ...(byBranch.get(branchOf(ref) ?? '') ?? [])]);
  const ofFollowers = await tipsOfFollowers(
    repo,
    new Map(pushes.map(({ update, followers }) => [update, followers.map(tipsOf)])),
  );
  const rescuePoints = await restoredPoints(
    repo,
    pushes.map(({ tracking }) => pastOf(tracking)),
  );
  // A tag has no reflog and no branch of its own: whatever any local branch holds was the pusher's.
  const ofAllBranches = branches.map(({ sha }) => sha);
  const untilDetached = sources.includes('HEAD') ? await tipsUntilDetached(repo, detached) : [];
  const localTipsOf = (update: Update, source: string | undefined): string[] => {
    if (tagOf(update.ref)) return ofAllBranches;
    if (source === undefined) return ofFollowers.get(update) ?? [];
    return source === 'HEAD' ? [...detached.tips, ...untilDetached] : tipsOf(source);
  };

  const entries = pushes.map(async ({ update, source, tracking }): Promise<[Update, Reflogs]> => {
    const branch = branchOf(source ?? '');
    const name = source === 'HEAD' ? source : branch;
    const logged = beforeThisPush(repo, update, pastOf(tracking));
    const remoteTips = withoutRestoredOver(rescuePoints, update, logged);
    const { takenBack, ...kept } = await broughtInByKeep(repo, update, name);
    const localTips = localTipsOf(update, source);
    const atThisUrl = await sinceUrlChange(repo, update, remoteTips);
    const reflogs = {
      source: name,
      follows: branch !== undefined && follows(repo, branch, update),
      localTips:
        takenBack.length > 0 ? localTips.filter((sha) => !takenBack.includes(sha)) : localTips,
      completeSince: branch === undefined ? 0 : completeSince(pastOf(source)),
      remoteTips,
      tipsAtOldUrl: remoteTips.slice(atThisUrl.length),
      made,
      filtered,
      kept,
      isServer: false,
    };
    return [update, reflogs];
  });
  return new Map(await Promise.all(entries));
}

/** What the branch has gained since HEAD left it, in another worktree, is not HEAD's. */
async function tipsUntilDetached(repo: Repository, { origin }: DetachedHead): Promise<string[]> {
  if (!origin) return [];
  const [tips = []] = (await pastTips(repo, [HEADS + origin.branch])).values();
  return tips.filter(({ time }) => time <= origin.time).map(({ sha }) => sha);
}

/** Whether a commit was made here out of another, as by a rebase, an amend or a cherry-pick. */
export function isDerived(commit: Commit, { made }: Reflogs, address: string | undefined): boolean {
  const command = made.get(commit.sha);
  if (command === undefined) return false;
  return !(/^commit( \(initial\))?$/.test(command) && isBy(commit, address));
}
