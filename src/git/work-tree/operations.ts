import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../support/errors';
import { lookUpObjects } from '../objects/cat-file';
import type { Repository } from '../repository';

/** What each command leaves in the Git directory while it waits for the user. */
const MARKERS = [
  ['rebase-apply/applying', 'am'],
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['sequencer', 'cherry-pick'],
  ['BISECT_START', 'bisect'],
] as const;

export type Operation = (typeof MARKERS)[number][1];

/** The Git command that has stopped half-way in this work tree. */
export async function operationInProgress({
  git,
  gitDir,
}: Repository): Promise<Operation | undefined> {
  // Under reftable these two are refs, and no files.
  const refs = existsSync(join(gitDir, 'reftable')) ? ['CHERRY_PICK_HEAD', 'REVERT_HEAD'] : [];
  const heads = await lookUpObjects(git, refs);
  return MARKERS.find(([name]) => heads.get(name) ?? existsSync(join(gitDir, name)))?.[1];
}

/** For a command that moves a branch. */
export async function requireNoOperation(
  repo: Repository,
  advice = 'Finish it or abort it, then run this again.',
): Promise<void> {
  const operation = await operationInProgress(repo);
  if (operation === undefined) return;
  throw new UserError(`a \`git ${operation}\` is in progress; nothing was changed`, [advice]);
}
