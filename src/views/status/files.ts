import type { FileChange } from '../../git/changes/raw-diff';
import { isUnmerged, letterOf, type Uncommitted } from '../../git/work-tree/status';
import { once } from '../../support/memo';
import { blockingPaths } from '../obstacles';
import type { Pull } from './pull';

const COLUMNS = ['uncommitted', 'outgoing', 'incoming'] as const;
type Column = (typeof COLUMNS)[number];

/** A path, with Git's status letter in each column that changes it. */
export interface FileRow extends Partial<Record<Column, string>> {
  path: string;
  /** Its earlier path, where a column has R. */
  from?: string;
  conflict: boolean;
  blocks: boolean;
  /** A pull would replace it without asking. */
  overwritten: boolean;
}

type Change = Pick<FileChange, 'path' | 'status' | 'from'>;

export function fileRows(
  uncommitted: readonly Uncommitted[],
  outgoing: readonly FileChange[],
  { incoming, obstacles, conflictsOnceCommitted }: Pull,
): FileRow[] {
  const rows = new Map<string, FileRow>();
  const rowOf = (path: string): FileRow =>
    once(rows, path, () => ({ path, conflict: false, blocks: false, overwritten: false }));
  const changes: Record<Column, readonly Change[]> = {
    uncommitted: [
      ...uncommitted
        .filter(({ renamedTo }) => renamedTo === undefined)
        .map((file) => ({ path: file.path, status: letterOf(file), from: file.renamedFrom })),
      // `git status` need not have listed these.
      ...obstacles.hidden.map((path) => ({ path, status: 'M' })),
      ...obstacles.untracked.map((path) => ({ path, status: '?' })),
      ...obstacles.overwritten.map((path) => ({ path, status: '!' })),
    ],
    outgoing,
    incoming,
  };
  for (const column of COLUMNS) {
    for (const { path, status, from } of changes[column]) {
      rowOf(path)[column] ??= status;
      rowOf(path).from ??= from;
    }
  }

  const unmerged = uncommitted.filter(isUnmerged).map(({ path }) => path);
  for (const path of [...unmerged, ...conflictsOnceCommitted]) rowOf(path).conflict = true;
  for (const path of [...unmerged, ...blockingPaths(obstacles)]) rowOf(path).blocks = true;
  for (const path of obstacles.overwritten) rowOf(path).overwritten = true;

  // The old name of a renamed file has a row only if there is more to say about it.
  for (const column of COLUMNS) {
    for (const { from = '' } of changes[column]) {
      if (rows.has(from)) rowOf(from)[column] ??= 'D';
    }
  }
  return [...rows.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
