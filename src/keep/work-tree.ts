// What `keep` must not disturb. Each of these stops it before the first change.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lookUpObjects } from '../git/objects';
import { HEADS } from '../git/ref-names';
import type { Repository } from '../git/repository';
import { chunks, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { someOf } from '../support/words';

const OPERATIONS = [
  ['rebase-apply/applying', 'am'],
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['sequencer', 'cherry-pick'],
  ['BISECT_START', 'bisect'],
] as const;

/** The Git command that has stopped half-way in this work tree. */
export async function operationInProgress({
  git,
  gitDir,
}: Repository): Promise<string | undefined> {
  const byFile = OPERATIONS.find(([name]) => existsSync(join(gitDir, name)))?.[1];
  if (byFile !== undefined) return byFile;
  // Under reftable these two are refs, and no files.
  const heads = await lookUpObjects(git, ['CHERRY_PICK_HEAD', 'REVERT_HEAD']);
  return OPERATIONS.find(([name]) => heads.get(name))?.[1];
}

export async function requireNoOperation(repo: Repository): Promise<void> {
  if (repo.root === undefined) throw new UserError('keep needs a work tree; run it in one');
  const operation = await operationInProgress(repo);
  if (operation === undefined) return;
  throw new UserError(`a \`git ${operation}\` is in progress; nothing was changed`, [
    'Finish it or abort it, then run keep again.',
  ]);
}

export async function requireNotCheckedOut({ git }: Repository, branch: string): Promise<void> {
  const path = await git.text(['for-each-ref', '--format=%(worktreepath)', HEADS + branch]);
  if (path === '') return;
  throw new UserError(`${branch} is checked out in ${path}; nothing was changed`, [
    'Run keep there.',
  ]);
}

/**
 * Unstaged edits can stay in files that the remote's work leaves alone. Git would lose what is
 * staged, and overwrite an ignored file without a word.
 */
export async function requireRoomFor(
  { git, root = '' }: Repository,
  paths: ReadonlySet<string>,
  mustSwitch: boolean,
): Promise<void> {
  const status = await git.text([
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=no',
    '--ignore-submodules=dirty',
  ]);
  const inTheWay = status
    .split('\0')
    .filter(
      (entry) =>
        entry !== '' && (mustSwitch || !entry.startsWith(' ') || paths.has(entry.slice(3))),
    )
    .map((entry) => entry.slice(3));
  const onDisk = [...paths].filter((path) => existsSync(join(root, path)));
  for (const some of chunks(onDisk, 200)) {
    const untracked = await git.text(['ls-files', '-z', '--others', '--', ...some], {
      env: { GIT_LITERAL_PATHSPECS: '1' },
    });
    inTheWay.push(...untracked.split('\0').filter(Boolean));
  }
  if (inTheWay.length === 0) return;
  throw new UserError(`uncommitted work is in the way: ${someOf(inTheWay)}; nothing was changed`, [
    'Commit it, stash it or move it aside, then run keep again.',
  ]);
}

export async function unmergedPaths({ git }: Repository): Promise<string[]> {
  const paths = await git.text(['diff-files', '-z', '--name-only', '--diff-filter=U']);
  return unique(paths.split('\0').filter(Boolean));
}
