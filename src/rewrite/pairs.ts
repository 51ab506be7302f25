import type { Content } from '../git/changes/content';
import { findTwins } from '../git/changes/twins';
import { isMerge, readMessages, type Commit } from '../git/history/commits';
import type { Git } from '../git/run/runner';
import type { CommitPair } from '../model/rewrite';
import { groupBy, present } from '../support/collections';
import type { OwnCommits } from './own-commits';
import { findSuccessors, namesakes, type Work } from './successors';

/** Beyond this many, trying each commit costs more than reading what the base has gained. */
const MOST_TRIALS = 20;

/** The pairs, and the old commits that have become the foundation's and so have none. */
export async function pairCommits(
  git: Git,
  content: Content,
  sides: OwnCommits,
): Promise<{ pairs: CommitPair[]; landed: Commit[] }> {
  const [olds, news, messages] = await Promise.all([
    workIn(content, sides.olds),
    workIn(content, sides.news),
    readMessages(
      git,
      [...sides.olds, ...sides.news].map(({ sha }) => sha),
    ),
  ]);
  const twins = await findTwins(content, olds, news);
  const copies = new Set(twins.values());
  const changed = olds.filter((old) => !twins.has(old));
  const successors = await findSuccessors(
    git,
    content,
    changed,
    news.filter((work) => !copies.has(work)),
  );
  const gone = changed.filter((old) => !successors.has(old));
  const landed = await landedAmong(content, gone, sides);

  const statusOf = async (old: Work, work: Work): Promise<'same' | 'reworded' | 'edited'> => {
    if (!twins.has(old) && !(await areEmpty(content, [old, work]))) return 'edited';
    return messages.get(old.commit.sha) === messages.get(work.commit.sha) ? 'same' : 'reworded';
  };
  const origins = groupBy(olds, (old) => twins.get(old) ?? successors.get(old));
  const kept = news.flatMap((work): Promise<CommitPair>[] => {
    const from = origins.get(work);
    if (!from) return [Promise.resolve({ status: 'added', new: work.commit })];
    return from.map(async (old): Promise<CommitPair> => ({
      status: from.length > 1 ? 'squashed' : await statusOf(old, work),
      old: old.commit,
      new: work.commit,
    }));
  });
  const dropped = gone
    .filter((old) => !landed.has(old))
    .map(({ commit }): CommitPair => ({ status: 'dropped', old: commit }));
  return {
    pairs: [...(await Promise.all(kept)), ...dropped],
    landed: gone.filter((old) => landed.has(old)).map(({ commit }) => commit),
  };
}

/** Empty commits have no twins, though their change is the same. */
async function areEmpty(content: Content, works: readonly Work[]): Promise<boolean> {
  return !(await Promise.all(works.map(({ sha }) => content.outline(sha)))).some(Boolean);
}

/** The work of a merge is how it differs from merging its parents again. Most have none. */
async function workIn(content: Content, commits: readonly Commit[]): Promise<Work[]> {
  const found = commits.map(async (commit): Promise<Work | undefined> => {
    const { tree } = commit;
    if (!isMerge(commit)) return plainWork(commit);
    const remerged = await content.mergeAll(commit.parents);
    if (remerged.tree === tree) return undefined;
    const parents = [content.standIn({ tree: remerged.tree, parents: commit.parents })];
    return { commit, sha: content.standIn({ tree, parents }), tree, parents };
  });
  return present(await Promise.all(found));
}

function plainWork(commit: Commit): Work {
  return { commit, sha: commit.sha, tree: commit.tree, parents: commit.parents };
}

/** A rebase skips what the base has picked, and a stack follows a rewrite of the branch below it. */
async function landedAmong(
  content: Content,
  gone: readonly Work[],
  { arrivals, newTip }: OwnCommits,
): Promise<Set<Work>> {
  if (gone.length === 0 || !arrivals) return new Set();
  if (gone.length <= MOST_TRIALS && (await areMissingAt(content, gone, newTip))) return new Set();
  const candidates = (await arrivals()).map(plainWork);
  const twins = await findTwins(content, gone, candidates);
  return new Set([...twins.keys(), ...namesakes(gone, candidates).keys()]);
}

/** Whether each change still applies there. If so, the base's commits need not be searched for it. */
async function areMissingAt(
  content: Content,
  works: readonly Work[],
  tip: string,
): Promise<boolean> {
  const tree = await content.treeOf(tip);
  // A partial clone may lack a file that a merge reads and the search does not.
  const trials = await Promise.allSettled(
    works.map(({ sha, parents }) => content.replay(sha, parents, tree)),
  );
  return trials.every((trial) => trial.status === 'fulfilled' && trial.value === 'changes');
}
