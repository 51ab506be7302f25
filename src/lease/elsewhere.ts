// Commits that leave a ref are not lost if another ref keeps them. Which refs count?
import { isMainline } from '../facts/base';
import type { Commit } from '../git/commits';
import { idsOf } from '../git/graph';
import { trackingRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import { onlyRemovesName } from '../model/update';
import { present } from '../support/collections';
import { namesakeIn } from './identity';
import { isLongLived, isSetAside, type Keeper, type Keepers } from './keepers';
import { pastValues } from './reflogs';
import { mainlinesBeside, type Scene, type Standing } from './standing';

/** A commit that every branch has needs no more than a few of them to keep it. */
const MOST_HOLDERS = 200;

/** For each standing, the refs that keep some of what it drops. */
export async function keepersOf(
  repo: Repository,
  scene: Scene,
  keepers: Keepers,
  standings: readonly Standing[],
): Promise<Keeper[][]> {
  const { graph } = scene;
  const holders = standings.map(({ unseen, visited, update }) => {
    if (unseen.length + visited.length === 0) return [];
    const above = graph.builtOn(idsOf([...unseen, ...visited]));
    return keepers.others
      .filter(
        ({ sha, ref, remote }) =>
          above.has(sha) && !(ref === update.ref && remote === update.remote),
      )
      .sort((a, b) => Number(isMainline(b.ref)) - Number(isMainline(a.ref)))
      .slice(0, MOST_HOLDERS);
  });
  const trackingOf = ({ remote, ref }: Keeper): string | undefined => trackingRef(remote, ref);
  const past = await pastValues(repo, present(holders.flat().map(trackingOf)));
  const onceAt = (keeper: Keeper, sha: string): boolean =>
    past.get(trackingOf(keeper) ?? '')?.some((value) => value.sha === sha) ?? false;

  return standings.map((standing, index) => {
    const { update, memory } = standing;
    const candidates = holders[index] ?? [];
    if (candidates.length === 0 || onlyRemovesName(update)) return candidates;
    const own = ownCommits(scene, standing);
    const isVersion = namesakeIn(standing.removed);
    // In a stack, the two part at a tip that the parent once had. If both had it, the child began there.
    const isParent = (keeper: Keeper, fork: string): boolean =>
      onceAt(keeper, fork) &&
      (memory.held.at(-1) === fork || !memory.values.some(({ sha }) => sha === fork));
    // A rewrite takes work off this branch, and one that grew out of it is no home for that work.
    const grewOut = (keeper: Keeper): boolean => {
      if (isLongLived(update.ref, keepers)) return keeper.ref !== update.ref;
      const reached = idsOf(graph.reachableFrom([keeper.sha]));
      const fork = own.find(({ sha }) => reached.has(sha));
      if (!fork || scene.mainlines.includes(keeper)) return false;
      const hasOurTip = fork.sha === (standing.shared ?? own[0]?.sha) || isVersion(fork);
      return hasOurTip || !(memory.isServer ?? isParent(keeper, fork.sha));
    };
    return candidates.filter(
      (keeper) => keeper.isNew === true || isSetAside(keeper.ref) || !grewOut(keeper),
    );
  });
}

/** The commits of the remote's ref that are the pushed branch's too, in any version, and no mainline's. */
export function ownCommits(scene: Scene, { update, memory, shared, had }: Standing): Commit[] {
  const { graph } = scene;
  const ours = graph
    .reachableFrom(shared === undefined && memory.follows ? [...had] : [shared])
    .filter(({ sha }) => had.has(sha));
  return graph.between([update.oldTip], mainlinesBeside(scene, update)).filter(namesakeIn(ours));
}
