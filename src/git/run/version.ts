import { statSync } from 'node:fs';
import { UserError } from '../../support/errors';
import { cached } from '../../support/user-cache';
import { programPath } from './program';
import type { Git } from './runner';

const OLDEST = { major: 2, minor: 39 };

/** The version, if it is recent enough. A program file that has passed once is not started for it again. */
export async function requireGitVersion(git: Git): Promise<string> {
  const path = programPath('git');
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file) return askVersion(git);
  return cached('git', `${path} ${file.size} ${file.ctimeMs}`, () => askVersion(git));
}

export async function askVersion(git: Git): Promise<string> {
  const banner = await git.text(['version']);
  const [version = banner, major, minor] = /(\d+)\.(\d+)\S*/.exec(banner) ?? [];
  if ((Number(major) - OLDEST.major || Number(minor) - OLDEST.minor) >= 0) return version;
  throw new UserError(
    `Git ${version} is too old; install Git ${OLDEST.major}.${OLDEST.minor} or later`,
  );
}
