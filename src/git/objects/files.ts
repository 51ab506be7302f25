import type { Git } from '../run/runner';

export interface TreeEntry {
  path: string;
  id: string;
  isRegularFile: boolean;
}

/** Those of the paths that exist in a commit. */
export async function findInCommit(
  git: Git,
  commit: string,
  paths: readonly string[],
): Promise<TreeEntry[]> {
  const entries: TreeEntry[] = [];
  await git.eachRecord(['ls-tree', '-z', '--full-tree', commit, '--', ...paths], '\0', (entry) => {
    entries.push(parseTreeEntry(entry));
  });
  return entries;
}

function parseTreeEntry(entry: string): TreeEntry {
  const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(entry) ?? [];
  return { path, id, isRegularFile: mode.startsWith('100') };
}

export async function blobSize(git: Git, id: string): Promise<number> {
  return Number(await git.text(['cat-file', '-s', id]));
}

export function readBlob(git: Git, id: string): Promise<Buffer> {
  return git.bytes(['cat-file', 'blob', id]);
}
