import type { Git } from '../run/runner';

/** A path, and its mode and object id as a raw diff gives them. Mode 0 takes it out of the index. */
export interface IndexEntry {
  path: string;
  entry: string;
}

/** Changes the index alone, and no file on disk. */
export async function setIndexEntries(git: Git, entries: readonly IndexEntry[]): Promise<void> {
  if (entries.length === 0) return;
  await git.text(['update-index', '--index-info'], {
    input: entries.map(({ path, entry }) => `${entry}\t${quotePath(path)}`),
  });
}

/** Git's plumbing takes a file for edited until the index has its current time stamps. */
export async function refreshIndex(git: Git): Promise<void> {
  await git.text(['update-index', '--unmerged', '--ignore-submodules', '--refresh'], {
    exitCodes: [0, 1],
  });
}

/** As Git reads a path on a line of input. */
export function quotePath(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
