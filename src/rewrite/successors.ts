import type { Content } from '../git/changes/content';
import { identityOf, type Commit } from '../git/history/commits';
import type { Git } from '../git/run/runner';
import { groupBy, unique } from '../support/collections';
import { readTallies, Tally } from './tally';

/** A commit, and the id of one whose diff is its work. The two differ for a merge. */
export interface Work {
  commit: Commit;
  sha: string;
  tree: string;
  parents: string[];
}

/** Author, author date and subject survive an amend, and a rebase that meets a conflict. */
export function namesakes(olds: readonly Work[], news: readonly Work[]): Map<Work, Work> {
  const keyOf = ({ commit }: Work): string => identityOf(commit);
  const stock = groupBy(news, keyOf);
  const found = new Map<Work, Work>();
  for (const old of olds.toReversed()) {
    const namesake = stock.get(keyOf(old))?.pop();
    if (namesake) found.set(old, namesake);
  }
  return found;
}

/** For old commits that have no exact copy, the new commit that each went into, if any. */
export async function findSuccessors(
  git: Git,
  content: Content,
  all: readonly Work[],
  news: readonly Work[],
): Promise<Map<Work, Work>> {
  const successors = namesakes(all, news);
  if (successors.size === all.length || news.length === 0) return successors;

  // The patches of a long history that the branch is merely behind need not be read.
  const [before, after] = await Promise.all(
    [all, news].map((works) => Promise.all(works.map(({ sha }) => content.files(sha)))),
  );
  const touched = new Set(after?.flat().map(({ path }) => path));
  const olds = all.filter(
    (old, index) => successors.has(old) || before?.[index]?.some(({ path }) => touched.has(path)),
  );
  if (successors.size === olds.length) return successors;

  const tallyOf = await readTallies(git, unique([...olds, ...news].map(({ sha }) => sha)));
  const net = new Tally();
  for (const { sha } of olds) net.add(tallyOf(sha));
  const byFile = groupBy(
    news.flatMap((work) => [...tallyOf(work.sha).files].map((file) => ({ file, work }))),
    ({ file }) => file,
  );
  const neighbours = ({ sha }: Work): Work[] =>
    unique(
      [...tallyOf(sha).files].flatMap((file) => byFile.get(file) ?? []).map(({ work }) => work),
    );

  // What is left in a new commit's tally is what none of its old commits explains.
  const assign = (old: Work, successor: Work): void => {
    successors.set(old, successor);
    tallyOf(successor.sha).add(tallyOf(old.sha), -1);
  };
  const open = (): Work[] => olds.filter((old) => !successors.has(old));
  for (const [old, namesake] of successors) assign(old, namesake);

  // Lines that one old commit adds and another removes are in no squash of the two. They come to
  // light once either of the two is placed, so this goes on until nothing more is.
  for (let placed = -1; placed < successors.size;) {
    placed = successors.size;
    for (const old of open()) {
      const tally = tallyOf(old.sha);
      // Two commits that replace one line in different ways have its removal in common, and no more.
      const added = tally.additions();
      const [best] = neighbours(old)
        .filter((work) => added.overlap(net) === 0 || added.overlap(tallyOf(work.sha)) > 0)
        .map((work) => ({ work, shared: tally.overlap(tallyOf(work.sha)) }))
        .sort((a, b) => b.shared - a.shared);
      if (best?.shared && best.shared * 2 >= tally.overlap(net)) assign(old, best.work);
    }
  }

  // A commit that was done over still has a file, and its subject or its date.
  const taken = new Set(successors.values());
  for (const old of open()) {
    const { subject, date } = old.commit;
    const redone = neighbours(old).find(
      (work) => !taken.has(work) && (work.commit.subject === subject || work.commit.date === date),
    );
    if (!redone) continue;
    successors.set(old, redone);
    taken.add(redone);
  }
  return successors;
}
