import type { Git } from '../run/runner';

export interface ListedFile {
  path: string;
  id: string;
  /** Its mode and id, as a raw diff gives them. */
  entry: string;
}

/** Hands over every file of a commit, so that a large tree is never in memory. */
export async function eachFileIn(
  git: Git,
  commit: string,
  onFile: (file: ListedFile) => unknown,
): Promise<void> {
  await git.eachRecord(['ls-tree', '-r', '-z', '--full-tree', commit], '\0', (record) => {
    const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(record) ?? [];
    onFile({ path, id, entry: `${mode} ${id}` });
  });
}
