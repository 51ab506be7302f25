import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Repository } from './repository';
import type { Git } from './run/runner';

/** A view of the repository in which new objects are temporary. */
export interface Scratch extends Pick<Repository, 'config' | 'memo'> {
  git: Git;
  directory: string;
}

/** Trial merges write objects. This keeps them out of the repository, which may be read-only. */
export async function withScratch<T>(
  repo: Repository,
  work: (scratch: Scratch) => Promise<T>,
): Promise<T> {
  const directory = mkdtempSync(join(tmpdir(), 'gitpeek-'));
  try {
    mkdirSync(join(directory, 'info'));
    writeFileSync(join(directory, 'info', 'alternates'), `${repo.objectsDir}\n`);
    const git = repo.git.with({
      env: { GIT_OBJECT_DIRECTORY: directory },
      config: ['core.fsync=none', 'gc.auto=0', 'maintenance.auto=false'],
    });
    return await work({ git, directory, config: repo.config, memo: repo.memo });
  } finally {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  }
}
