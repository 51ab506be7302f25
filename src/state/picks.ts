// A commit's author, date and subject do not say which version of it was copied. `keep` knows, and
// notes it, so that a copy counts however its conflicts were resolved.
import type { Repository } from '../git/repository';
import { listState, pruneState, readState, statePath, writeState } from './store';

const KEPT_MS = 30 * 86_400_000;

/** When `keep` last handed this commit to `git cherry-pick`. */
export function pickTime(repo: Repository, sha: string): number | undefined {
  const { time } = readState(statePath(repo, 'picked', sha));
  return typeof time === 'number' ? time : undefined;
}

export function notePicks(repo: Repository, shas: readonly string[]): void {
  pruneState(statePath(repo, 'picked'), (sha) => (pickTime(repo, sha) ?? 0) < Date.now() - KEPT_MS);
  // In whole seconds, as it is compared with commit dates.
  const time = Math.floor(Date.now() / 1000) * 1000;
  for (const sha of shas) writeState(statePath(repo, 'picked', sha), { time });
}

/** The commits that were picked, each with when. */
export function listPicks(repo: Repository): Map<string, number> {
  return new Map(
    listState(statePath(repo, 'picked')).flatMap((sha) => {
      const time = pickTime(repo, sha);
      return time === undefined ? [] : [[sha, time]];
    }),
  );
}
