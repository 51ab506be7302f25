import { isBy, type Commit } from '../git/commits';
import { hasLinkedWorktrees } from '../git/location';
import { pushUrls } from '../git/push-urls';
import { branchOf, HEADS, tagOf } from '../git/ref-names';
import { readReflogs } from '../git/reflog';
import { listRefs } from '../git/refs';
import { trackingRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import { present } from '../support/collections';
import { detachedStint, madeCommits, tipsByBranch } from './head-log';
import { pastValues, wholeSince, type PastValue } from './reflogs';
import { followersBehind, followersOf, follows, sourceOf } from './sources';

/** What this clone's reflogs remember about one ref of a push. */
export interface Memory {
  /** What is pushed, if that is a local branch or a detached `HEAD`. */
  source?: string;
  /** That branch has the ref's name, or has it as its upstream. */
  follows: boolean;
  /** Every tip that the source has had, newest first. */
  held: readonly string[];
  /** Of what it held before this time, nothing is known. */
  since: number;
  /** The values that the remote's ref is known to have had, newest first. */
  values: readonly PastValue[];
  /** The clone has other work trees, whose pushes are among those values. */
  hasSiblings?: boolean;
  /** Those values may be another repository's than the one that is pushed to. */
  mayLag?: boolean;
  /** The commits that were made in this work tree, each with Git's word for how. */
  made: ReadonlyMap<string, string>;
  /** A server keeps no reflogs. All that it knows of the pusher's branch is the new tip. */
  isServer?: boolean;
}

export function serverMemory(): Memory {
  return { follows: true, held: [], since: 0, values: [], made: new Map(), isServer: true };
}

export async function recall(
  repo: Repository,
  updates: readonly Update[],
): Promise<Map<Update, Memory>> {
  const [sources, headLogs, branches] = await Promise.all([
    Promise.all(updates.map((update) => sourceOf(repo, update))),
    readReflogs(repo.git, ['HEAD']),
    updates.some(({ ref }) => tagOf(ref)) ? listRefs(repo.git, [HEADS]) : [],
  ]);
  const headLog = headLogs.get('HEAD') ?? [];
  const [made, byBranch, detached] = [
    madeCommits(headLog),
    tipsByBranch(headLog),
    detachedStint(headLog),
  ];
  const continued = detached.origin && HEADS + detached.origin.branch;
  const localRefs = updates.map((update, index): string[] => {
    const source = sources[index];
    if (tagOf(update.ref)) return [];
    if (source === undefined) return followersOf(repo, update);
    return present([source === 'HEAD' ? continued : source]);
  });
  const trackingRefs = updates.map(({ remote, ref }) => trackingRef(remote, ref));
  const past = await pastValues(repo, [...localRefs.flat(), ...present(trackingRefs)]);

  const pastOf = (ref: string | undefined): PastValue[] => past.get(ref ?? '') ?? [];
  const tipsOf = (ref: string): string[] => {
    const logged = pastOf(ref).map(({ sha }) => sha);
    const known = new Set(logged);
    return logged.concat(byBranch.get(branchOf(ref) ?? '')?.filter((sha) => !known.has(sha)) ?? []);
  };
  // What the branch has gained since HEAD left it, in another work tree, is not HEAD's.
  const heldDetached = pastOf(continued)
    .filter(({ time }) => time <= (detached.origin?.time ?? 0))
    .map(({ sha }) => sha);
  // A tag has no reflog and no branch of its own: whatever any local branch holds was the pusher's.
  const heldByAny = branches.map(({ sha }) => sha);
  const heldByFollowers = await followersBehind(
    repo,
    new Map(
      updates.map((update, index) => [
        update,
        sources[index] ? [] : (localRefs[index] ?? []).map(tipsOf),
      ]),
    ),
  );

  const hasSiblings = hasLinkedWorktrees(repo);
  const hasMirrors = pushUrls(repo.config, updates[0]?.remote.name).length > 1;

  const heldFor = (update: Update, source: string | undefined): string[] => {
    if (tagOf(update.ref)) return heldByAny;
    if (source === undefined) return heldByFollowers.get(update) ?? [];
    return source === 'HEAD' ? [...detached.tips, ...heldDetached] : tipsOf(source);
  };
  return new Map(
    updates.map((update, index) => {
      const source = sources[index];
      const branch = branchOf(source ?? '');
      const values = pastOf(trackingRefs[index]);
      // With several URLs, the tracking ref has this very push once the first has taken it.
      const isEcho = hasMirrors && values[0]?.sha === update.newTip;
      const memory: Memory = {
        source: source === 'HEAD' ? source : branch,
        follows: branch !== undefined && follows(repo, branch, update),
        held: heldFor(update, source),
        since: branch === undefined ? 0 : wholeSince(pastOf(source)),
        values: isEcho ? values.slice(1) : values,
        hasSiblings,
        mayLag: hasMirrors || update.remote.address !== update.remote.name,
        made,
      };
      return [update, memory];
    }),
  );
}

/** Whether a commit was made here out of another. */
export function isCopy(commit: Commit, { made }: Memory, address: string | undefined): boolean {
  const how = made.get(commit.sha);
  return how !== undefined && !(/^commit( \(initial\))?$/.test(how) && isBy(commit, address));
}
