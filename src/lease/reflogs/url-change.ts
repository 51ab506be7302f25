// After `git remote set-url`, a tracking ref's reflog mixes the tips of two repositories. The step
// from one to the other looks like a force push that nobody made.
import { listRefs } from '../../git/refs/lookup';
import type { PastTip } from '../../git/refs/past-tips';
import { findRemote, trackingPrefix, trackingRef, type RemoteRef } from '../../git/remote/remotes';
import { comparableUrl } from '../../git/remote/urls';
import type { Repository } from '../../git/repository';
import { notedUrl, noteUrl, type UrlNote } from '../../state/remote-urls';
import { once } from '../../support/memo';

/** Of a tracking ref's tips, newest first, those that are known to be from the remote's present URL. */
export async function sinceUrlChange<T extends PastTip>(
  repo: Repository,
  { remote, ref }: RemoteRef,
  tips: readonly T[],
): Promise<readonly T[]> {
  const change = remote.name === undefined ? undefined : await lastUrlChange(repo, remote.name);
  if (!change) return tips;
  const tipThen = change.tips[trackingRef(remote, ref) ?? ''];
  // Reflogs count in seconds, so within that second the tip tells before from after.
  const end = tips.findIndex(
    ({ sha, time }) => time < change.time || (time === change.time && sha === tipThen),
  );
  return end < 0 ? tips : tips.slice(0, end);
}

const changes = new WeakMap<Repository, Map<string, Promise<UrlNote['change']>>>();

/** Notes a remote's URL, and answers when it was last seen to change. */
export function lastUrlChange(repo: Repository, name: string): Promise<UrlNote['change']> {
  const byName = once(changes, repo, () => new Map<string, Promise<UrlNote['change']>>());
  return once(byName, name, () => compareWithNote(repo, name));
}

async function compareWithNote(repo: Repository, name: string): Promise<UrlNote['change']> {
  const url = comparableUrl(findRemote(repo.config, name).url);
  const noted = notedUrl(repo, name);
  if (noted?.url === url) return noted.change;
  const refs = noted && (await listRefs(repo.git, [trackingPrefix(name)]));
  const change = refs && {
    time: Math.floor(Date.now() / 1000) * 1000,
    tips: Object.fromEntries(refs.map((ref) => [ref.name, ref.sha])),
  };
  noteUrl(repo, name, { url, change });
  return change;
}
