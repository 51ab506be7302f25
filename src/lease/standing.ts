// Sorts the commits on both sides of an update by history alone. No file is read here.
import { isBy, type Commit } from '../git/commits';
import { idsOf, type Graph } from '../git/graph';
import { tagOf } from '../git/ref-names';
import { isPush } from '../git/reflog';
import type { Update } from '../model/update';
import { partition } from '../support/collections';
import type { Memory } from './memory';
import type { PastValue } from './reflogs';
import { sharedVersion } from './shared';

/** What holds for all the refs of a push. */
export interface Scene {
  /** All history that matters, less the base's. */
  graph: Graph;
  /** The tips of the long-lived branches. Like the base's, their commits are no other ref's work. */
  mainlines: readonly { ref: string; sha: string }[];
  address: string | undefined;
  /** A job in CI starts from a fresh clone, so its address is all that it can know its commits by. */
  isBot: boolean;
  /** What git-filter-repo made of each commit. */
  filtered: ReadonlyMap<string, string | undefined>;
}

export interface Standing {
  update: Update;
  memory: Memory;
  /** The newest value of the remote's ref that the branch has had, if that is known. */
  shared?: string;
  /** The commits that leave the ref. */
  dropped: Commit[];
  /** Of those, the ones that the branch never had. */
  unseen: Commit[];
  /** The ones that it had, but that were neither made here nor pushed from here. */
  visited: Commit[];
  /** The commits of `shared` that the ref has lost since. */
  removed: Commit[];
  /** The commits that the branch has had. */
  had: ReadonlySet<string>;
}

export function standingOf(scene: Scene, update: Update, memory: Memory): Standing {
  const { graph, address } = scene;
  const { oldTip, newTip } = update;
  const held = idsOf(graph.reachableFrom([newTip, ...memory.held]));
  // The tracking ref also logs the pushes of the clone's other work trees. A deletion may count those.
  const pushes = memory.values
    .filter(isPush)
    .filter(({ sha }) => newTip === undefined || memory.made.has(sha) || held.has(sha));
  const pushed = idsOf(graph.reachableFrom(pushes.map(({ sha }) => sha)));
  const published = newTip === undefined ? pushed : publishedBy(pushes, graph, memory);
  const isOwn = ownership(scene, update, memory, { held, published });
  const known = graph.reachableFrom([oldTip, ...memory.values.map(({ sha }) => sha)]);
  const had = new Set([...held, ...idsOf(known.filter(isOwn))]);

  const dropped = graph.between([oldTip], [newTip]);
  const [seen, unseen] = partition(dropped, ({ sha }) => had.has(sha));
  const mayBeMadeHere = ({ sha, committed }: Commit): boolean =>
    memory.made.has(sha) || committed <= memory.since;
  const isVisited = (commit: Commit): boolean =>
    !isOwn(commit) && !pushed.has(commit.sha) && !(isBy(commit, address) && mayBeMadeHere(commit));
  const shared = sharedVersion({ graph, address, update, memory, had, unseen });
  return {
    update,
    memory,
    shared,
    dropped,
    unseen,
    visited: tagOf(update.ref) ? [] : seen.filter(isVisited),
    removed: graph.between([shared], [oldTip, ...mainlinesBeside(scene, update)]),
    had,
  };
}

export function mainlinesBeside({ mainlines }: Scene, update: Update): string[] {
  return mainlines.filter(({ ref }) => ref !== update.ref).map(({ sha }) => sha);
}

/** The commits that were made here, and that one of these pushes put on the ref. A merge on the server is none. */
function publishedBy(
  pushes: readonly PastValue[],
  graph: Graph,
  { values, made }: Memory,
): Set<string> {
  const own = new Set(pushes);
  const arrivals = [...graph.arrivals(values.toReversed())];
  return new Set(arrivals.filter(([sha, by]) => made.has(sha) && own.has(by)).map(([sha]) => sha));
}

/** A commit can be the pusher's though this branch never held it. An address alone does not show that. */
function ownership(
  { graph, address, isBot, filtered }: Scene,
  { ref, newTip }: Update,
  { made }: Memory,
  { held, published }: Record<'held' | 'published', ReadonlySet<string>>,
): (commit: Commit) => boolean {
  const wasFiltered = (sha: string): boolean => {
    const result = filtered.get(sha);
    return filtered.has(sha) && (result === undefined || held.has(result) || !graph.get(result));
  };
  const isBots = isBot
    ? botsOwn(address, made.has(newTip ?? '') ? graph.get(newTip ?? '') : undefined)
    : undefined;
  return (commit) => {
    const { sha } = commit;
    if (published.has(sha)) return true;
    // Git keeps no record of the tags that were pushed.
    if (tagOf(ref) && made.has(sha)) return true;
    return isBots?.(commit) === true || wasFiltered(sha);
  };
}

/** A job often gives its address only to `git commit`. A commit that a person has amended is not its own. */
function botsOwn(
  address: string | undefined,
  justMade: Commit | undefined,
): (commit: Commit) => boolean {
  const addresses = [address, justMade?.committerEmail.toLowerCase()];
  return (commit) =>
    addresses.includes(commit.committerEmail.toLowerCase()) &&
    [...addresses, justMade?.email].some((author) => isBy(commit, author));
}
