// Which commits has the pushed branch had? An author's address does not answer that: the same person
// may have pushed from another clone.
import { isBy, type Commit } from '../../git/history/commits';
import { idsOf, type Graph } from '../../git/history/graph';
import { tagOf } from '../../git/refs/names';
import type { PastTip } from '../../git/refs/past-tips';
import { isPush } from '../../git/refs/reflog';
import type { Update } from '../../model/update';
import type { Identity } from '../identity';
import type { Reflogs } from '../reflogs/reflogs';

export interface Had {
  had: ReadonlySet<string>;
  /** Whether the pusher made or published a commit that the branch had, and so knows what it is. */
  isFamiliar: (commit: Commit) => boolean;
}

export function commitsHad(
  graph: Graph,
  update: Update,
  reflogs: Reflogs,
  identity: Identity,
): Had {
  const { oldTip, newTip, ref } = update;
  const { localTips, remoteTips, made, filtered, kept } = reflogs;
  const onBranch = idsOf(graph.reachableFrom([newTip, ...localTips]));
  const broughtIn = new Set([...idsOf(graph.reachableFrom(kept.tips)), ...kept.commits]);

  // The tracking ref also logs the pushes of the clone's other worktrees. A deletion may count those.
  const pushes = remoteTips
    .filter(isPush)
    .filter(({ sha }) => newTip === undefined || made.has(sha) || onBranch.has(sha));
  const pushed = idsOf(graph.reachableFrom(pushes.map(({ sha }) => sha)));
  const published = newTip === undefined ? pushed : madeAndPublished(graph, reflogs, pushes);

  const wasFiltered = (sha: string): boolean => {
    const result = filtered.get(sha);
    return (
      filtered.has(sha) && (result === undefined || onBranch.has(result) || !graph.get(result))
    );
  };
  const justMade = made.has(newTip ?? '') ? graph.get(newTip ?? '') : undefined;
  const isOwn = (commit: Commit): boolean =>
    published.has(commit.sha) ||
    broughtIn.has(commit.sha) ||
    wasFiltered(commit.sha) ||
    // Git keeps no record of the tags that were pushed.
    (tagOf(ref) !== undefined && made.has(commit.sha)) ||
    (identity.isCiJob && isByThisJob(commit, identity, justMade));
  const mayBeMadeHere = (commit: Commit): boolean =>
    isBy(commit, identity.address) &&
    (made.has(commit.sha) || commit.committed <= reflogs.completeSince);

  const onRemote = graph.reachableFrom([oldTip, ...remoteTips.map(({ sha }) => sha), ...kept.tips]);
  return {
    had: new Set([...onBranch, ...idsOf(onRemote.filter(isOwn))]),
    isFamiliar: (commit) => isOwn(commit) || pushed.has(commit.sha) || mayBeMadeHere(commit),
  };
}

/** The commits that were made here, and that one of these pushes put on the ref. A merge on the server did not. */
function madeAndPublished(
  graph: Graph,
  { remoteTips, made }: Reflogs,
  pushes: readonly PastTip[],
): Set<string> {
  if (pushes.length === 0) return new Set();
  const own = new Set(pushes);
  const arrivals = [...graph.arrivals(remoteTips.toReversed())];
  return new Set(arrivals.filter(([sha, by]) => made.has(sha) && own.has(by)).map(([sha]) => sha));
}

/**
 * A CI job starts from a fresh clone, so its address is all that it can know its commits by. It often
 * gives that only to `git commit`. A commit that a person has amended is not its own.
 */
function isByThisJob(commit: Commit, { address }: Identity, justMade: Commit | undefined): boolean {
  const addresses = [address, justMade?.committerEmail.toLowerCase()];
  return (
    addresses.includes(commit.committerEmail.toLowerCase()) &&
    [...addresses, justMade?.email].some((author) => isBy(commit, author))
  );
}
