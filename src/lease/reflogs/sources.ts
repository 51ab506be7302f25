// Whose reflog speaks for a push: that of the branch that is pushed, or of those that follow the ref.
import { mergeBases } from '../../git/history/merge-bases';
import { fullRefName } from '../../git/refs/lookup';
import { branchOf, HEADS, isObjectId } from '../../git/refs/names';
import { upstreamOf, type RemoteRef } from '../../git/remote/remotes';
import type { Repository } from '../../git/repository';
import type { Update } from '../../model/update';
import { listRescuePoints } from '../../state/rescue-points';
import { unique } from '../../support/collections';
import { withoutSuffix } from './head';

/** The ref that is pushed: a branch, `HEAD` when it is detached, or the like of a notes ref. */
export async function sourceOf(
  { git }: Repository,
  { source }: Update,
): Promise<string | undefined> {
  const name = source && withoutSuffix(source);
  if (name === undefined || isObjectId(name)) return undefined;
  const ref = name.startsWith('refs/') ? name : await fullRefName(git, name);
  // A tracking ref holds all that was ever fetched, seen or not.
  return ref === undefined || /^(refs\/(remotes|tags)\/|\w+_HEAD$)/.test(ref) ? undefined : ref;
}

/** Whether a local branch has that ref as its upstream, or has its name. */
export function follows(
  { config }: Repository,
  branch: string,
  { remote, ref }: RemoteRef,
): boolean {
  if (branch === branchOf(ref)) return true;
  if (config.get(`branch.${branch}.merge`) !== ref) return false;
  return upstreamOf(config, branch)?.remote.label === remote.label;
}

/** The local refs that stand for a remote's ref when no branch is pushed, as in a deletion. */
export function followersOf(repo: Repository, target: RemoteRef): string[] {
  const branches = repo.config
    .names('branch', 'merge')
    .filter((name) => follows(repo, name, target));
  return unique([...branches.map((branch) => HEADS + branch), target.ref]);
}

/**
 * For each update, the past tips of the followers that it comes from. A deletion comes from them all.
 * A bare id comes from one that has had it, or from all if it restores a rescue point.
 */
export async function tipsOfFollowers(
  repo: Repository,
  followers: ReadonlyMap<Update, readonly string[][]>,
): Promise<Map<Update, string[]>> {
  const pairs = [...followers].flatMap(([{ newTip }, pasts]) =>
    pasts.flatMap(([tip]) => (newTip && tip ? [[newTip, tip] as const] : [])),
  );
  const [bases, rescuePoints] = await Promise.all([
    mergeBases(repo.git, pairs),
    pairs.length > 0 ? listRescuePoints(repo) : [],
  ]);
  const ancestries = new Set(
    pairs.filter(([newTip], index) => bases[index]?.includes(newTip)).map(String),
  );
  const comesFrom = ({ ref, newTip }: Update, tips: readonly string[]): boolean =>
    newTip === undefined ||
    tips.includes(newTip) ||
    ancestries.has(String([newTip, tips[0]])) ||
    rescuePoints.some((point) => point.ref === ref && point.sha === newTip);
  return new Map(
    [...followers].map(([update, pasts]) => [
      update,
      pasts.filter((tips) => comesFrom(update, tips)).flat(),
    ]),
  );
}
