import type { FileChange } from '../git/changes/raw-diff';
import type { MergeResult } from '../git/merge/result';
import type { Repository } from '../git/repository';
import { droppedAndIgnored } from '../git/work-tree/check-ignore';
import { checkoutChanges, stagedPaths, unmergedPaths } from '../git/work-tree/uncommitted';
import { setIndexEntries } from '../git/work-tree/update-index';
import { requireNone, workInTheWay } from '../keep/move-branch';
import { unique } from '../support/collections';
import { UserError } from '../support/errors';
import { someOf } from '../support/words';
import { commitOf, patchOf } from './patch';
import type { Target } from './target';

/** Leaves a cherry-pick for the user to finish, and resolves to its unmerged files. */
export async function stopAtConflicts(
  repo: Repository,
  { branch = '', isCheckedOut, tip }: Target,
  { source, lost, message }: { source: string; lost: readonly FileChange[]; message: string },
  merged: MergeResult,
): Promise<string[]> {
  const { git } = repo;
  const conflicts = merged.conflicts.map(({ path }) => path);
  if (!isCheckedOut) {
    throw new UserError(
      `the work conflicts with yours in ${someOf(conflicts)}; nothing was changed`,
      [`Switch to ${branch}, then run restore again.`],
    );
  }
  const changes = await checkoutChanges(git, tip, merged.tree);
  // A cherry-pick starts only from a clean index, and would overwrite an ignored file.
  const atStake = [...changes, ...lost];
  requireNone([
    ...(await stagedPaths(git, tip)),
    ...(await workInTheWay(repo, tip, atStake, new Set())),
  ]);

  // It would also delete a file such as `.env` that the work stops tracking, so only the index drops that.
  const staying = await droppedAndIgnored(repo, changes, merged.tree);
  const patch = await patchOf(
    repo,
    source,
    lost.filter(({ path }) => !staying.includes(path)),
  );
  const pick = await commitOf(repo, patch, message);
  await git.text(['cherry-pick', pick], {
    exitCodes: [0, 1],
    config: ['submodule.recurse=false'],
    prompts: true,
  });
  const dropped = changes.filter(({ path }) => staying.includes(path));
  await setIndexEntries(
    git,
    dropped.map(({ path, after }) => ({ path, entry: after })),
  );
  return unique([...conflicts, ...(await unmergedPaths(git))]);
}
