import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** For files whose absence and whose damage mean the same: there is nothing to learn from them. */
export function readIfPossible(
  path: string,
  encoding: BufferEncoding = 'utf8',
): string | undefined {
  try {
    // Most of them are absent, and asking is far quicker than Node's error.
    return existsSync(path) ? readFileSync(path, encoding) : undefined;
  } catch {
    return undefined;
  }
}

/** Readers see the old content or the new one, so nobody needs a lock. */
export function writeAtomically(path: string, content: string | Buffer, mode?: number): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { mode });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Every file of that name in a folder of PATH, in order. */
export function findOnPath(name: string): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));
}
