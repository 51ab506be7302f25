import { listCommits, type Commit } from '../git/commits';
import { foundationOf, Graph, idsOf } from '../git/graph';
import { isPush, readReflogs } from '../git/reflog';
import { trackingRef, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import { Changes } from './changes';
import { Copies } from './copies';
import { Inquiry } from './inquiry';
import { historyAround } from './weigh';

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
  const tracking = trackingRef(remote, ref) ?? '';
  const log = (await readReflogs(repo.git, [tracking])).get(tracking) ?? [];
  const pushed = log.filter(isPush).map(({ sha }) => sha);
  // While the remote is as we last pushed it, nobody else has taken anything away.
  if (pushed.length === 0 || pushed[0] === remoteTip) return [];

  const graph = new Graph(
    await listCommits(repo.git, { from: [localTip, ...pushed], not: [remoteTip] }),
  );
  const wasPushed = idsOf(graph.reachableFrom(pushed));
  const commits = graph.reachableFrom([localTip]).filter(({ sha }) => wasPushed.has(sha));
  if (commits.length === 0) return [];

  const ground = foundationOf(commits);
  const history = await historyAround(repo, [localTip, remoteTip, ...ground]);
  return withScratch(repo, (scratch) => {
    const changes = Changes.around(scratch, repo.config, history);
    const carriers = history.between([remoteTip], [localTip]);
    const copies = new Copies(changes, { tips: [remoteTip], carriers, ground });
    return new Inquiry(changes, copies, commits, false).lostAmong(commits);
  });
}
