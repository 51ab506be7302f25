// A copy whose conflict was resolved is another change. It counts if it was made from that very version.
import { identityOf, isMerge, type Commit } from '../../git/history/commits';
import { idsOf } from '../../git/history/graph';
import { groupBy, rejectAsync } from '../../support/collections';
import type { Divergence } from '../divergence';
import { isDerived } from '../reflogs/reflogs';
import type { Changes } from './changes';
import type { Copies } from './copies';

/** Those of the unseen commits of which the push has an edited copy. */
export async function editedAmong(
  { changes, search }: Copies,
  divergence: Divergence,
  commits: readonly Commit[],
): Promise<Commit[]> {
  if (commits.length === 0) return [];
  const { graph, had, unseen } = divergence;
  const pushed = groupBy(
    search.candidates.filter(({ sha }) => had.has(sha)),
    identityOf,
  );
  const versions = groupBy(graph.commits, identityOf);
  const originals = groupBy(unseen, identityOf);
  const hasEditedCopy = async (commit: Commit): Promise<boolean> => {
    const identity = identityOf(commit);
    const copies = pushed.get(identity) ?? [];
    const [copy] = copies;
    if (!copy || isMerge(commit)) return false;
    // A script makes several commits with one subject in a second. One copy does not stand for them all.
    if (copies.length < (originals.get(identity)?.length ?? 0)) return false;
    if (!wasCopiedFrom(commit, versions.get(identity) ?? [], divergence)) return false;
    return touchesSameFiles(changes, commit, copy);
  };
  return rejectAsync(commits, async (commit) => !(await hasEditedCopy(commit)));
}

/** Author, date and subject also survive *their* amend. So which version did the first copy come from? */
function wasCopiedFrom(
  commit: Commit,
  versions: readonly Commit[],
  { graph, reflogs, had, address }: Divergence,
): boolean {
  const published = idsOf(graph.reachableFrom(reflogs.remoteTips.map(({ sha }) => sha)));
  const ours = versions.filter(({ sha }) => had.has(sha));
  if (ours.some((own) => published.has(own.sha) || !isDerived(own, reflogs, address))) return false;

  const copied = Math.min(...ours.map(({ committed }) => committed));
  if (copied < commit.committed) return false;
  const hasOtherVersion = versions.some(({ sha }) => sha !== commit.sha && published.has(sha));
  if (!hasOtherVersion) return true;
  const above = graph.builtOn([commit.sha]);
  return reflogs.remoteTips.some(({ sha, time }) => above.has(sha) && time < copied);
}

/** Whether the copy touches every file that the original does. Picking the original again follows renames. */
async function touchesSameFiles(
  changes: Changes,
  original: Commit,
  copy: Commit,
): Promise<boolean> {
  const touched = new Set(await changes.paths(copy));
  const areTouched = (paths: string[]): boolean => paths.every((path) => touched.has(path));
  const [parent] = copy.parents;
  if (areTouched(await changes.paths(original))) return true;
  if (parent === undefined) return false;
  const before = await changes.content.treeOf(parent);
  const picked = await changes.apply(original, before);
  const paths = await changes.paths(changes.betweenTrees(before, picked.tree));
  return paths.length >= (await changes.paths(original)).length && areTouched(paths);
}
