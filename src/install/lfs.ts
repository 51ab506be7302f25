import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Repository } from '../git/repository';
import { runAttached } from '../git/run/process';
import { UserError } from '../support/errors';
import { readIfPossible } from '../support/files';

/**
 * Git LFS installs its pre-push hook only where there is none, and says nothing otherwise. With ours
 * in that place, a push would send pointers to files that never leave this machine.
 */
export async function uploadLfsObjectsIfNobodyDoes(
  repo: Repository,
  hookArguments: readonly string[],
  input: string,
): Promise<void> {
  const { config, commonDir } = repo;
  const storage = resolve(commonDir, config.get('lfs.storage') ?? 'lfs');
  if (config.get('filter.lfs.clean') === undefined || !existsSync(join(storage, 'objects'))) return;
  const { hookChain } = await import('./hook-chain');
  // Lefthook calls Git LFS by itself.
  const uploads = /^[^#\n]*(\blfs["']? +pre-push|\blefthook\b)/m;
  if (hookChain(repo, 'pre-push').some((path) => uploads.test(readIfPossible(path) ?? ''))) return;
  if ((await runAttached('git', ['lfs', 'pre-push', ...hookArguments], { input })) !== 0) {
    throw new UserError('push refused: `git lfs pre-push` could not upload the large files');
  }
}
