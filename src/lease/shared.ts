// Which version of the remote's ref did the pushed branch last have?
import type { Commit } from '../git/commits';
import { foundationOf, type Graph } from '../git/graph';
import type { Update } from '../model/update';
import { namesakeIn } from './identity';
import { isCopy, type Memory } from './memory';
import { isPush } from './reflogs';

interface Evidence {
  graph: Graph;
  address: string | undefined;
  update: Update;
  memory: Memory;
  had: ReadonlySet<string>;
  unseen: readonly Commit[];
}

export function sharedVersion(evidence: Evidence): string | undefined {
  return beforeRewind(evidence) ?? lastHad(evidence) ?? original(evidence);
}

/** Where the ref stood before someone else took commits off its end. The branch has had both values. */
function beforeRewind({
  graph,
  update: { oldTip = '' },
  memory,
  had,
}: Evidence): string | undefined {
  const { follows, values, held } = memory;
  const earlier = values.find(
    (value) => isPush(value) || (value.sha !== oldTip && had.has(value.sha)),
  )?.sha;
  if (!follows || earlier === undefined || earlier === oldTip || !had.has(earlier))
    return undefined;
  // A push URL may be a mirror that lags, and has never been where the tracking ref is.
  if (memory.mayLag && values[0]?.sha !== oldTip) return undefined;
  const wentBackToo = held.includes(oldTip) && held.indexOf(oldTip) < held.indexOf(earlier);
  const isRewind = foundationOf(graph.between([earlier], [oldTip])).includes(oldTip);
  return isRewind && !wentBackToo ? earlier : undefined;
}

function lastHad({ graph, update, memory, had }: Evidence): string | undefined {
  const values = [update.oldTip, ...memory.values.map(({ sha }) => sha)];
  // A value that is not in the graph is part of the base.
  return values.find((sha) => sha !== undefined && (had.has(sha) || !graph.get(sha)));
}

/** With no tracking ref to tell, the version that they rewrote is known by its namesakes. */
function original({ graph, address, update, memory, unseen }: Evidence): string | undefined {
  if (memory.isServer) return undefined;
  // Without a whole reflog, a version that the pusher committed may be an older one of this branch.
  const theirs = unseen.filter(
    ({ committerEmail }) => memory.since === 0 || committerEmail.toLowerCase() !== address,
  );
  const isRewritten = namesakeIn(theirs);
  return graph
    .between([update.newTip, ...memory.held], [update.oldTip])
    .find((commit) => isRewritten(commit) && !isCopy(commit, memory, address))?.sha;
}
