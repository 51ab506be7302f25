// A live look moves no tracking ref, so what it learns is noted for the checkouts that follow.
import { listRefs } from '../git/refs/lookup';
import { reflogOnDisk } from '../git/refs/reflog-file';
import {
  findRemote,
  trackingPrefix,
  trackingRef,
  type Remote,
  type RemoteRef,
} from '../git/remote/remotes';
import { comparableUrl } from '../git/remote/urls';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import {
  readSeenTips,
  writeSeenTips,
  type NamedUrl,
  type SeenTip,
  type SeenTips,
} from '../state/seen-tips';
import { fetchUrl, lastFetchOfBranch } from './last-fetch';
import { lastKnownTip } from './remote-branch';
import { trackedBranch } from './tracked-branch';

/** Takes all the branches that the remote at an address is about to list. */
export async function rememberListing(
  repo: Repository,
  address: string,
  listing: Promise<ReadonlyMap<string, string> | undefined>,
): Promise<void> {
  const remote = findRemote(repo.config, address);
  const source = asFetched(repo, remote);
  if (!source) return;
  const [live, trackingRefs] = await Promise.all([
    listing,
    listRefs(repo.git, [trackingPrefix(source.name)]),
  ]);
  if (!live) return;
  const time = Date.now();
  const moved: SeenTips = new Map();
  const branchByTrackingRef = new Map(
    [...live.keys()].map((ref) => [trackingRef(remote, ref), ref]),
  );
  for (const { name, sha: fetched, target } of trackingRefs) {
    const ref = branchByTrackingRef.get(name) ?? trackedBranch(repo.config, name)?.ref;
    if (ref === undefined || target !== undefined || trackingRef(remote, ref) !== name) continue;
    if (live.get(ref) !== fetched) moved.set(ref, { sha: live.get(ref), fetched, time });
  }
  writeSeenTips(repo, source, moved);
}

/** Git tells pre-push where the remote has each ref, which is worth knowing if the push is refused. */
export async function rememberPush(repo: Repository, updates: readonly Update[]): Promise<void> {
  const source = updates[0] && asFetched(repo, updates[0].remote);
  if (!source) return;
  const tips = readSeenTips(repo, source);
  const hadNote = tips.size > 0;
  const known = await Promise.all(updates.map((update) => lastKnownTip(repo, update)));
  for (const [index, { ref, before, after }] of updates.entries()) {
    const fetched = known[index];
    // A push that puts the fetched tip back leaves no trace that would end the note.
    if (fetched === undefined || fetched === before || fetched === after) tips.delete(ref);
    else tips.set(ref, { sha: before, fetched, time: Date.now() });
  }
  if (hadNote || tips.size > 0) writeSeenTips(repo, source, tips);
}

/** Where a live look saw a branch, if it had moved and no fetch or push has caught up since. */
export async function seenToHaveMoved(
  repo: Repository,
  target: RemoteRef,
): Promise<SeenTip | undefined> {
  const { remote, ref } = target;
  const source = asFetched(repo, remote);
  if (!source) return undefined;
  const tips = readSeenTips(repo, source);
  const seen = tips.get(ref);
  if (!seen) return undefined;
  // The branch may have gone back to where it was, so an unchanged tracking ref is not enough.
  const [lastMove] = reflogOnDisk(repo, trackingRef(remote, ref) ?? '');
  const lastNews = Math.max(lastMove?.time ?? 0, lastFetchOfBranch(repo, target) ?? 0);
  if (lastNews <= seen.time && seen.fetched === (await lastKnownTip(repo, target))) return seen;
  // The next fetch overwrites FETCH_HEAD, which would bring the note back to life.
  tips.delete(ref);
  writeSeenTips(repo, source, tips);
  return undefined;
}

/** Tracking refs say nothing of a bare URL, nor of a push URL that is not fetched from. */
function asFetched(repo: Repository, remote: Remote): NamedUrl | undefined {
  const url = fetchUrl(repo, remote);
  const { name } = remote;
  return name !== undefined && url === comparableUrl(remote.url) ? { name, url } : undefined;
}
