import type { Content } from '../../git/changes/content';
import type { Commit } from '../../git/history/commits';

/**
 * A file can be purged from history alone, after a later commit had deleted it. No net change shows
 * that. These are the removed commits that add or delete such a file, which no remaining commit touches.
 */
export async function purgedAmong(
  content: Content,
  removed: readonly Commit[],
  remaining: readonly Commit[],
): Promise<{ adding: Commit[]; deleting: Commit[] }> {
  const files = await Promise.all(removed.map(({ sha }) => content.files(sha)));
  const pathsWith = (letter: string): string[] =>
    files.flat().flatMap(({ status, path }) => (status === letter ? [path] : []));
  const added = new Set(pathsWith('A'));
  const purged = new Set(pathsWith('D').filter((path) => added.has(path)));
  if (purged.size > 0) {
    const touched = await Promise.all(remaining.map(({ sha }) => content.files(sha)));
    for (const { path } of touched.flat()) purged.delete(path);
  }
  const commitsWith = (letter: string): Commit[] =>
    removed.filter((_, index) =>
      files[index]?.some(({ status, path }) => status === letter && purged.has(path)),
    );
  return { adding: commitsWith('A'), deleting: commitsWith('D') };
}
