import { readUserEmail } from '../git/config';
import { mergeBases } from '../git/merge-bases';
import { branchOf, HEADS, tagOf } from '../git/ref-names';
import { fullRefName, listRefs } from '../git/refs';
import { trackingRef, upstreamOf } from '../git/remotes';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import { listRescuePoints } from '../state/rescue-points';
import { present, unique } from '../support/collections';
import { withoutSuffix } from './detached-head';
import { Reflogs } from './reflogs';
import { pushedTips } from './vanished';

/** What this clone's reflogs remember about one ref of a push. */
export interface Memory {
  /** The local branch that is pushed, if it is one. */
  branch?: string;
  /** Every tip that the pushed branch has had. */
  held: ReadonlySet<string>;
  /** Tips that were pushed to this ref from here. */
  pushed: readonly string[];
  /** The newest value of the remote's ref that the pushed branch has had. */
  lastShared?: string;
}

export interface Memories {
  of: (update: Update) => Memory;
  /** Commits created in this work tree. */
  made: ReadonlySet<string>;
  email?: string;
}

const NOTHING: Memory = { held: new Set(), pushed: [] };

/** A server keeps no reflogs. */
export const NO_MEMORIES: Memories = { of: () => NOTHING, made: new Set() };

const MAKES_COMMIT =
  /^(commit|cherry-pick|revert|am|merge|pull|rebase)\b(?!.*(\((start|finish|abort|reset)\)|[Ff]ast-forward))/;

export async function recall(repo: Repository, rewrites: readonly Update[]): Promise<Memories> {
  const sources = await Promise.all(rewrites.map((update) => sourceOf(repo, update)));
  const standIns = rewrites.map((update, index) =>
    sources[index] ? [] : followersOf(repo, update),
  );
  const trackingRefs = rewrites.map(({ remote, ref }) => trackingRef(remote, ref));
  const [reflogs, email, allBranches] = await Promise.all([
    Reflogs.read(repo, present([...sources, ...standIns.flat(), ...trackingRefs])),
    readUserEmail(repo.git),
    rewrites.some(({ ref }) => tagOf(ref)) ? listRefs(repo.git, [HEADS]) : [],
  ]);
  const followers = await thatHoldNewTip(repo, reflogs, rewrites, standIns);
  // A tag has no reflog and no branch of its own: whatever any local branch holds was the pusher's.
  const heldByAny = new Set(allBranches.map(({ sha }) => sha));

  const memories = rewrites.map((update, index): Memory => {
    const source = sources[index];
    const refs = source ? [source] : (followers[index] ?? []);
    const held = tagOf(update.ref) ? heldByAny : new Set(refs.flatMap((ref) => reflogs.tips(ref)));
    const tracking = reflogs.entries(trackingRefs[index]);
    const lastShared = tracking.find(({ sha }) => held.has(sha))?.sha;
    return { branch: branchOf(source ?? ''), held, pushed: pushedTips(tracking), lastShared };
  });
  const byUpdate = new Map(rewrites.map((update, index) => [update, memories[index]]));
  const made = reflogs.entries('HEAD').filter(({ message }) => MAKES_COMMIT.test(message));
  return {
    of: (update) => byUpdate.get(update) ?? NOTHING,
    made: new Set(made.map(({ sha }) => sha)),
    email,
  };
}

/** The ref whose reflog speaks for what is pushed: a branch, a detached HEAD, or the like of a notes ref. */
async function sourceOf({ git }: Repository, { source }: Update): Promise<string | undefined> {
  if (source === undefined) return undefined;
  const name = withoutSuffix(source);
  const ref = name.startsWith('refs/') ? name : await fullRefName(git, name);
  // A tracking ref holds all that was ever fetched, seen or not.
  return ref === undefined || /^(refs\/(remotes|tags)\/|\w+_HEAD$)/.test(ref) ? undefined : ref;
}

/** The local branches that stand for a remote's ref when nothing else does, as in a deletion. */
function followersOf({ config }: Repository, { remote, ref }: Update): string[] {
  if (tagOf(ref)) return [];
  const tracking = config.names('branch', 'merge').filter((branch) => {
    if (config.get(`branch.${branch}.merge`) !== ref) return false;
    return upstreamOf(config, branch)?.remote.label === remote.label;
  });
  return unique([...tracking.map((branch) => HEADS + branch), ref]);
}

/**
 * A bare id comes from a branch only if that branch has held it, or if it undoes one of our pushes.
 * A deletion has no id, and comes from them all.
 */
async function thatHoldNewTip(
  repo: Repository,
  reflogs: Reflogs,
  rewrites: readonly Update[],
  candidates: readonly string[][],
): Promise<string[][]> {
  const pairs = rewrites.flatMap(({ newTip }, index) => {
    const currentTips = present((candidates[index] ?? []).map((ref) => reflogs.tips(ref)[0]));
    return newTip === undefined ? [] : currentTips.map((tip) => [newTip, tip] as const);
  });
  const [bases, rescuePoints] = await Promise.all([
    mergeBases(repo.git, pairs),
    pairs.length > 0 ? listRescuePoints(repo) : [],
  ]);
  const contained = new Set(
    pairs.filter(([newTip], index) => bases[index]?.includes(newTip)).map(String),
  );
  return rewrites.map(({ ref, newTip }, index) => {
    const restores = rescuePoints.some((point) => point.ref === ref && point.sha === newTip);
    return (candidates[index] ?? []).filter((branch) => {
      if (newTip === undefined || restores) return true;
      const tips = reflogs.tips(branch);
      return tips.includes(newTip) || contained.has(String([newTip, tips[0]]));
    });
  });
}
