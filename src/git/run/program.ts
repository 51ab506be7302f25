import { existsSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';

/**
 * The file to start for a program's name. Given a bare name, Windows looks in the current folder
 * before PATH, and that is a work tree, where a stranger's branch can put a `git.exe`. A relative
 * folder on PATH is passed over for the same reason.
 */
export function programPath(name: string): string {
  if (basename(name) !== name) return name;
  const isWindows = process.platform === 'win32';
  // Windows allows quotes round a folder. Without a PATH, other systems search these two.
  const folders = (process.env.PATH ?? '/usr/bin:/bin')
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder));
  const found = (isWindows ? [`${name}.exe`, `${name}.cmd`] : [name])
    .flatMap((file) => folders.map((folder) => join(folder, file)))
    .find(isExecutable);
  // Starting a path that does not exist fails as a missing program should, with ENOENT.
  return found ?? join(dirname(process.execPath), 'not-on-path', name);
}

/** Windows has no run bits; there, any file counts. */
export function isExecutable(path: string): boolean {
  if (!existsSync(path)) return false;
  const stats = statSync(path);
  return stats.isFile() && (process.platform === 'win32' || (stats.mode & 0o111) !== 0);
}
