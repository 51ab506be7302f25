import type { Content } from '../../git/changes/content';
import { findTwins } from '../../git/changes/twins';
import type { Commit } from '../../git/history/commits';
import { foundationOf, idsOf } from '../../git/history/graph';
import type { Divergence } from '../divergence';
import { removedSince } from '../history/own-work';
import { versionsOfRef } from '../history/shared-version';

/**
 * A branch that has exact copies of all that a version of the ref added has had that version too.
 * That matters where they have rewritten it since: what they took out of it is work like any other.
 */
export async function withCopiedVersion(
  content: Content,
  divergence: Divergence,
  candidates: readonly Commit[],
): Promise<Divergence> {
  const { graph, update, shared = '', had, unseen } = divergence;
  if (unseen.length === 0) return divergence;
  const versions = versionsOfRef(divergence);
  const onRef = idsOf(graph.reachableFrom([update.oldTip]));
  const rewritten = versions
    .slice(0, Math.max(versions.indexOf(shared), 0))
    .filter((sha) => !onRef.has(sha));
  const wasCopied = await Promise.all(
    rewritten.map(async (version) => {
      const added = graph.reachableFrom([version]).filter(({ sha }) => !had.has(sha));
      if (!foundationOf(added).includes(shared)) return false;
      return (await findTwins(content, added, candidates)).size === added.length;
    }),
  );
  const version = rewritten[wasCopied.indexOf(true)];
  if (version === undefined) return divergence;
  const removed = removedSince(divergence, version);
  return { ...divergence, shared: version, removed, rewroteHere: true };
}
