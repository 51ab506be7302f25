// Which version of the remote's ref did the pushed branch last have?
import { isDeployBranch } from '../facts/base';
import type { Commit } from '../git/commits';
import { foundationOf, type Graph } from '../git/graph';
import { isPush } from '../git/reflog';
import type { Update } from '../model/update';
import { namesakeIn } from './identity';
import { isCopy, type Memory } from './memory';
import type { PastValue } from './reflogs';

interface Evidence {
  graph: Graph;
  address: string | undefined;
  update: Update;
  memory: Memory;
  had: ReadonlySet<string>;
  unseen: readonly Commit[];
}

export function sharedVersion(evidence: Evidence): string | undefined {
  const { graph, update, memory, had } = evidence;
  const values = [{ sha: update.oldTip ?? '', time: 0, message: '' }, ...memory.values];
  // A value that is not in the graph is part of the base.
  const known = values.filter(({ sha }) => had.has(sha) || !graph.get(sha));
  const [newest] = known;
  return newest ? (beforeRewind(evidence, newest.sha, known) ?? newest.sha) : original(evidence);
}

/**
 * When someone takes commits off the end of a ref, it goes back to a value that the branch has had
 * too. The version that they share is then the one before.
 */
function beforeRewind(
  { graph, update, memory, had }: Evidence,
  tip: string,
  values: readonly PastValue[],
): string | undefined {
  const { follows, held, hasSiblings, mayLag } = memory;
  if (!follows || isDeployBranch(update.ref)) return undefined;
  // A push URL may be a mirror that lags, and has never been where the tracking ref is.
  if (mayLag && tip === update.oldTip && memory.values[0]?.sha !== tip) return undefined;
  const earlier = values.find((value) => value.sha !== tip || (isPush(value) && !hasSiblings))?.sha;
  if (earlier === undefined || earlier === tip || !had.has(earlier)) return undefined;
  const wentBackToo = held.includes(tip) && held.indexOf(tip) < held.lastIndexOf(earlier);
  const standsOnTip = (sha: string | undefined): boolean =>
    foundationOf(graph.between([sha], [tip])).includes(tip);
  // A reset to a newer commit of the base takes them off as well, unless the branch has moved there.
  const isRewind = standsOnTip(earlier) || (!graph.get(tip) && !standsOnTip(update.newTip));
  return isRewind && !wentBackToo ? earlier : undefined;
}

/** With no tracking ref to tell, the version that they rewrote is known by its namesakes. */
function original({ graph, address, update, memory, unseen }: Evidence): string | undefined {
  if (memory.isServer) return undefined;
  const isOwn = ({ committerEmail }: Commit): boolean => committerEmail.toLowerCase() === address;
  // Without a whole reflog, a version that the pusher committed may be an older one of this branch.
  const theirs = unseen.filter((commit) => memory.since === 0 || !isOwn(commit));
  const isRewritten = namesakeIn(theirs);
  const version = graph
    .between([update.newTip, ...memory.held], [update.oldTip])
    .find((commit) => isRewritten(commit) && !isCopy(commit, memory, address))?.sha;
  if (version === undefined) return undefined;
  // If the branch left it for someone else's commit, that was a later version of the ref.
  const above = graph.builtOn([version]);
  const next = graph.get(memory.held[memory.held.findIndex((sha) => above.has(sha)) - 1] ?? '');
  return next && !isOwn(next) ? undefined : version;
}
