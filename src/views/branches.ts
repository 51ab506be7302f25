import { readCommits, type Commit } from '../git/history/commits';
import { selectTips } from '../git/history/merge-bases';
import {
  MOST_SHOW_BRANCH_REFS,
  showBranch,
  type Placement,
  type WalkOptions,
} from '../git/history/show-branch';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { upstreamStates, type UpstreamState } from '../git/refs/upstream-states';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { unique } from '../support/collections';
import { namedBranch, type Column } from './branch-columns';
import { wideMatrix } from './wide-matrix';

export type MatrixMode = 'matrix' | 'list' | 'merge-base' | 'independent';

export interface Heading extends Column {
  caption: string;
  current: boolean;
  state?: UpstreamState;
}

export interface Matrix {
  mode: MatrixMode;
  headings: Heading[];
  rows: (Commit & Placement)[];
}

export async function branchMatrix(
  repo: Repository,
  columns: readonly Column[],
  mode: MatrixMode,
  options: WalkOptions,
): Promise<Matrix> {
  const { git } = repo;
  const [placements, states, branch] = await Promise.all([
    place(git, columns, mode, options),
    upstreamStates(git),
    currentBranch(repo),
  ]);
  const shas = unique([...columns, ...placements].map(({ sha }) => sha));
  const commits = new Map((await readCommits(git, shas)).map((commit) => [commit.sha, commit]));

  const headings = columns.map(async (column) => {
    const name = namedBranch(column.name);
    // A tag of the same name is not that branch.
    const isBranch = (await repo.readRef(HEADS + name))?.sha === column.sha;
    return {
      ...column,
      caption: column.caption ?? commits.get(column.sha)?.subject ?? '',
      current: branch === undefined ? name === 'HEAD' : isBranch && name === branch,
      state: isBranch ? states.get(HEADS + name) : undefined,
    };
  });
  const rows = placements.flatMap((placement) => {
    const commit = commits.get(placement.sha);
    return commit ? [{ ...commit, ...placement }] : [];
  });
  return { mode, headings: await Promise.all(headings), rows };
}

async function place(
  git: Git,
  columns: readonly Column[],
  mode: MatrixMode,
  options: WalkOptions,
): Promise<Placement[]> {
  if (mode === 'list' || columns.length === 0) return [];
  if (mode === 'matrix') {
    // A suffix such as ~2 cannot follow every revision: `:/text` would take it as more text.
    const tips = columns.map(({ name, sha }) => ({
      sha,
      name: /^[^\s:]+$/.test(name) ? name : sha,
    }));
    const gitCanAnswer =
      unique(tips.map(({ name }) => name)).length === tips.length &&
      tips.length <= MOST_SHOW_BRANCH_REFS;
    return (gitCanAnswer ? showBranch : wideMatrix)(git, tips, options);
  }
  const shas = await selectTips(git, mode, unique(columns.map(({ sha }) => sha)));
  return shas.map((sha) => ({
    sha,
    name: columns.find((column) => column.sha === sha)?.name ?? sha,
    on: columns.map((column) => mode === 'merge-base' || column.sha === sha),
  }));
}
