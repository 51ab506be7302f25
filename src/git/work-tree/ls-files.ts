import { chunks } from '../../support/collections';
import type { Git } from '../run/runner';

/** More than this could overflow a Windows command line. */
const PATHS_PER_COMMAND = 200;

/** The files at or under these paths that are not in the index. A nested repository ends in a slash. */
export async function untrackedAt(
  git: Git,
  paths: readonly string[],
  which: 'ignored' | 'not ignored',
): Promise<string[]> {
  const options = ['--others', '--exclude-standard', ...(which === 'ignored' ? ['--ignored'] : [])];
  const files: string[] = [];
  for (const some of chunks(paths, PATHS_PER_COMMAND)) {
    const args = ['ls-files', '-z', ...options, '--', ...some];
    await git.eachRecord(args, '\0', (path) => files.push(path), {
      env: { GIT_LITERAL_PATHSPECS: '1' },
    });
  }
  return files;
}
