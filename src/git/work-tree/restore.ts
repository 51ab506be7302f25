import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../repository';
import { statOnDisk } from './uncommitted';
import { quotePath } from './update-index';

/**
 * Makes some paths as a commit or tree has them, in the index and on disk. `git restore` would fail
 * on one that is unmerged or untracked, and that the source lacks.
 */
export async function restorePaths(
  repo: Repository,
  source: string,
  paths: readonly string[],
): Promise<void> {
  if (paths.length === 0) return;
  const { git, root = '' } = repo;
  await git.text(['reset', '--quiet', '--pathspec-from-file=-', source], {
    input: paths.map(quotePath),
    env: { GIT_LITERAL_PATHSPECS: '1' },
  });
  for (const path of paths) {
    if (statOnDisk(repo, path)?.isDirectory() === false) rmSync(join(root, path));
  }
  // `H` marks an entry that belongs on disk, as one outside a sparse checkout does not.
  const entries = new Set((await git.text(['ls-files', '-z', '-t'])).split('\0'));
  await git.text(['checkout-index', '--force', '--index', '--stdin'], {
    input: paths.filter((path) => entries.has(`H ${path}`)).map(quotePath),
    prompts: true,
  });
}
