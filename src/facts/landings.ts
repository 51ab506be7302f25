import { isPush, readReflogs } from '../git/refs/reflog';
import { findRemote, trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { RescuePoint } from '../state/rescue-points';
import { present, unique } from '../support/collections';

/**
 * Whether each point's push went through, which the hook that recorded it could not know. Git notes
 * a push that lands in the tracking ref; where there is none, as for a tag, the answer is undefined.
 */
export async function landings(
  repo: Repository,
  points: readonly RescuePoint[],
): Promise<(boolean | undefined)[]> {
  const refs = points.map(({ remote, ref }) => trackingRef(findRemote(repo.config, remote), ref));
  const [logs, tips] = await Promise.all([
    readReflogs(repo.git, unique(present(refs))),
    Promise.all(refs.map(async (ref) => (ref === undefined ? undefined : repo.readRef(ref)))),
  ]);
  return points.map(({ replacement, time }, index) => {
    if (!tips[index]) return undefined;
    const since = (logs.get(refs[index] ?? '') ?? []).filter((entry) => entry.time > time - 1000);
    if (since.some((entry) => entry.sha === replacement && isPush(entry))) {
      return true;
    }
    // A deletion that lands takes the reflog with it, so a later entry may be of a new branch.
    const isUntouched =
      replacement === undefined ? since.length === 0 : logs.has(refs[index] ?? '');
    return isUntouched ? false : undefined;
  });
}
