// Whether someone else may have rewritten a ref. An ordinary push or checkout starts no process here.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lastKnownTip } from '../facts/remote-branch';
import { hasLinkedWorktrees } from '../git/location';
import { isPush, readReflogs, type ReflogEntry } from '../git/reflog';
import { reflogOnDisk } from '../git/reflog-file';
import { trackingRef, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import { rescuedOnDisk } from '../state/rescue-points';
import { present, rejectAsync } from '../support/collections';

/** The refs that are not where they were last fetched, or that a fetch has seen forced since our last push. */
export async function possiblyForced<T extends RemoteRef>(
  repo: Repository,
  targets: readonly T[],
  tipOf: (target: T) => string | undefined,
): Promise<T[]> {
  const trackingOf = ({ remote, ref }: T): string | undefined => trackingRef(remote, ref);
  const refs = present(targets.map(trackingOf));
  const logs = existsSync(join(repo.commonDir, 'reftable'))
    ? await readReflogs(repo.git, refs)
    : new Map(refs.map((ref) => [ref, reflogOnDisk(repo, ref)]));
  // A push from this clone may have been another work tree's.
  const overwritten = new Set(hasLinkedWorktrees(repo) ? rescuedOnDisk(repo) : []);
  return rejectAsync(targets, async (target) => {
    const known = await lastKnownTip(repo, target);
    if (known !== tipOf(target)) return known === undefined;
    const log = logs.get(trackingOf(target) ?? '') ?? [];
    const at = log.findIndex((entry) => isForcedFetch(entry) || isPush(entry));
    const [last, before] = [log[at], log[at + 1]];
    return !last || !(isForcedFetch(last) || overwritten.has(before?.sha ?? ''));
  });
}

function isForcedFetch({ message }: Pick<ReflogEntry, 'message'>): boolean {
  return message.endsWith('forced-update');
}
