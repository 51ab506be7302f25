import type { Context } from '../../facts/context';
import { listCommits } from '../../git/history/commits';
import { missingObjects } from '../../git/objects/cat-file';
import { unique } from '../../support/collections';

/**
 * In a shallow clone, the parents that are hidden below some tips, downloaded with their history.
 * Without them, what the base has long had looks like a branch's own work. The clone stays shallow.
 */
export async function hiddenAncestors(
  { repo: { git }, network }: Context,
  address: string,
  tips: readonly (string | undefined)[],
): Promise<string[]> {
  const ends = await listCommits(git, { from: tips }, ['--max-parents=0']);
  if (ends.length === 0) return [];
  const lines = await git.lines(['cat-file', '--batch'], { input: ends.map(({ sha }) => sha) });
  const headers = lines.join('\n').matchAll(/ commit \d+\ntree \w+\n((?:parent \w+\n)*)/g);
  const parents = unique([...headers].flatMap(([, list = '']) => list.match(/\w{40,}/g) ?? []));
  const missing = await missingObjects(git, parents);
  if (missing.length === 0) return parents;
  const { failure } = await network.fetchObjects(address, missing);
  return failure === undefined ? parents : [];
}
