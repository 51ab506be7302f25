// A pull moves a submodule's pointer and not its checkout, so the next `commit -a` moves the pointer back.
import { idIn, movesSubmodule, type FileChange } from '../git/changes/raw-diff';
import type { Commit } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import { peelToCommits } from '../git/objects/cat-file';
import { localOnly } from '../git/remote/local-only';
import { submoduleGit } from '../git/submodule';
import { groupBy, present, unique, uniqueBy } from '../support/collections';
import { RECENT_COMMITS } from './earlier-versions';
import type { NewCommits } from './new-commits';
import type { Revert } from './revert';

/** What a commit changes of one of its parents. */
interface Step {
  commit: Commit;
  parent: string;
  changes: readonly FileChange[];
}

type Move = Omit<Step, 'changes'> & FileChange;
type Pointers = Pick<FileChange, 'before' | 'after'>;

/** The steps are newest first. */
export async function revertsOfPointers(
  news: NewCommits,
  steps: readonly Step[],
): Promise<Revert[]> {
  const allMoves = steps.flatMap(({ commit, parent, changes }) =>
    changes.filter(movesSubmodule).map((change) => ({ commit, parent, ...change })),
  );
  const reverts: (Revert | undefined)[] = [];
  for (const [path, ofPath] of groupBy(allMoves, ({ path }) => path)) {
    // Of the same move made again and again, only the last can stand.
    const moves = uniqueBy(ofPath, ({ before, after }) => before + after);
    const isBack = await goBack(
      news,
      path,
      moves,
      moves.map(({ parent }) => parent),
    );
    for (const move of moves.filter((_, index) => isBack[index])) {
      reverts.push(await revertOf(news, move));
    }
  }
  return present(reverts);
}

/** Undefined if only new commits had moved the pointer further. */
async function revertOf(news: NewCommits, move: Move): Promise<Revert | undefined> {
  const { commit, parent, status, path, before, after } = move;
  const history = await news.published({ from: [parent], paths: [path] }, RECENT_COMMITS);
  const fromEach = history.map(({ changes }) => ({ before: changes?.[0]?.after ?? after, after }));
  const end = (await goBack(news, path, fromEach, [parent])).indexOf(false);
  const undone = end < 0 ? history : history.slice(0, end);
  if (undone.length === 0) return undefined;
  const lost = [{ status, path, before: after, after: before }];
  return {
    commit,
    evidence: 'submodule',
    isCertain: false,
    undone,
    parent,
    base: commit.sha,
    lost,
  };
}

/** For each move of a pointer, whether it goes to an ancestor of the commit that it leaves. */
async function goBack(
  news: NewCommits,
  path: string,
  moves: readonly Pointers[],
  tips: readonly string[],
): Promise<boolean[]> {
  const known = await byAncestry(news, path, moves);
  const order = known.includes(undefined) ? await pointersInOrder(news, path, tips) : [];
  return moves.map(
    ({ before, after }, index) =>
      known[index] ?? (order.includes(after) && order.indexOf(after) < order.indexOf(before)),
  );
}

/** Undefined where the submodule is not checked out, or lacks one of the two commits. */
async function byAncestry(
  { repo }: NewCommits,
  path: string,
  moves: readonly Pointers[],
): Promise<(boolean | undefined)[]> {
  const inside = submoduleGit(repo, path);
  if (!inside) return moves.map(() => undefined);
  const git = localOnly(inside);
  const pairs = moves.map(({ before, after }) => [idIn(before), idIn(after)] as const);
  const commits = await peelToCommits(git, unique(pairs.flat()));
  const here = pairs.filter((pair) => pair.every((id) => commits.get(id)));
  const bases = await mergeBases(git, here);
  const basesOf = new Map(here.map((pair, index) => [pair, bases[index]]));
  return pairs.map((pair) => pair[0] !== pair[1] && basesOf.get(pair)?.includes(pair[1]));
}

/**
 * The order in which the project first pointed at each commit stands in for their ancestry. The Action
 * has no other: it would have to take a submodule's address from the very commits that it judges.
 */
async function pointersInOrder(
  news: NewCommits,
  path: string,
  tips: readonly string[],
): Promise<string[]> {
  const published = await news.published({ from: tips, paths: [path] }, RECENT_COMMITS);
  const moves = [...news.reachableFrom(tips), ...published]
    .flatMap(({ changes = [] }) => changes)
    .filter((change) => change.path === path);
  return unique(moves.toReversed().flatMap(({ before, after }) => [before, after]));
}
