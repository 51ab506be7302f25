// A commit of files from an older checkout: a folder copied over a fresh clone, or a soft reset of
// which no reflog tells.
import type { Commit } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import { commonAncestor } from '../git/history/merge-bases';
import { groupBy, present, unique } from '../support/collections';
import { compareFiles, isLost, linesFrom } from './compare';
import { areEnoughEdits, RECENT_COMMITS } from './earlier-versions';
import type { NewCommits } from './new-commits';
import { pathsOf, touching, versionOf, versionsWrittenBy, type Revert } from './revert';

/** A new commit, and the published ones whose every file it puts back as it was before. */
interface Suspect {
  commit: Commit;
  reversed: Commit[];
}

export async function revertsByStaleFiles(news: NewCommits): Promise<Revert[]> {
  const reverts: (Revert | undefined)[] = [];
  for (const suspect of await findSuspects(news)) reverts.push(await examine(news, suspect));
  return present(reverts);
}

/** Takes the same few processes for any number of commits, and reads no file's content. */
async function findSuspects(news: NewCommits): Promise<Suspect[]> {
  const commits = news.silent.filter(({ changes }) => areEnoughEdits(changes));
  const history = (await recentHistory(news, commits)).filter(({ changes }) =>
    areEnoughEdits(changes),
  );
  const replacedBy = ({ changes = [] }: Commit): string[] =>
    changes.map(({ path, before }) => versionOf(path, before));
  const byFirstFile = groupBy(history, (published) => replacedBy(published)[0]);
  // Of a commit that is undone and redone again and again, only the last undoing can stand.
  const met = new Set<Commit>();
  return commits.flatMap((commit) => {
    const written = versionsWrittenBy([commit]);
    const reversed = [...written]
      .flatMap((version) => byFirstFile.get(version) ?? [])
      .filter((published) => !met.has(published))
      .filter((published) => replacedBy(published).every((version) => written.has(version)));
    for (const published of reversed) met.add(published);
    return reversed.length > 0 ? [{ commit, reversed }] : [];
  });
}

/** At least the recent published commits of each of `commits`, which differ once the base was merged in. */
async function recentHistory(news: NewCommits, commits: readonly Commit[]): Promise<Commit[]> {
  const tips = unique(news.publishedTips([...idsOf(commits)]));
  const shared = await commonAncestor(news.repo.git, tips);
  const lists = await Promise.all([
    news.published({ from: tips.filter((tip) => tip !== shared), not: [shared] }),
    news.published({ from: present([shared]) }, RECENT_COMMITS),
  ]);
  return lists.flat();
}

async function examine(
  news: NewCommits,
  { commit, reversed }: Suspect,
): Promise<Revert | undefined> {
  const [parent = ''] = commit.parents;
  const recent = await news.published({ from: [parent] }, RECENT_COMMITS);
  const reversedIds = idsOf(reversed);
  const oldest = recent.findLastIndex(({ sha }) => reversedIds.has(sha));
  if (oldest < 0) return undefined;

  const candidates = unique(recent.slice(oldest).flatMap(({ parents }) => parents));
  const base = await likeliestSource(news, commit, candidates);
  const [files, since] = await Promise.all([
    compareFiles(news.repo, { base, parent, commit: commit.sha }),
    news.published({ from: [parent], not: [base] }),
  ]);
  const lost = files.filter(isLost).map(({ change }) => change);
  const undone = touching(since, lost);
  return { commit, evidence: 'files', isCertain: false, undone, parent, base, lost };
}

/**
 * The commit that the stale files were copied from, so that all that came after it is found: the newest
 * of those that have the closest version of most of the files.
 */
async function likeliestSource(
  { repo }: NewCommits,
  { sha, changes }: Commit,
  candidates: readonly string[],
): Promise<string> {
  const distances = [...(await linesFrom(repo.git, sha, candidates, pathsOf(changes))).values()];
  const votes = candidates.map(
    (_, index) => distances.filter((lines) => lines[index] === Math.min(...lines)).length,
  );
  return candidates[votes.indexOf(Math.max(...votes))] ?? '';
}
