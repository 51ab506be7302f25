import type { Repository } from '../git/repository';
import { requireNoOperation } from '../git/work-tree/operations';
import { listKeepRuns } from '../state/keep-runs';
import { UserError } from '../support/errors';
import { isRebasing } from './abort';

export async function requireIdleWorkTree(repo: Repository): Promise<void> {
  if (repo.root === undefined) throw new UserError('keep needs a work tree; run it in one');
  await requireNoOperation(
    repo,
    listKeepRuns(repo).some((run) => isRebasing(repo, run))
      ? 'It is the last run of keep. Finish it with `git rebase --continue`, or take it back with `keep --undo`.'
      : undefined,
  );
}
