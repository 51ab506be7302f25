// A copy whose conflict was resolved is another change. It counts if it was made from that very version.
import { identityOf, isMerge, type Commit } from '../git/commits';
import { idsOf } from '../git/graph';
import type { Repository } from '../git/repository';
import { pickTime } from '../state/picks';
import { groupBy, rejectAsync } from '../support/collections';
import { shortId } from '../support/words';
import type { Inquiry } from './inquiry';
import { isCopy } from './memory';
import type { Survey } from './survey';

export async function editedAmong(
  repo: Repository,
  { changes, copies }: Inquiry,
  survey: Survey,
  commits: readonly Commit[],
): Promise<Commit[]> {
  if (commits.length === 0) return [];
  const { graph } = survey.scene;
  const pushed = groupBy(
    copies.refuge.carriers.filter(({ sha }) => survey.had.has(sha)),
    identityOf,
  );
  const versions = groupBy(graph.commits, identityOf);
  const originals = groupBy(survey.unseen, identityOf);
  return rejectAsync(commits, async (commit) => {
    const namesakes = pushed.get(identityOf(commit)) ?? [];
    const [copy] = namesakes;
    if (!copy || isMerge(commit)) return true;
    // A script makes several commits with one subject in a second. One copy does not stand for them all.
    if (namesakes.length < (originals.get(identityOf(commit))?.length ?? 0)) return true;
    if (copy.committed >= (pickTime(repo, commit.sha) ?? Infinity)) return false;
    if (!wasCopiedFrom(commit, versions.get(identityOf(commit)) ?? [], survey)) return true;
    const [theirs, ours] = await Promise.all([changes.paths(commit), changes.paths(copy)]);
    return theirs.some((path) => !ours.includes(path));
  });
}

/** Author, date and subject also survive *their* amend. So which version did the first copy come from? */
function wasCopiedFrom(commit: Commit, versions: readonly Commit[], survey: Survey): boolean {
  const { scene, memory, had } = survey;
  const published = idsOf(scene.graph.reachableFrom(memory.values.map(({ sha }) => sha)));
  const ours = versions.filter(({ sha }) => had.has(sha));
  if (ours.some((own) => published.has(own.sha) || !isCopy(own, memory, scene.address))) {
    return false;
  }

  const copied = Math.min(...ours.map(({ committed }) => committed));
  if (copied < commit.committed) return false;
  const hasOtherVersion = versions.some(({ sha }) => sha !== commit.sha && published.has(sha));
  if (!hasOtherVersion) return true;
  const above = scene.graph.builtOn([commit.sha]);
  return memory.values.some(({ sha, time }) => above.has(sha) && time < copied);
}

/** The subject of a commit in which `keep` brings over the net change of a ref, up to one of its tips. */
export function sumSubject(label: string, tip: string): string {
  return `Take in the changes of ${label} up to ${shortId(tip)}`;
}

/** The newest of the ref's tips for which such a commit was made since the shared version. */
export function summedUpIn(
  commits: readonly Commit[],
  { update, scene, had, removed }: Survey,
): string | undefined {
  const earlier = new Set(removed.map(({ subject }) => subject));
  const summed = new Set(
    commits
      .filter(({ sha, subject }) => had.has(sha) && !earlier.has(subject))
      .map(({ subject }) => /^Take in the changes of .* up to (\w+)$/.exec(subject)?.[1]),
  );
  const tips = scene.graph
    .reachableFrom([update.oldTip])
    .flatMap(({ sha, parents }) => [sha, ...parents]);
  return [update.oldTip ?? '', ...tips].find((sha) => summed.has(shortId(sha)));
}
