import { filesBetween } from '../git/changes/diff';
import type { FileChange } from '../git/changes/raw-diff';
import type { Git } from '../git/run/runner';

/**
 * What one side of a merge has changed. After cross merges there are several merge bases, and a
 * change is the side's own only if it differs from every one of them.
 */
export async function changesSince(
  git: Git,
  bases: readonly string[],
  tip: string,
): Promise<FileChange[]> {
  if (bases.includes(tip)) return [];
  const [first = [], ...others] = await Promise.all(
    bases.map((base) => filesBetween(git, base, tip)),
  );
  const otherPaths = others.map((files) => new Set(files.map(({ path }) => path)));
  return first.filter(({ path }) => otherPaths.every((paths) => paths.has(path)));
}

/** Each rename as a deletion and an addition, which is what it is to a work tree. */
export function splitRenames(changes: readonly FileChange[]): FileChange[] {
  return changes.flatMap(({ from, ...change }) =>
    from === undefined
      ? [change]
      : [
          { ...change, status: 'D', path: from },
          { ...change, status: 'A' },
        ],
  );
}
