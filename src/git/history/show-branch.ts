import { peelToCommits } from '../objects/cat-file';
import type { Git } from '../run/runner';

/** `git show-branch` keeps one bit for each ref in a word that has other uses too. */
export const MOST_SHOW_BRANCH_REFS = 26;

export interface WalkOptions {
  more: number;
  order: 'topo-order' | 'date-order';
  sparse: boolean;
  topics: boolean;
}

export interface Tip {
  name: string;
  sha: string;
}

export interface Placement {
  sha: string;
  /** A name that Git resolves, such as `topic~2`. */
  name: string;
  /** For each tip, whether it has this commit. */
  on: boolean[];
}

export async function showBranch(
  git: Git,
  tips: readonly Tip[],
  options: WalkOptions,
): Promise<Placement[]> {
  const { more, order, sparse, topics } = options;
  const flags = [`--more=${more}`, `--${order}`, '--no-color', ...(sparse ? ['--sparse'] : [])];
  // With a single ref, --topics would add every branch.
  if (topics && tips.length > 1) flags.push('--topics');
  const lines = await git.lines(['show-branch', ...flags, '--', ...tips.map(({ name }) => name)], {
    config: ['i18n.logOutputEncoding=UTF-8'],
  });

  // One ref has no header and no marks. Several have a line each, then a rule.
  const marksWidth = tips.length > 1 ? tips.length + 1 : 0;
  const rows = lines.slice(marksWidth).map((line) => ({
    name: line.slice(marksWidth + 1, line.indexOf('] ', marksWidth)),
    on: tips.map((_, index) => marksWidth === 0 || line[index] !== ' '),
  }));
  const ids = await peelToCommits(
    git,
    rows.map(({ name }) => name),
  );
  return rows.map((row) => ({ ...row, sha: ids.get(row.name) ?? '' }));
}
