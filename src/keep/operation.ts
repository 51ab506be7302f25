import { operationInProgress } from '../git/operations';
import type { Repository } from '../git/repository';
import { listKeepRuns } from '../state/keep-runs';
import { UserError } from '../support/errors';
import { isRebasing } from './abort';

export async function requireNoOperation(repo: Repository): Promise<void> {
  if (repo.root === undefined) throw new UserError('keep needs a work tree; run it in one');
  const operation = await operationInProgress(repo);
  if (operation === undefined) return;
  throw new UserError(`a \`git ${operation}\` is in progress; nothing was changed`, [
    listKeepRuns(repo).some((run) => isRebasing(repo, run))
      ? 'It is the last run of keep. Finish it with `git rebase --continue`, or take it back with `keep --undo`.'
      : 'Finish it or abort it, then run this again.',
  ]);
}
