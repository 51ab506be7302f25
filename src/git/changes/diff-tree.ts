// Many comparisons in one process. Each is a line of input: a commit, which is compared with its
// parent, or a commit and the one to compare it with.
import { isObjectId } from '../refs/names';
import type { Git } from '../run/runner';
import { rawDiffParser, type FileChange } from './raw-diff';

/** With --always, each line of input is answered by its commit's id, even if nothing differs. */
const EACH_LINE = '-r --root --always -z --no-renames --ignore-submodules=none --stdin'.split(' ');
const LITERAL_PATHS = { GIT_LITERAL_PATHSPECS: '1' };

/** The files that differ in each comparison: all, or those among `paths`. Reads no file's content. */
export async function changesOfEach(
  git: Git,
  input: readonly string[],
  paths: readonly string[] = [],
): Promise<FileChange[][]> {
  const found: FileChange[][] = [];
  if (input.length === 0) return found;
  const parse = rawDiffParser((_, change) => found.at(-1)?.push(change));
  let isPath = false;
  const onRecord = (record: string): void => {
    if (!isPath && isObjectId(record)) found.push([]);
    isPath = !isPath && record.startsWith(':');
    parse(record);
  };
  const args = ['diff-tree', '--raw', ...EACH_LINE, '--', ...paths];
  await git.eachRecord(args, '\0', onRecord, { input, env: LITERAL_PATHS });
  return found;
}

/** For each comparison, how many lines of each of `paths` differ. A binary file counts as one. */
export async function changedLinesOfEach(
  git: Git,
  input: readonly string[],
  paths: readonly string[],
): Promise<Map<string, number>[]> {
  const found: Map<string, number>[] = [];
  const onRecord = (record: string): void => {
    const [, added, removed, path] = /^(\S+)\t(\S+)\t(.*)$/s.exec(record) ?? [];
    if (path === undefined) found.push(new Map());
    else found.at(-1)?.set(path, Number(added) + Number(removed) || 1);
  };
  const args = ['diff-tree', '--numstat', '--no-textconv', ...EACH_LINE, '--', ...paths];
  await git.eachRecord(args, '\0', onRecord, { input, env: LITERAL_PATHS });
  return found;
}
