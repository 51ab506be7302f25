import { statSync } from 'node:fs';
import { join } from 'node:path';
import { localOnly } from '../remote/local-only';
import type { Repository } from '../repository';

/** Deflate cannot shrink anything by more than this. */
const BEST_COMPRESSION = 1032;
/** Beyond this, Git answers for them all sooner than their files are looked at. */
const MOST_FILES = 200;

/** The sizes of those blobs that are here and are over a limit. Downloads nothing. */
export async function sizesOver(
  { git, objectsDir }: Repository,
  ids: readonly string[],
  limit: number,
): Promise<Map<string, number>> {
  // New objects are usually loose, and a small file proves a small object without asking Git.
  const isDoubtful = (id: string): boolean => {
    const loose = statSync(join(objectsDir, id.slice(0, 2), id.slice(2)), {
      throwIfNoEntry: false,
    });
    return !loose || loose.size * BEST_COMPRESSION > limit;
  };
  const doubtful = ids.length > MOST_FILES ? ids : ids.filter(isDoubtful);
  const sizes = new Map<string, number>();
  if (doubtful.length === 0) return sizes;
  const local = localOnly(git);
  // Unlike `cat-file`, this passes over what a partial clone lacks on every version of Git.
  const filter = [
    `--filter=blob:limit=${limit + 1}`,
    '--filter-provided-objects',
    '--filter-print-omitted',
  ];
  const omitted = await local.lines(
    [
      'rev-list',
      '--objects',
      '--quiet',
      '--ignore-missing',
      '--missing=allow-any',
      ...filter,
      '--stdin',
    ],
    { input: doubtful },
  );
  const input = omitted.map((line) => line.slice(1));
  if (input.length === 0) return sizes;
  const lines = await local.lines(['cat-file', '--batch-check=%(objectsize)'], { input });
  return new Map(input.map((id, index) => [id, Number(lines[index])]));
}
