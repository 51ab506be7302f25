// Whether the base has taken a branch's work, and still has it. Downloads nothing.
import type { Content } from '../git/changes/content';
import { eachChange } from '../git/changes/diff';
import {
  listCommits,
  listWithChanges,
  newest,
  readCommits,
  type Commit,
} from '../git/history/commits';
import { foundationOf, Graph } from '../git/history/graph';
import type { ReflogEntry } from '../git/refs/reflog';
import { localOnly } from '../git/remote/local-only';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { withScratch } from '../git/scratch';
import { groupBy, partition, present, unique } from '../support/collections';
import type { Taking } from './copied-work';

/** A commit that the branch once ended in. */
export interface BranchTip {
  sha: string;
  wasMadeOnBranch: boolean;
}

export type TakenTip = Taking & { sha: string };

/** An ordinary push may pay for these walks, so each stops here. */
export const FARTHEST = 1000;
export const NEWEST_FIRST = newest(FARTHEST);

/** More than this could overflow a Windows command line. */
const MOST_PATHS = 100;

export function isCommitMade({ message }: ReflogEntry): boolean {
  return /^(commit|cherry-pick|revert|am)\b/.test(message);
}

/** Those of the tips that the base has taken. Both lists are newest first. */
export async function takenTips(
  repo: Repository,
  base: string,
  tips: readonly BranchTip[],
): Promise<TakenTip[]> {
  const from = tips.map(({ sha }) => sha).filter((sha) => sha !== base);
  const branch = new Graph(await listWithChanges(repo.git, { from, not: [base] }, NEWEST_FIRST));
  if (branch.commits.length === FARTHEST) return [];
  const [outside, inside] = partition(tips, ({ sha }) => branch.get(sha) !== undefined);
  const [copied, merged] = await Promise.all([
    copiedTips(repo, base, branch, outside),
    Promise.all(inside.map((tip) => mergedTip(repo, base, tip))),
  ]);
  return [...copied, ...present(merged)];
}

/** For a tip in the base's history. */
async function mergedTip(
  repo: Repository,
  base: string,
  { sha, wasMadeOnBranch }: BranchTip,
): Promise<TakenTip | undefined> {
  if (sha === base) return wasMadeOnBranch ? { sha } : undefined;
  const theirs = await listCommits(repo.git, { from: [base], not: [sha] }, NEWEST_FIRST);
  if (theirs.length === FARTHEST) return undefined;
  const merge = mergeThatBrought(new Graph(theirs), base, sha);
  // After a fast-forward, history cannot tell a merged branch from one that only starts at the base.
  if (!merge && !wasMadeOnBranch) return undefined;

  const [work] = merge ? [merge] : await readCommits(repo.git, [sha]);
  const { isReverted } = await import('./copied-work');
  const isUndone =
    work && (await withContent(repo, (content) => isReverted(content, work, { base, theirs })));
  return isUndone ? undefined : { sha, by: merge };
}

/** The base's commit that brought the tip in from the side. Undefined if the tip is on its own line. */
export function mergeThatBrought(graph: Graph, base: string, tip: string): Commit | undefined {
  const withTip = graph.builtOn([tip]);
  let sha = base;
  for (let commit = graph.get(sha); commit && sha !== tip; commit = graph.get(sha)) {
    sha = commit.parents[0] ?? '';
    if (!withTip.has(sha)) return commit;
  }
  return undefined;
}

/** For tips that the base can have taken only as a squash, or as rebased commits. */
async function copiedTips(
  repo: Repository,
  base: string,
  branch: Graph,
  tips: readonly BranchTip[],
): Promise<TakenTip[]> {
  const changed = tips
    .map(({ sha }) => ({ tip: sha, own: branch.reachableFrom([sha]) }))
    .map((side) => ({ ...side, paths: changedPaths(side.own) }))
    .filter(({ paths }) => paths.length > 0);
  const oldest = changed.at(-1);
  if (!oldest || !(await mayHaveAny(repo, base, branch, changed))) return [];

  // The base cannot have the work without having touched its files, which settles most pushes.
  const theirs = await commitsTouching(repo.git, base, oldest.tip, pathsIn(branch.commits));
  const touched = new Set(pathsIn(theirs));
  const likely = changed.filter(({ paths }) => paths.every((path) => touched.has(path)));
  if (likely.length === 0) return [];

  const { findCopy } = await import('./copied-work');
  return withContent(repo, async (content) => {
    const taken = likely.map(async ({ tip, own }) => {
      const copy = await findCopy(content, { tip, own, base, theirs });
      return copy && { sha: tip, ...copy };
    });
    return present(await Promise.all(taken));
  });
}

/** Spares the walk over a busy base. A file that is as at the fork has none of the work. */
async function mayHaveAny(
  repo: Repository,
  base: string,
  branch: Graph,
  versions: readonly { tip: string; own: readonly Commit[]; paths: readonly string[] }[],
): Promise<boolean> {
  // The base may have moved or removed a new file since, which leaves no trace in that diff.
  const changes = branch.commits.flatMap(({ changes = [] }) => changes);
  const possible = new Set(changes.filter(({ status }) => status === 'A').map(({ path }) => path));
  const coversAny = (): boolean =>
    versions.some(({ paths }) => paths.every((path) => possible.has(path)));
  const [fork, ...others] = foundationOf(branch.commits);
  if (fork === undefined || others.length > 0 || coversAny()) return true;
  await eachChange(repo.git, [`${base} ${fork}`], (_, { path }) => possible.add(path));
  if (!coversAny()) return false;

  // The base has changed the same files, most likely in other lines.
  const { lacksAllOf } = await import('./copied-work');
  const lacking = await withContent(repo, (content) =>
    Promise.all(versions.map((version) => lacksAllOf(content, { ...version, base }))),
  );
  return lacking.includes(false);
}

function commitsTouching(
  git: Git,
  base: string,
  tip: string,
  paths: readonly string[],
): Promise<Commit[]> {
  const range = { from: [base], not: [tip], paths: paths.length > MOST_PATHS ? [] : paths };
  return listWithChanges(git, range, [...NEWEST_FIRST, '--no-merges']);
}

function pathsIn(commits: readonly Commit[]): string[] {
  return unique(commits.flatMap(({ changes = [] }) => changes.map(({ path }) => path)));
}

/** The files that end up other than they began. */
export function changedPaths(commits: readonly Commit[]): string[] {
  const byPath = groupBy(
    commits.flatMap(({ changes = [] }) => changes),
    ({ path }) => path,
  );
  return [...byPath]
    .filter(([, changes]) => changes[0]?.after !== changes.at(-1)?.before)
    .map(([path]) => path);
}

async function withContent<T>(
  repo: Repository,
  work: (content: Content) => Promise<T>,
): Promise<T> {
  const { Content } = await import('../git/changes/content');
  const local = { ...repo, git: localOnly(repo.git) };
  return withScratch(local, (scratch) => work(new Content(scratch)));
}
