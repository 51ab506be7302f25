// Sorts the commits on both sides of an update by history alone. No file is read here.
import { isBy, type Commit } from '../git/commits';
import { foundationOf, idsOf, type Graph } from '../git/graph';
import { tagOf } from '../git/ref-names';
import type { Update } from '../model/update';
import { partition } from '../support/collections';
import { namesakeIn } from './identity';
import { pushedTips, type Memory } from './memory';
import { isPush } from './reflogs';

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
  const pushed = idsOf(graph.reachableFrom(pushedTips(memory)));
  const isOwn = ownership(scene, update, memory, { held, pushed });
  const known = graph.reachableFrom([oldTip, ...memory.values.map(({ sha }) => sha)]);
  const had = new Set([...held, ...idsOf(known.filter(isOwn))]);

  const dropped = graph.between([oldTip], [newTip]);
  const [seen, unseen] = partition(dropped, ({ sha }) => had.has(sha));
  const mayBeMadeHere = ({ sha, committed }: Commit): boolean =>
    memory.made.has(sha) || committed <= memory.since;
  const isVisited = (commit: Commit): boolean =>
    !isOwn(commit) && !pushed.has(commit.sha) && !(isBy(commit, address) && mayBeMadeHere(commit));
  const shared =
    rewoundFrom(graph, update, memory, had) ??
    lastHad(graph, update, memory, had) ??
    originalOf(scene, unseen, update, memory);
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

/** A commit can be the pusher's though this branch never held it. An address alone does not show that. */
function ownership(
  { graph, address, isBot, filtered }: Scene,
  { ref, newTip }: Update,
  { made }: Memory,
  { held, pushed }: Record<'held' | 'pushed', ReadonlySet<string>>,
): (commit: Commit) => boolean {
  const wasFiltered = (sha: string): boolean => {
    const result = filtered.get(sha);
    return filtered.has(sha) && (result === undefined || held.has(result) || !graph.get(result));
  };
  return (commit) => {
    const { sha, committerEmail } = commit;
    if (pushed.has(sha) && (made.has(sha) || newTip === undefined)) return true;
    // Git keeps no record of the tags that were pushed.
    if (tagOf(ref) && made.has(sha)) return true;
    if (isBot && isBy(commit, address) && committerEmail.toLowerCase() === address) return true;
    return wasFiltered(sha);
  };
}

function lastHad(
  graph: Graph,
  { oldTip }: Update,
  memory: Memory,
  had: ReadonlySet<string>,
): string | undefined {
  // A value that is not in the graph is part of the base.
  const values = [oldTip, ...memory.values.map(({ sha }) => sha)];
  return values.find((sha) => sha !== undefined && (had.has(sha) || !graph.get(sha)));
}

/** Where the ref stood before someone else took commits off its end. The branch has had both values. */
function rewoundFrom(
  graph: Graph,
  { oldTip = '' }: Update,
  { follows, values, held }: Memory,
  had: ReadonlySet<string>,
): string | undefined {
  const earlier = values.find(
    (value) => isPush(value) || (value.sha !== oldTip && had.has(value.sha)),
  )?.sha;
  if (!follows || earlier === undefined || earlier === oldTip) return undefined;
  const wentBackToo = held.includes(oldTip) && held.indexOf(oldTip) < held.indexOf(earlier);
  const isRewind = foundationOf(graph.between([earlier], [oldTip])).includes(oldTip);
  return isRewind && had.has(earlier) && !wentBackToo ? earlier : undefined;
}

/** With no tracking ref to tell, the version that they rewrote is known by its namesakes. */
function originalOf(
  { graph, address }: Scene,
  unseen: readonly Commit[],
  { oldTip, newTip }: Update,
  memory: Memory,
): string | undefined {
  if (memory.isServer || memory.since > 0) return undefined;
  const ours = graph.between([newTip, ...memory.held], [oldTip]);
  const isRewritten = namesakeIn(unseen);
  return ours.find((commit) => isRewritten(commit) && !isCopy(commit, memory, address))?.sha;
}

/** Whether a commit was made here out of another. */
export function isCopy(commit: Commit, { made }: Memory, address: string | undefined): boolean {
  const how = made.get(commit.sha);
  return how !== undefined && !(/^commit( \(initial\))?$/.test(how) && isBy(commit, address));
}
