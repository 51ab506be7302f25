// Once their work has been seen, `--force-with-lease` may take their tip as the expected one.
import { distance } from '../git/history/commits';
import { readReflogs } from '../git/refs/reflog';
import { trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { KeepRun } from '../state/keep-runs';
import type { Target } from './target';

export const REFLOG_PREFIX = 'gitpeek-check keep: ';

/** The tracking ref, if there is one and it has to move. */
export async function staleTrackingRef(
  repo: Repository,
  { theirs }: Target,
): Promise<KeepRun['tracking']> {
  const ref = trackingRef(theirs.remote, theirs.ref);
  if (ref === undefined) return undefined;
  const before = (await repo.readRef(ref))?.sha;
  return before === theirs.sha ? undefined : { ref, before };
}

export async function moveTrackingRef(
  { git }: Repository,
  { tracking, theirs }: Pick<KeepRun, 'tracking' | 'theirs'>,
): Promise<void> {
  if (!tracking) return;
  const { ahead } = await distance(git, tracking.before ?? theirs, theirs);
  const move = ahead > 0 ? 'forced-update' : 'fast-forward';
  await git.text(['update-ref', '-m', REFLOG_PREFIX + move, tracking.ref, theirs]);
}

/** Puts the lease back as it was, unless a fetch or a push has moved it since. */
export async function restoreTrackingRef(
  { git }: Repository,
  { tracking, theirs }: KeepRun,
): Promise<void> {
  if (!tracking) return;
  const { ref, before } = tracking;
  const [last] = (await readReflogs(git, [ref])).get(ref) ?? [];
  if (last?.sha !== theirs || !last.message.startsWith(REFLOG_PREFIX)) return;
  if (before === undefined) {
    await git.text(['update-ref', '-d', ref, theirs]);
    return;
  }
  await git.text(['update-ref', ref, before, theirs]);
  // Left in the reflog, the two moves would read as a rewind of the remote's branch.
  await git.text(['reflog', 'delete', `${ref}@{0}`, `${ref}@{0}`]);
}
