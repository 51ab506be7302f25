import type { Commit } from '../git/commits';
import { shortId } from '../support/words';
import type { Survey } from './survey';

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
