import { unique } from '../../support/collections';
import type { Repository } from '../repository';
import { unlessZero } from './names';
import { readReflogs, valuesBeforeReflog, type ReflogEntry } from './reflog';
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
    readReflogs(repo.git, names),
    Promise.all(names.map(repo.readRef)),
  ]);
  const earliest = await valuesBeforeReflog(
    repo.git,
    [...logs].filter(([ref, log]) => !startsWithRef(repo, ref, log)).map(([ref]) => ref),
  );
  const unlessLogged = (sha: string | undefined, entry: PastTip | undefined): PastTip[] =>
    sha === undefined || sha === entry?.sha ? [] : [unlogged(sha)];
  return new Map(
    names.map((ref, index) => {
      const log = logs.get(ref) ?? [];
      const tips = [
        ...unlessLogged(current[index]?.sha, log[0]),
        ...log,
        ...unlessLogged(earliest.get(ref)?.[0], log.at(-1)),
      ];
      return [ref, tips];
    }),
  );
}

/** Whether the ref was made by the oldest of these entries, so that it had no value before them. */
function startsWithRef(repo: Repository, ref: string, log: readonly ReflogEntry[]): boolean {
  const oldest = reflogOnDisk(repo, ref).at(-1);
  return oldest !== undefined && !unlessZero(oldest.before) && oldest.sha === log.at(-1)?.sha;
}

/** From when a branch's reflog is complete: 0 if it starts with the branch, Infinity if there is none. */
export function completeSince(tips: readonly PastTip[]): number {
  const oldest = tips.findLast(({ time }) => time > 0);
  if (!oldest) return Infinity;
  return /^(branch: Created|clone:|commit \(initial\))/.test(oldest.message) ? 0 : oldest.time;
}
