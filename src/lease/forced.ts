// Whether someone else may have rewritten a ref. An ordinary push or checkout starts no process here.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lastKnownTip } from '../facts/remote-branch';
import { readReflogs } from '../git/reflog';
import { trackingRef, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import { present, rejectAsync } from '../support/collections';
import { readIfPossible } from '../support/files';

/** The refs that are not where they were last fetched, or that a fetch has seen forced since our last push. */
export async function possiblyForced<T extends RemoteRef>(
  repo: Repository,
  targets: readonly T[],
  tipOf: (target: T) => string | undefined,
): Promise<T[]> {
  const trackingOf = ({ remote, ref }: T): string | undefined => trackingRef(remote, ref);
  const logs = await reflogTexts(repo, present(targets.map(trackingOf)));
  return rejectAsync(targets, async (target) => {
    const known = await lastKnownTip(repo, target);
    if (known !== tipOf(target)) return known === undefined;
    const log = logs.get(trackingOf(target) ?? '') ?? '';
    return log.lastIndexOf('forced-update') <= log.lastIndexOf('update by push');
  });
}

/** Each ref's reflog, oldest first. Reftable keeps them where only Git can read them. */
async function reflogTexts(
  { git, commonDir }: Repository,
  refs: readonly string[],
): Promise<Map<string, string | undefined>> {
  if (!existsSync(join(commonDir, 'reftable'))) {
    return new Map(
      refs.map((ref) => [ref, readIfPossible(join(commonDir, 'logs', ref), 'latin1')]),
    );
  }
  const logs = await readReflogs(git, refs);
  return new Map(
    refs.map((ref) => [
      ref,
      logs
        .get(ref)
        ?.map(({ message }) => message)
        .reverse()
        .join('\n'),
    ]),
  );
}
