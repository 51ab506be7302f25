import { statSync } from 'node:fs';
import { UserError } from '../support/errors';
import { findOnPath } from '../support/files';
import { cached } from '../support/user-cache';
import type { Git } from './runner';

const OLDEST = { major: 2, minor: 39 };

/** The version, if it is recent enough. A program file that has passed once is not started for it again. */
export async function requireGitVersion(git: Git): Promise<string> {
  const [path] = findOnPath(process.platform === 'win32' ? 'git.exe' : 'git');
  if (path === undefined) return askVersion(git);
  const { size, ctimeMs } = statSync(path);
  return cached('git', `${path} ${size} ${ctimeMs}`, () => askVersion(git));
}

export async function askVersion(git: Git): Promise<string> {
  const banner = await git.text(['version']);
  const [version = banner, major, minor] = /(\d+)\.(\d+)\S*/.exec(banner) ?? [];
  if ((Number(major) - OLDEST.major || Number(minor) - OLDEST.minor) >= 0) return version;
  throw new UserError(
    `Git ${version} is too old; install Git ${OLDEST.major}.${OLDEST.minor} or later`,
  );
}
