// Whose past speaks for a push: that of the branch that is pushed, or of those that stand in for it.
import { mergeBases } from '../git/merge-bases';
import { branchOf, HEADS, isObjectId } from '../git/ref-names';
import { fullRefName } from '../git/refs';
import { upstreamOf, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import { listRescuePoints } from '../state/rescue-points';
import { unique } from '../support/collections';
import { withoutSuffix } from './head-log';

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

/** The local refs that stand for a remote's ref when no source does, as in a deletion. */
export function followersOf(repo: Repository, target: RemoteRef): string[] {
  const branches = repo.config
    .names('branch', 'merge')
    .filter((name) => follows(repo, name, target));
  return unique([...branches.map((branch) => HEADS + branch), target.ref]);
}

/**
 * Of each update's followers, given as the tips that each has had, those that it comes from. A bare
 * id does only if that branch has held it, or if it undoes one of our pushes. A deletion has no
 * id, and comes from them all.
 */
export async function followersBehind(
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
  const contained = new Set(
    pairs.filter(([newTip], index) => bases[index]?.includes(newTip)).map(String),
  );
  const isBehind = ({ ref, newTip }: Update, tips: readonly string[]): boolean =>
    newTip === undefined ||
    tips.includes(newTip) ||
    contained.has(String([newTip, tips[0]])) ||
    rescuePoints.some((point) => point.ref === ref && point.sha === newTip);
  return new Map(
    [...followers].map(([update, pasts]) => [
      update,
      pasts.filter((tips) => isBehind(update, tips)).flat(),
    ]),
  );
}
