import { listCommits, type Commit } from '../git/commits';
import { Graph, idsOf } from '../git/graph';
import { readReflogs, type ReflogEntry } from '../git/reflog';
import { trackingRef, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';

export function pushedTips(trackingReflog: readonly ReflogEntry[]): string[] {
  return trackingReflog.filter(({ message }) => message === 'update by push').map(({ sha }) => sha);
}

/**
 * Commits on a local branch that were pushed from here, and whose changes the remote's branch no
 * longer has. `git pull --rebase` takes them for the remote's own discards, and drops them.
 */
export async function vanishedCommits(
  repo: Repository,
  { remote, ref }: RemoteRef,
  localTip: string,
  remoteTip: string,
): Promise<Commit[]> {
  const tracking = trackingRef(remote, ref);
  if (tracking === undefined || localTip === remoteTip) return [];
  const pushed = pushedTips((await readReflogs(repo.git, [tracking])).get(tracking) ?? []);
  // While the remote is as we last pushed it, nobody else has taken anything away.
  if (pushed.length === 0 || pushed[0] === remoteTip) return [];

  const graph = new Graph(
    await listCommits(repo.git, { from: [localTip, ...pushed], not: [remoteTip] }),
  );
  const wasPushed = idsOf(graph.reachableFrom(pushed));
  const commits = graph.reachableFrom([localTip]).filter(({ sha }) => wasPushed.has(sha));
  const oldTip = commits[0]?.sha;
  if (oldTip === undefined) return [];
  // Most branches never get here, and need not load the hashing.
  const { findLost } = await import('./lost');
  const [lost = []] = await findLost(repo, [
    { commits, dropped: commits, oldTip, newTip: remoteTip, sources: [remoteTip] },
  ]);
  return lost;
}
