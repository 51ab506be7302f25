import { existsSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { once } from '../../support/memo';

const found = new Map<string, string | undefined>();

/**
 * The file to start for a program's name. Given a bare name, Windows looks in the current folder
 * before PATH, and that is a work tree, where a stranger's branch can put a `git.exe`. A relative
 * folder on PATH is passed over for the same reason.
 */
export function programPath(name: string): string {
  if (basename(name) !== name) return name;
  // Without a PATH, systems other than Windows search these two.
  const { PATH = '/usr/bin:/bin' } = process.env;
  const path = once(found, `${name} ${PATH}`, () => search(name, PATH));
  // Starting a path that does not exist fails as a missing program should, with ENOENT.
  return path ?? join(dirname(process.execPath), 'not-on-path', name);
}

function search(name: string, searchPath: string): string | undefined {
  // Windows allows quotes round a folder.
  const folders = searchPath
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder));
  for (const file of process.platform === 'win32' ? [`${name}.exe`, `${name}.cmd`] : [name]) {
    const folder = folders.find((folder) => isExecutable(join(folder, file)));
    if (folder !== undefined) return join(folder, file);
  }
  return undefined;
}

/** Windows has no run bits; there, any file counts. */
export function isExecutable(path: string): boolean {
  if (!existsSync(path)) return false;
  const stats = statSync(path);
  return stats.isFile() && (process.platform === 'win32' || (stats.mode & 0o111) !== 0);
}
