import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../support/errors';
import { readIfPossible } from '../../support/files';
import { worktreeGitDirs } from '../location';
import { lookUpObjects } from '../objects/cat-file';
import { branchOf } from '../refs/names';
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

/** A rebase detaches HEAD, so Git lists its branch as checked out nowhere. These are the work trees, by branch. */
export function branchesInRebase({ commonDir }: Repository): Map<string, string> {
  const rebased = new Map<string, string>();
  for (const gitDir of worktreeGitDirs(commonDir)) {
    const read = (name: string): string | undefined =>
      readIfPossible(join(gitDir, name))?.trimEnd();
    const branch = branchOf(read('rebase-merge/head-name') ?? read('rebase-apply/head-name') ?? '');
    if (branch !== undefined) rebased.set(branch, dirname(resolve(gitDir, read('gitdir') ?? '.')));
  }
  return rebased;
}

/** The rebase would fail at its end if the branch had moved. */
export function requireNotRebased(repo: Repository, branch: string): void {
  const path = branchesInRebase(repo).get(branch);
  if (path === undefined) return;
  throw new UserError(`${branch} is being rebased in ${path}; nothing was changed`, [
    'Finish that or abort it, then run this again.',
  ]);
}
