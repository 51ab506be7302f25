import type { Commit } from '../git/commits';
import type { Content } from '../git/content';
import { foundationOf, idsOf } from '../git/graph';
import { findTwins } from '../git/twins';
import { mainlinesBeside } from './standing';
import type { Survey } from './survey';

/**
 * A branch that has exact copies of all that a version of the ref added has had that version too.
 * That matters where the version is gone: what was taken out of it since is work like any other.
 */
export async function withCarriedVersion(
  content: Content,
  survey: Survey,
  carriers: readonly Commit[],
): Promise<Survey> {
  const { scene, update, memory, shared, had } = survey;
  const { graph } = scene;
  const sinceShared = memory.values.findIndex(({ sha }) => sha === shared);
  const current = idsOf(graph.reachableFrom([update.oldTip]));
  const gone = memory.values
    .slice(0, Math.max(sinceShared, 0))
    .filter(({ sha }) => !current.has(sha));
  const carried = await Promise.all(
    gone.map(async ({ sha }) => {
      const added = graph.reachableFrom([sha]).filter((commit) => !had.has(commit.sha));
      if (!foundationOf(added).includes(shared ?? '')) return false;
      return (await findTwins(content, added, carriers)).size === added.length;
    }),
  );
  const version = gone[carried.indexOf(true)]?.sha;
  if (version === undefined) return survey;
  const removed = graph.between([version], [update.oldTip, ...mainlinesBeside(scene, update)]);
  return { ...survey, shared: version, removed, rewroteHere: true };
}
