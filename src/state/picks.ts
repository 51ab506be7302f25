// Release 0.1 noted each commit that `keep` handed to `git cherry-pick`. Nothing writes these now.
import type { Repository } from '../git/repository';
import { listState, readState, statePath } from './store';

/** The commits that were picked, each with when. */
export function listPicks(repo: Repository): Map<string, number> {
  return new Map(
    listState(statePath(repo, 'picked')).flatMap((sha) => {
      const { time } = readState(statePath(repo, 'picked', sha));
      return typeof time === 'number' ? [[sha, time]] : [];
    }),
  );
}
