import { cpSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { partition } from '../../support/collections';
import type { Repository } from '../repository';
import type { Scratch } from '../scratch';
import type { Uncommitted } from './status';
import { quotePath } from './update-index';

/** The tree that a commit would have after `git add` of these files. It uses a copy of the index. */
export async function treeAfterAdding(
  repo: Repository,
  scratch: Scratch,
  files: readonly Uncommitted[],
): Promise<string> {
  const index = resolve(process.env.GIT_INDEX_FILE ?? join(repo.gitDir, 'index'));
  const copy = join(scratch.directory, 'index');
  // By the index's own date, Git knows which entries are too recent to trust.
  if (existsSync(index)) cpSync(index, copy, { preserveTimestamps: true, dereference: true });
  const git = scratch.git.with({
    env: { GIT_INDEX_FILE: copy },
    config: [
      // Writing an index would run a hook, and put the shared part of a split one in the Git directory.
      `core.hooksPath=${scratch.directory}`,
      'core.splitIndex=false',
      'core.fsmonitor=false',
      'core.safecrlf=false',
      'index.skipHash=true',
    ],
  });
  const update = async (options: string[], some: readonly Uncommitted[]): Promise<void> => {
    if (some.length === 0) return;
    const input = some.map(({ path }) => quotePath(path));
    await git.text(['update-index', ...options, '--stdin'], { input });
  };
  const [deleted, written] = partition(files, ({ unstaged }) => unstaged === 'D');
  await update(['--force-remove'], deleted);
  await update(['--add', '--replace', '--remove'], written);
  return git.text(['write-tree', '--missing-ok']);
}
