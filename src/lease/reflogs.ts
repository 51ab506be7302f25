import { readReflogs, valuesBeforeReflog, type ReflogEntry } from '../git/reflog';
import type { Repository } from '../git/repository';
import { unique } from '../support/collections';

/** A value that a ref has had, and since when. One from before the reflog has no message. */
export type PastValue = Pick<ReflogEntry, 'sha' | 'time' | 'message'>;

/** Every value that each ref is known to have had, the current one first. */
export async function pastValues(
  repo: Repository,
  refs: readonly string[],
): Promise<Map<string, PastValue[]>> {
  const names = unique(refs);
  const [logs, current] = await Promise.all([
    readReflogs(repo.git, names),
    Promise.all(names.map(repo.readRef)),
  ]);
  const earliest = await valuesBeforeReflog(repo.git, [...logs.keys()]);
  const unlogged = (sha: string | undefined, neighbour: PastValue | undefined): PastValue[] =>
    sha === undefined || sha === neighbour?.sha ? [] : [{ sha, time: 0, message: '' }];
  return new Map(
    names.map((ref, index) => {
      const log = logs.get(ref) ?? [];
      return [
        ref,
        [
          ...unlogged(current[index]?.sha, log[0]),
          ...log,
          ...unlogged(earliest.get(ref)?.[0], log.at(-1)),
        ],
      ];
    }),
  );
}

/** From when a branch's reflog is whole: 0 if it reaches the branch's birth, Infinity if there is none. */
export function wholeSince(values: readonly PastValue[]): number {
  const oldest = values.findLast(({ time }) => time > 0);
  if (!oldest) return Infinity;
  return /^(branch: Created|clone:|commit \(initial\))/.test(oldest.message) ? 0 : oldest.time;
}
