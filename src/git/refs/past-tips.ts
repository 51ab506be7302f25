import { unique } from '../../support/collections';
import type { Repository } from '../repository';
import { unlessZero } from './names';
import { valuesBeforeReflog, type ReflogEntry } from './reflog';
import { reflogOnDisk } from './reflog-file';

/** A commit that a ref has pointed to, and since when. One without a reflog entry has no message. */
export type PastTip = Pick<ReflogEntry, 'sha' | 'time' | 'message'>;

export function unlogged(sha: string): PastTip {
  return { sha, time: 0, message: '' };
}

/** Every tip that each ref is known to have had, the current one first. */
export async function pastTips(
  repo: Repository,
  refs: readonly string[],
): Promise<Map<string, PastTip[]>> {
  const names = unique(refs);
  const [logs, current] = await Promise.all([
    Promise.all(names.map(repo.readReflog)),
    Promise.all(names.map(repo.readRef)),
  ]);
  const earliest = await valuesBeforeReflog(
    repo.git,
    names.filter((ref, index) => mayHaveExpired(repo, ref, logs[index]?.at(-1))),
  );
  const unlessLogged = (sha: string | undefined, entry: PastTip | undefined): PastTip[] =>
    sha === undefined || sha === entry?.sha ? [] : [unlogged(sha)];
  return new Map(
    names.map((ref, index) => {
      const log = logs[index] ?? [];
      const tips = [
        ...unlessLogged(current[index]?.sha, log[0]),
        ...log,
        ...unlessLogged(earliest.get(ref)?.[0], log.at(-1)),
      ];
      return [ref, tips];
    }),
  );
}

/** A reflog whose oldest entry made the ref is complete, and the ref had no value before it. */
function mayHaveExpired(repo: Repository, ref: string, oldest: ReflogEntry | undefined): boolean {
  if (!oldest) return false;
  const onDisk = reflogOnDisk(repo, ref).at(-1);
  return onDisk?.sha !== oldest.sha || unlessZero(onDisk.before) !== undefined;
}

/** From when a branch's reflog is complete: 0 if it starts with the branch, Infinity if there is none. */
export function completeSince(tips: readonly PastTip[]): number {
  const oldest = tips.findLast(({ time }) => time > 0);
  if (!oldest) return Infinity;
  return /^(branch: Created|clone:|commit \(initial\))/.test(oldest.message) ? 0 : oldest.time;
}
