import type { Reset } from '../facts/resets';
import { changesOfEach } from '../git/changes/diff-tree';
import type { FileChange } from '../git/changes/raw-diff';
import type { Commit } from '../git/history/commits';
import { present } from '../support/collections';
import { revertsAfter } from './after-reset';
import { compareFiles, isLost } from './compare';
import { revertByMerge, sidesOfMerges } from './merges';
import { names, speaksOfUndoing } from './messages';
import type { NewCommits } from './new-commits';
import { byPath, pathsOf, touching, versionOf, versionsWrittenBy, type Revert } from './revert';
import { revertsByStaleFiles } from './stale-files';
import { revertsOfPointers } from './submodules';

/** Every silent revert among the new commits, the best evidence first. Some may have been mended since. */
export async function findReverts(news: NewCommits, resets: readonly Reset[]): Promise<Revert[]> {
  return (await Promise.all([revertsAfterResets(news, resets), revertsInHistory(news)])).flat();
}

/** Those that only a reflog shows. One commit can follow several resets. */
async function revertsAfterResets(news: NewCommits, resets: readonly Reset[]): Promise<Revert[]> {
  const reverts: Revert[] = [];
  for (const reset of resets) reverts.push(...(await revertsAfter(news, reset)));
  return reverts.sort(
    (a, b) => Number(b.isCertain) - Number(a.isCertain) || b.undone.length - a.undone.length,
  );
}

/** Those that the history itself shows, in any clone. */
async function revertsInHistory(news: NewCommits): Promise<Revert[]> {
  const [byStaleFiles, sides] = await Promise.all([revertsByStaleFiles(news), sidesOfMerges(news)]);
  const byMerges: (Revert | undefined)[] = [];
  for (const side of sides) byMerges.push(await revertByMerge(news, side));
  const steps = news.silent.map((commit) => {
    const {
      parents: [parent = ''],
      changes = [],
    } = commit;
    return { commit, parent, changes };
  });
  const ofPointers = await revertsOfPointers(news, [...steps, ...sides]);
  return [...byStaleFiles, ...present(byMerges), ...ofPointers];
}

/**
 * What is left of the reverts at a tip: nothing that a message has named, or that a later commit has
 * brought back. A file counts once for a commit, under the first evidence for it.
 */
export async function remainingAt(
  news: NewCommits,
  tip: string,
  reverts: readonly Revert[],
): Promise<Revert[]> {
  const history = news.reachableFrom([tip]);
  const remaining: Revert[] = [];
  for (const revert of reverts.filter(({ commit }) => history.includes(commit))) {
    const { commit, undone } = revert;
    const built = news.builtOn([commit.sha]);
    const later = history.filter((other) => other !== commit && built.has(other.sha));
    const messages = later.map((other) => news.messageOf(other));
    if (messages.some((message) => speaksOfUndoing(message) && names(message, commit))) continue;

    const named = undone.filter((old) => names(news.messageOf(commit), old));
    const settled = byPath([
      ...remaining.filter((other) => other.commit === commit).flatMap(({ lost }) => lost),
      ...named.flatMap(({ changes = [] }) => changes),
    ]);
    const lost = (await stillLost(news, revert, tip, later)).filter(
      ({ path }) => !settled.has(path),
    );
    const left = touching(undone, lost);
    if (left.length > 0) remaining.push({ ...revert, undone: left, lost });
  }
  return remaining;
}

async function stillLost(
  news: NewCommits,
  { commit, base, parent, lost }: Revert,
  tip: string,
  later: readonly Commit[],
): Promise<readonly FileChange[]> {
  if (later.length === 0) return lost;
  const [since] = await changesOfEach(news.repo.git, [`${tip} ${commit.sha}`]);
  const edited = byPath(since);
  if (!lost.some(({ path }) => edited.has(path))) return lost;

  const missing = await compareFiles(news.repo, { base, parent, commit: tip });
  const missingPaths = new Set(pathsOf(missing.filter(isLost).map(({ change }) => change)));
  // Work that was brought back may have been changed again since.
  const written = versionsWrittenBy(later);
  const restoring = later.filter((other) => speaksOfUndoing(news.messageOf(other)));
  const wasRestored = (change: FileChange): boolean =>
    written.has(versionOf(change.path, change.after)) || touching(restoring, [change]).length > 0;
  return lost.filter(
    (change) => !edited.has(change.path) || (missingPaths.has(change.path) && !wasRestored(change)),
  );
}
