import { listCommits, newest, type Commit } from '../../git/history/commits';
import { foundationOf, Graph } from '../../git/history/graph';
import { commonAncestor } from '../../git/history/merge-bases';
import type { Repository } from '../../git/repository';
import { withScratch } from '../../git/scratch';
import { unique } from '../../support/collections';
import { Changes } from './changes';
import { Copies } from './copies';
import { DroppedWork } from './dropped-work';

/** Bounds on the search for copies. What lies beyond them counts as not found. */
const LONGEST_HISTORY = 30_000;
const MOST_CANDIDATES = 3000;

/** Reads changes in the history between some commits, with the base's, down to where they all meet. */
export async function withChangesAround<T>(
  repo: Repository,
  commits: readonly string[],
  work: (changes: Changes) => Promise<T>,
): Promise<T> {
  const history = await historyAround(repo, commits);
  return withScratch(repo, (scratch) => work(Changes.around(scratch, history)));
}

/**
 * They usually meet at the last of them. In an old project, asking Git where they meet takes as long
 * as the walk itself, so that is left for when the walk shows otherwise.
 */
export async function historyAround(repo: Repository, commits: readonly string[]): Promise<Graph> {
  const from = unique(commits);
  const last = commits.slice(-1);
  const graph = await historyAbove(repo, from, last[0]);
  const above = graph.builtOn(last);
  if (from.every((sha) => above.has(sha))) return graph;
  return historyAbove(repo, from, await commonAncestor(repo.git, from));
}

/** Taken from an earlier walk down to the same commit, if that has it all. */
async function historyAbove(
  { git, memo }: Repository,
  from: readonly string[],
  floor: string | undefined,
): Promise<Graph> {
  const walk = async (): Promise<{ from: readonly string[]; graph: Graph }> => ({
    from,
    graph: new Graph(await listCommits(git, { from, not: [floor] }, newest(LONGEST_HISTORY))),
  });
  const { graph, from: walked } = await memo.of(`history above ${floor ?? 'nothing'}`, walk);
  if (walked === from) return graph;
  const hasAll =
    graph.commits.length < LONGEST_HISTORY && from.every((sha) => sha === floor || graph.get(sha));
  return hasAll ? new Graph(graph.reachableFrom(from)) : (await walk()).graph;
}

/** A copy is most often made soon after the original, and the pusher's own commits are likeliest of all. */
export function likeliestCopies(
  candidates: readonly Commit[],
  [original]: readonly Commit[],
  own: ReadonlySet<string> = new Set(),
): Commit[] {
  const distance = ({ sha, committed }: Commit): number =>
    own.has(sha) ? 0 : Math.abs(committed - (original?.committed ?? committed));
  return candidates.toSorted((a, b) => distance(a) - distance(b)).slice(0, MOST_CANDIDATES);
}

/** Those of the commits, newest first, whose work is not in the history of another. */
export async function missingFrom(
  repo: Repository,
  tip: string,
  commits: readonly Commit[],
): Promise<Commit[]> {
  if (commits.length === 0) return [];
  const builtOn = foundationOf(commits);
  const ids = commits.map(({ sha }) => sha);
  return withChangesAround(repo, [tip, ...ids, ...builtOn], (changes) => {
    const candidates = likeliestCopies(changes.history.between([tip], ids), commits);
    const copies = new Copies(changes, { tips: [tip], candidates, builtOn });
    return new DroppedWork(copies, commits).lostAmong(commits);
  });
}
