// Takes commits out of a branch. Unlike `git rebase`, it leaves the commits that a merge brought in as
// they are, and loses no file that Git does not have.
import { isMerge, isRoot, listCommits, readCommits, type Commit } from '../git/history/commits';
import { foundationOf, Graph, idsOf } from '../git/history/graph';
import { commonAncestor, selectTips } from '../git/history/merge-bases';
import { requireCommit } from '../git/objects/cat-file';
import { recommit } from '../git/objects/commit-tree';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import type { Repository } from '../git/repository';
import { requireNoOperation } from '../git/work-tree/operations';
import { moveBranch } from '../keep/move-branch';
import { UserError } from '../support/errors';
import { commandId, shortId, someOf } from '../support/words';
import { treeOnParents } from './new-parents';

export interface Dropped {
  /** Undefined for a detached HEAD. */
  branch: string | undefined;
  before: string;
  after: string;
  commits: Commit[];
}

/** The result is worked out first. If that takes a conflict, nothing is changed. */
export async function drop(
  repo: Repository,
  revisions: readonly string[],
  name: string | undefined,
): Promise<Dropped> {
  const { git } = repo;
  await requireNoOperation(repo);
  const branch = name ?? (await currentBranch(repo));
  const before = await requireCommit(git, branch === undefined ? 'HEAD' : HEADS + branch);
  const shas: string[] = [];
  for (const revision of revisions) shas.push(await requireCommit(git, revision));
  const commits = await readCommits(git, shas);

  const floor = await commonAncestor(git, foundationOf(commits));
  const graph = new Graph(await listCommits(git, { from: [before], not: [floor] }));
  for (const commit of commits) requireDroppable(commit, graph, branch ?? 'HEAD');

  const after = await rewriteWithout(repo, graph, idsOf(commits));
  const reason = `gitpeek-check drop: ${someOf(shas.map(shortId))}`;
  await moveBranch(repo, { branch, from: before, to: after, reason });
  return { branch, before, after, commits };
}

function requireDroppable(commit: Commit, graph: Graph, branch: string): void {
  const id = shortId(commit.sha);
  if (isRoot(commit)) throw new UserError(`${id} has no parent to go back to; nothing was changed`);
  if (!graph.get(commit.sha)) throw new UserError(`${id} is not on ${branch}; nothing was changed`);
}

/** The new tip. A merge that is dropped goes with all that it merged. */
async function rewriteWithout(
  repo: Repository,
  graph: Graph,
  dropped: ReadonlySet<string>,
): Promise<string> {
  const affected = graph.builtOn(dropped);
  const rewritten = new Map<string, string>();
  let tip = '';
  for (const commit of graph.commits.toReversed().filter(({ sha }) => affected.has(sha))) {
    const parents = commit.parents.map((sha) => rewritten.get(sha) ?? sha);
    tip = dropped.has(commit.sha) ? (parents[0] ?? '') : await onParents(repo, commit, parents);
    rewritten.set(commit.sha, tip);
  }
  return tip;
}

async function onParents(repo: Repository, commit: Commit, parents: string[]): Promise<string> {
  const { tree, conflicts } = await treeOnParents(repo, commit, parents);
  if (conflicts.length > 0) {
    throw new UserError(
      `${shortId(commit.sha)} builds on what would be dropped, in ${someOf(conflicts)}; nothing was changed`,
      [
        `Drop ${commandId(commit.sha)} too, or settle the conflict in \`git rebase --interactive\`.`,
      ],
    );
  }
  if (!isMerge(commit)) return recommit(repo, commit.sha, tree, parents);

  // Where one side had nothing but the dropped commits, nothing is left to merge.
  const independent = await selectTips(repo.git, 'independent', parents);
  const needed = parents.filter(
    (sha, at) => independent.includes(sha) && parents.indexOf(sha) === at,
  );
  const [only] = needed.length === 1 ? await readCommits(repo.git, needed) : [];
  return only?.tree === tree ? only.sha : recommit(repo, commit.sha, tree, needed);
}
