// Having a commit is not reading it: a pull that was undone, or a branch that was checked out once.
import { LONG_LIVED } from '../facts/base';
import { diffText } from '../git/changes/diff';
import { isMerge, type Commit } from '../git/history/commits';
import { shortRef } from '../git/refs/names';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { onlyRemovesName } from '../model/update';
import { selectNames } from '../policy/globs';
import { rejectAsync, unique } from '../support/collections';
import type { Copies } from './copies/copies';
import type { DroppedWork } from './copies/dropped-work';
import { missingFrom } from './copies/history-around';
import type { Divergence } from './divergence';
import { namesakeIn } from './identity';

/** The visited commits of which nothing survives: no edited version, no part, and no copy on the base. */
export async function leftOut(
  repo: Repository,
  work: DroppedWork,
  divergence: Divergence,
): Promise<Commit[]> {
  const { update, refs, visited, had } = divergence;
  const { changes, search } = work.copies;
  const hasVersion = namesakeIn(search.candidates);
  // A rebase drops a merge, and settles its conflicts again.
  const withoutVersion = await rejectAsync(
    visited.filter((commit) => !hasVersion(commit)),
    async (commit) => isMerge(commit) && !(await changes.content.mergeAll(commit.parents)).clean,
  );
  const lost = await work.lostAmong(withoutVersion);
  const whollyLost = await withNoPartPushed(repo.git, work.copies, lost, had);

  // The search for a deletion has been through the base already.
  if (whollyLost.length === 0 || refs.base === undefined || onlyRemovesName(update)) {
    return whollyLost;
  }
  const mayBeBackport =
    refs.isLongLived(update.ref) || selectNames(LONG_LIVED, [shortRef(update.ref)]).size > 0;
  return mayBeBackport ? whollyLost : missingFrom(repo, refs.base, whollyLost);
}

async function withNoPartPushed(
  git: Git,
  copies: Copies,
  commits: readonly Commit[],
  had: ReadonlySet<string>,
): Promise<Commit[]> {
  const touching = await Promise.all(commits.map((commit) => copies.touching(commit)));
  const ours = unique(touching.flat()).filter(({ sha }) => had.has(sha));
  if (ours.length === 0) return [...commits];
  const ids = [...commits, ...ours].map(({ sha }) => sha);
  const patches = await diffText(git, { commits: ids }, 'patch');
  const partsOf = ({ sha }: Commit): string[] => parts(patches.get(sha) ?? []);
  const pushed = new Set(ours.flatMap(partsOf));
  return commits.filter((commit) => !partsOf(commit).some((part) => pushed.has(part)));
}

/** The files that a patch creates, and its changed lines that say enough to be known again. */
function parts(patch: readonly string[]): string[] {
  let file = '';
  return patch.flatMap((line) => {
    if (line.startsWith('diff ')) file = line;
    const isTelling =
      /^[-+](?!(--|\+\+) ).*[\p{L}\p{N}]{2}/u.test(line) || line.startsWith('new file ');
    return isTelling ? [`${file}\n${line.replace(/\s+/g, '')}`] : [];
  });
}
