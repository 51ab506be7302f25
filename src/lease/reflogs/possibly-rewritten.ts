// A first look, which starts no process: could someone else have taken commits off a ref?
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lastKnownTip } from '../../facts/remote-branch';
import { isPush, readReflogs, type ReflogEntry } from '../../git/refs/reflog';
import { reflogOnDisk } from '../../git/refs/reflog-file';
import { trackingRef, type RemoteRef } from '../../git/remote/remotes';
import type { Repository } from '../../git/repository';
import { present, rejectAsync } from '../../support/collections';
import { sinceUrlChange } from './url-change';

/** Not every client says that a fetch was forced, but those that say it was not are right. */
const TAKES_NOTHING_OFF = /: (fast.forward|storing (head|ref))$/;

/**
 * The refs that are not where they were last fetched, or for which a fetch may have been forced since
 * this clone's last push or since `alsoSince`.
 */
export async function possiblyRewritten<T extends RemoteRef>(
  repo: Repository,
  targets: readonly T[],
  tipOf: (target: T) => string | undefined,
  alsoSince = Infinity,
): Promise<T[]> {
  const trackingOf = ({ remote, ref }: T): string | undefined => trackingRef(remote, ref);
  const refs = present(targets.map(trackingOf));
  const logs: ReadonlyMap<string, readonly ReflogEntry[]> = existsSync(
    join(repo.commonDir, 'reftable'),
  )
    ? await readReflogs(repo.git, refs)
    : new Map(refs.map((ref) => [ref, reflogOnDisk(repo, ref)]));

  return rejectAsync(targets, async (target) => {
    const log = await sinceUrlChange(repo, target, logs.get(trackingOf(target) ?? '') ?? []);
    const known = await lastKnownTip(repo, target);
    if (known !== tipOf(target)) return known === undefined;
    const lastPush = log.findIndex(isPush);
    return log
      .filter(({ time }, index) => lastPush < 0 || index < lastPush || time >= alsoSince)
      .every((entry) => isPush(entry) || TAKES_NOTHING_OFF.test(entry.message));
  });
}
