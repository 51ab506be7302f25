import { isMerge, listCommits, type Commit } from '../git/commits';
import { Graph, idsOf, without } from '../git/graph';
import { commonAncestor } from '../git/merge-bases';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import { actor } from '../support/actor';
import { partition, present, unique } from '../support/collections';
import { keepersOf, ownCommits } from './elsewhere';
import { filteredCommits } from './filter-repo';
import { ownAddress } from './identity';
import { isLongLived, type Keeper, type Keepers } from './keepers';
import type { Memory } from './memory';
import { standingOf, type Scene, type Standing } from './standing';

/** A standing, less all that other refs keep. */
export interface Survey extends Standing {
  scene: Scene;
  keepers: Keepers;
  /** The branch has had the remote's tip and all below it, whatever any other ref keeps. */
  hadTip: boolean;
  /** The branch no longer has all that it shared with the ref. */
  rewroteHere: boolean;
  /** The branch and the ref are versions of the same work. */
  isRelated: boolean;
  /** Commits that leave the ref and stay on others, the base aside. */
  elsewhere: { commits: Commit[]; refs: Keeper[] };
}

/** One walk for all the refs. `kept` are more commits whose history stays. */
export async function survey(
  repo: Repository,
  memories: ReadonlyMap<Update, Memory>,
  keepers: Keepers,
  kept: readonly string[] = [],
): Promise<Survey[]> {
  if (memories.size === 0) return [];
  const filtered = await filteredCommits(repo);
  const [commits, address, who] = await Promise.all([
    walk(
      repo,
      memories,
      keepers,
      [...keepers.others.map(({ sha }) => sha), ...filtered.values()],
      kept,
    ),
    ownAddress(repo),
    actor(),
  ]);
  const graph = new Graph(commits);
  const isBot = who === 'ci' && ![...memories.values()].some(({ isServer }) => isServer);
  const mainlines = keepers.others.filter(({ ref }) => isLongLived(ref, keepers));
  const scene = { graph, mainlines, address, isBot, filtered };
  const standings = [...memories].map(([update, memory]) => standingOf(scene, update, memory));
  const refs = await keepersOf(repo, scene, keepers, standings);
  return standings.map((standing, index) => settle(scene, keepers, standing, refs[index] ?? []));
}

async function walk(
  { git }: Repository,
  memories: ReadonlyMap<Update, Memory>,
  { base, baseBefore }: Keepers,
  others: readonly (string | undefined)[],
  kept: readonly string[],
): Promise<Commit[]> {
  const ends = [...memories.keys()].flatMap(({ oldTip, newTip }) => [oldTip, newTip]);
  const remembered = [...memories.values()].flatMap(({ values }) => values.map(({ sha }) => sha));
  const held = unique([...memories.values()].map((memory) => memory.held)).flat();
  // Below the floor, history stays whatever the push does. With no base, all its refs share that.
  const lasting = base === undefined ? ends : present([base, baseBefore]);
  const floor = lasting.includes(undefined)
    ? undefined
    : await commonAncestor(git, unique(present(lasting)));
  return listCommits(git, {
    from: unique([...ends, ...remembered, ...held, ...others]),
    not: [floor, ...kept],
  });
}

function settle(scene: Scene, keepers: Keepers, standing: Standing, refs: Keeper[]): Survey {
  const { graph } = scene;
  const { update, memory, shared, dropped, unseen, visited, removed, had } = standing;
  const { oldTip = '', newTip, kind } = update;
  const kept = idsOf(graph.reachableFrom(refs.map(({ sha }) => sha)));
  const isKept = ({ sha }: Commit): boolean => kept.has(sha);
  const unkept = (commits: readonly Commit[]): Commit[] =>
    commits.filter((commit) => !isKept(commit));
  const isOwnTip = had.has(oldTip) || kind === 'forward' || memory.held.includes(oldTip);
  const own = ownCommits(scene, standing);
  const isSlot =
    (kept.has(oldTip) || own.length === 0) && wasRepointed(graph, keepers, standing, kept);
  return {
    ...standing,
    scene,
    keepers,
    dropped: unkept(dropped),
    unseen: unkept(unseen),
    visited: unkept(visited),
    removed: isSlot ? [] : removed,
    hadTip: isOwnTip && unseen.length + removed.length === 0,
    rewroteHere: dropped.length > unseen.length || graph.between([shared], [newTip]).length > 0,
    isRelated: shared !== undefined || own.length > 0,
    elsewhere: { commits: [...unseen, ...visited].filter(isKept), refs },
  };
}

/** A ref for staging is pointed at one branch after another. That takes nothing out of those branches. */
function wasRepointed(
  graph: Graph,
  { others }: Keepers,
  { update, memory, unseen, removed }: Standing,
  kept: ReadonlySet<string>,
): boolean {
  const [foreign, made] = partition(unseen, ({ sha }) => kept.has(sha));
  if (foreign.length === 0 || !made.every(isMerge)) return false;
  const live = others.filter(({ ref }) => ref !== update.ref).map(({ sha }) => sha);
  return !memory.follows || without(removed, graph.reachableFrom(live)).every(isMerge);
}
