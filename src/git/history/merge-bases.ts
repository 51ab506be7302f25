import { chunks } from '../../support/collections';
import type { Git } from '../run/runner';

const PAIRS_PER_COMMAND = process.platform === 'win32' ? 200 : 2000;

/** The merge bases of each pair. Unlike `merge-base`, `rev-parse a...b` takes many pairs at once. */
export async function mergeBases(
  git: Git,
  pairs: readonly (readonly [string, string])[],
): Promise<string[][]> {
  const bases: string[][] = [];
  for (const batch of chunks(pairs, PAIRS_PER_COMMAND)) {
    const output = await git.text(['rev-parse', ...batch.map(([a, b]) => `${a}...${b}`), '--']);
    // For each pair: its two ids, then a line that starts with ^ for each base.
    for (const [, lines = ''] of output.matchAll(/\w+\n\w+\n((?:\^\w+\n)*)/g)) {
      bases.push(lines.match(/\w+/g) ?? []);
    }
  }
  return bases;
}

/** A commit that all of these descend from, if there is one. */
export async function commonAncestor(
  git: Git,
  shas: readonly string[],
): Promise<string | undefined> {
  let level = [...shas];
  while (level.length > 1) {
    const bases = await Promise.all(
      chunks(level, PAIRS_PER_COMMAND).map((batch) =>
        git.text(['merge-base', '--octopus', ...batch], { exitCodes: [0, 1] }),
      ),
    );
    if (bases.includes('')) return undefined;
    level = bases;
  }
  return level[0];
}

export async function selectTips(
  git: Git,
  which: 'merge-base' | 'independent',
  shas: readonly string[],
): Promise<string[]> {
  const mode = which === 'merge-base' ? ['--all', '--octopus'] : ['--independent'];
  return git.lines(['merge-base', ...mode, ...shas], { exitCodes: [0, 1] });
}
