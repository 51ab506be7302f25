import { statSync } from 'node:fs';
import { join } from 'node:path';
import { worktreeGitDirs } from '../git/location';
import { listRefs } from '../git/refs/lookup';
import { isPush, newestEntry, readReflogs } from '../git/refs/reflog';
import { fetchedUrls, linesAboutBranch } from '../git/remote/fetch-head';
import { findRemote, trackingPrefix, type Remote, type RemoteRef } from '../git/remote/remotes';
import { comparableUrl } from '../git/remote/urls';
import type { Repository } from '../git/repository';
import { noteContact, notedContact, type Contact } from '../state/fetch-notes';
import { present } from '../support/collections';
import { ago } from '../support/duration';
import { readIfPossible } from '../support/files';

/** Evidence from further in the future than this comes from a wrong clock. */
const CLOCK_SKEW_MS = 60_000;

/**
 * When a remote was last fetched, by the newest evidence that names it, or else first pushed to.
 * Reflogs cost processes, so they are skipped when the files show a time at or after `recentEnough`.
 */
export async function lastContact(
  repo: Repository,
  remote: Remote,
  recentEnough = Infinity,
): Promise<Contact | undefined> {
  const { name } = remote;
  const url = fetchUrl(repo, remote);
  const noted = notedContact(repo, url);
  const fetches = (times: readonly (number | undefined)[]): Contact[] =>
    present(times).map((time) => ({ time }));
  let contact = newest([noted, ...fetches(fetchHeadTimes(repo, url))]);
  if (name !== undefined && (contact === undefined || contact.time < recentEnough)) {
    contact =
      newest([contact, ...fetches(await reflogTimes(repo, name, url))]) ??
      newest([await firstPush(repo, name)]);
  }
  // The next fetch from another remote, or a failed one, overwrites FETCH_HEAD.
  if (contact && contact !== noted) noteContact(repo, url, contact);
  return contact;
}

/** For a clone that keeps no tracking refs, and so no other record of it. */
export function noteFirstPush(repo: Repository, remote: Remote): void {
  noteContact(repo, fetchUrl(repo, remote), { time: Date.now(), isFirstPush: true });
}

export async function describeLastFetch(repo: Repository, remote: Remote): Promise<string> {
  const contact = await lastContact(repo, remote);
  return !contact || contact.isFirstPush
    ? 'no fetch on record'
    : `last fetched ${ago(contact.time)}`;
}

/** When a FETCH_HEAD that is still there took a branch, whether or not that had moved. */
export function lastFetchOfBranch(
  repo: Repository,
  { remote, ref }: RemoteRef,
): number | undefined {
  const times = fetchHeadTimes(repo, fetchUrl(repo, remote), ref);
  return newest(times.map((time) => ({ time })))?.time;
}

export function fetchUrl({ config }: Repository, { name, url }: Remote): string {
  return comparableUrl(name === undefined ? url : findRemote(config, name).url);
}

function newest(contacts: readonly (Contact | undefined)[]): Contact | undefined {
  return present(contacts)
    .filter(({ time }) => time < Date.now() + CLOCK_SKEW_MS)
    .sort((a, b) => b.time - a.time)[0];
}

async function firstPush({ git }: Repository, name: string): Promise<Contact | undefined> {
  const refs = await listRefs(git, [trackingPrefix(name)]);
  const reflogs = await readReflogs(
    git,
    refs.map((ref) => ref.name),
  );
  const [first] = [...reflogs.values()]
    .flat()
    .filter(isPush)
    .sort((a, b) => a.time - b.time);
  return first && { time: first.time, isFirstPush: true };
}

/** Each worktree has a FETCH_HEAD of its own. */
function fetchHeadTimes({ commonDir }: Repository, url: string, ref?: string): number[] {
  return worktreeGitDirs(commonDir)
    .map((gitDir) => join(gitDir, 'FETCH_HEAD'))
    .filter((path) => {
      const content = readIfPossible(path) ?? '';
      return fetchedUrls(ref === undefined ? content : linesAboutBranch(content, ref)).has(url);
    })
    .map((path) => Math.floor(statSync(path).mtimeMs));
}

async function reflogTimes(
  repo: Repository,
  name: string,
  url: string,
): Promise<(number | undefined)[]> {
  const entry = await newestEntry(repo.git, trackingPrefix(name), '^(fetch|pull|clone)');
  if (entry) return [entry.time];
  // A clone of one branch leaves its only trace in HEAD's reflog.
  const [entries = []] = (await readReflogs(repo.git, ['main-worktree/HEAD'])).values();
  const [, clonedFrom] = /^clone: from (.+)/.exec(entries.at(-1)?.message ?? '') ?? [];
  return clonedFrom && comparableUrl(clonedFrom) === url ? [entries.at(-1)?.time] : [];
}
