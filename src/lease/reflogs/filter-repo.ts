import { join } from 'node:path';
import { lookUpObjects } from '../../git/objects/cat-file';
import { unlessZero } from '../../git/refs/names';
import type { Repository } from '../../git/repository';
import { present } from '../../support/collections';
import { readIfPossible } from '../../support/files';

/**
 * git-filter-repo erases the reflogs, but lists what it made of each commit. A commit that it
 * pruned became nothing.
 */
export async function filteredCommits({
  git,
  commonDir,
}: Repository): Promise<Map<string, string | undefined>> {
  const text = readIfPossible(join(commonDir, 'filter-repo', 'commit-map')) ?? '';
  const lines = [...text.matchAll(/^([0-9a-f]{40,64}) ([0-9a-f]{40,64})\r?$/gm)];
  const pairs = lines.map(([, old = '', result = '']) => [old, unlessZero(result)] as const);
  const here = await lookUpObjects(git, present(pairs.map(([, result]) => result)));
  return new Map(pairs.filter(([, result]) => result === undefined || here.get(result)));
}
