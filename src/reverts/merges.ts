// A merge is held against what it merged: each parent's commits since the merge base.
import { changesOfEach } from '../git/changes/diff-tree';
import type { FileChange } from '../git/changes/raw-diff';
import type { Commit } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import { compareFiles } from './compare';
import { areEnoughEdits, RECENT_COMMITS } from './earlier-versions';
import type { NewCommits } from './new-commits';
import { byPath, touching, type Revert } from './revert';

/** One parent of a merge. */
export interface MergedSide {
  commit: Commit;
  parent: string;
  /** The parent that it was merged with. */
  other: string;
  base: string;
  /** The files that this side changed and that the merge has in another version, from the one to the other. */
  changes: FileChange[];
  /** Those of them that the merge has exactly as they were at the merge base. */
  dropped: FileChange[];
}

/** Takes two processes for any number of merges, and reads no file's content. */
export async function sidesOfMerges(news: NewCommits): Promise<MergedSide[]> {
  const { git } = news.repo;
  const pairs = news.silentMerges.flatMap((commit) => {
    const [first = '', ...others] = commit.parents;
    return others.map((second) => ({ commit, first, second }));
  });
  const bases = await mergeBases(
    git,
    pairs.map(({ first, second }) => [first, second]),
  );
  const sides = pairs.flatMap(({ commit, first, second }, index) => {
    // With several merge bases, or none, there is no one version that a file could go back to.
    const [base, ...more] = bases[index] ?? [];
    if (base === undefined || more.length > 0) return [];
    return [
      { commit, base, parent: first, other: second },
      { commit, base, parent: second, other: first },
    ];
  });
  const found = await changesOfEach(
    git,
    sides.flatMap(({ commit, parent, base }) => [`${parent} ${base}`, `${commit.sha} ${parent}`]),
  );
  return sides.map((side, index) => {
    const work = byPath(found[2 * index]);
    const changes = (found[2 * index + 1] ?? []).filter(({ path }) => work.has(path));
    const dropped = changes.filter(({ path, after }) => work.get(path)?.before === after);
    return { ...side, changes, dropped };
  });
}

export async function revertByMerge(
  news: NewCommits,
  side: MergedSide,
): Promise<Revert | undefined> {
  const { commit, parent, other, base, dropped } = side;
  if (!areEnoughEdits(dropped)) return undefined;
  const [merged, [fromOther]] = await Promise.all([
    news.published({ from: [parent], not: [other] }),
    changesOfEach(news.repo.git, [`${commit.sha} ${other}`]),
  ]);
  // A file that both sides changed is discarded too if the merge has the other side's version.
  const taken = byPath(fromOther);
  const discarded = byPath(
    merged
      .slice(0, RECENT_COMMITS)
      .flatMap(({ changes = [] }) => (changes.some(({ path }) => taken.has(path)) ? [] : changes)),
  );
  if (!areEnoughEdits(dropped.filter(({ path }) => discarded.has(path)))) return undefined;

  // Whoever made the merge has seen its conflicts, and has settled them.
  const lost = (await compareFiles(news.repo, { base, parent, commit: commit.sha }))
    .filter(({ replay }) => replay === 'changes')
    .map(({ change }) => change);
  const undone = touching(merged, lost);
  return { commit, evidence: 'merge', isCertain: false, undone, parent, base, lost };
}
