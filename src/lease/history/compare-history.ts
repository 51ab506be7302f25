// Sorts the commits on both sides of a push by history alone.
import { isMerge, type Commit } from '../../git/history/commits';
import { without, type Graph } from '../../git/history/graph';
import { tagOf } from '../../git/refs/names';
import type { Repository } from '../../git/repository';
import type { Update } from '../../model/update';
import { partition } from '../../support/collections';
import type { Divergence } from '../divergence';
import { namesakeIn, type Identity } from '../identity';
import type { Reflogs } from '../reflogs/reflogs';
import { commitsHad } from './had';
import { keptElsewhere, type Kept } from './kept-elsewhere';
import type { LiveRefs } from './live-refs';
import { commitsOfMainlines, removedSince, sharedCommits, type Sides } from './own-work';
import { sharedVersion } from './shared-version';

export async function compareHistory(
  repo: Repository,
  pushes: ReadonlyMap<Update, Reflogs>,
  { graph, refs, identity }: { graph: Graph; refs: LiveRefs; identity: Identity },
): Promise<Divergence[]> {
  const sides = [...pushes].map(([update, reflogs]) =>
    sortCommits({ update, reflogs, graph, refs, address: identity.address }, identity),
  );
  return [...(await keptElsewhere(repo, sides))].map(([each, kept]) => lessKept(each, kept));
}

function sortCommits(
  push: Pick<Sides, 'update' | 'reflogs' | 'graph' | 'refs' | 'address'>,
  identity: Identity,
): Sides {
  const { update, reflogs, graph } = push;
  const { had, isFamiliar } = commitsHad(graph, update, reflogs, identity);
  const dropped = graph.between([update.oldTip], [update.newTip]);
  const [seen, unseen] = partition(dropped, ({ sha }) => had.has(sha));
  const visited = tagOf(update.ref) ? [] : seen.filter((commit) => !isFamiliar(commit));
  const known = { ...push, had, dropped, unseen, visited, onMainlines: commitsOfMainlines(push) };
  const shared = sharedVersion(known);
  return { ...known, shared, removed: removedSince(known, shared) };
}

function lessKept(sides: Sides, kept: Kept): Divergence {
  const { update, reflogs, graph, had, shared, dropped, unseen, visited, removed } = sides;
  const { oldTip = '', newTip } = update;
  const isKept = ({ sha }: Commit): boolean => kept.commits.has(sha);
  const elsewhere = [...unseen, ...visited].filter(isKept);
  const isOwnTip = had.has(oldTip) || reflogs.localTips.includes(oldTip);

  // Pointing `staging` at another branch only takes commits off its end, and rewrites none.
  const isVersionOfRemoved = namesakeIn(removed);
  const wasRewritten = unseen.some(
    (commit) => isVersionOfRemoved(commit) || !(isKept(commit) || isMerge(commit)),
  );
  return {
    ...sides,
    dropped: dropped.filter((commit) => !isKept(commit)),
    unseen: without(unseen, elsewhere),
    visited: without(visited, elsewhere),
    removed: wasRewritten ? removed : [],
    elsewhere: { commits: elsewhere, refs: kept.refs },
    hadTip: isOwnTip && unseen.length === 0,
    rewroteHere: dropped.length > unseen.length || graph.between([shared], [newTip]).length > 0,
    isRelated: shared !== undefined || sharedCommits(sides).length > 0,
  };
}
