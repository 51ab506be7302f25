// Commits that leave a ref are not lost if another ref keeps them. Which refs count?
import type { Commit } from '../../git/history/commits';
import { idsOf } from '../../git/history/graph';
import { pastTips } from '../../git/refs/past-tips';
import { trackingRef } from '../../git/remote/remotes';
import type { Repository } from '../../git/repository';
import { onlyRemovesName } from '../../model/update';
import { present } from '../../support/collections';
import { namesakeIn } from '../identity';
import { isSetAside, type LiveRef } from './live-refs';
import { commitsBelongingTo, sharedCommits, type Sides } from './own-work';

export interface Kept {
  commits: ReadonlySet<string>;
  refs: LiveRef[];
}

/** A commit that every branch has needs no more than a few of them to keep it. */
const MOST_REFS = 200;

export async function keptElsewhere(
  repo: Repository,
  pushes: readonly Sides[],
): Promise<Map<Sides, Kept>> {
  const containing = new Map(pushes.map((sides) => [sides, refsContaining(sides)]));
  const trackingOf = ({ remote, ref }: LiveRef): string | undefined => trackingRef(remote, ref);
  const past = await pastTips(repo, present([...containing.values()].flat().map(trackingOf)));
  const pastOf = (other: LiveRef): string[] =>
    past.get(trackingOf(other) ?? '')?.map(({ sha }) => sha) ?? [];

  return new Map(
    [...containing].map(([sides, refs]) => {
      const kept = onlyRemovesName(sides.update)
        ? { refs, commits: idsOf(sides.graph.reachableFrom(refs.map(({ sha }) => sha))) }
        : keptInRewrite(sides, refs, pastOf);
      return [sides, kept];
    }),
  );
}

/** The other refs that have some of the commits in question, the long-lived ones first. */
function refsContaining({ update, graph, refs, unseen, visited }: Sides): LiveRef[] {
  if (unseen.length + visited.length === 0) return [];
  const above = graph.builtOn(idsOf([...unseen, ...visited]));
  return refs.others
    .filter(({ sha }) => above.has(sha))
    .filter(({ ref, remote }) => ref !== update.ref || remote !== update.remote)
    .sort((a, b) => Number(refs.isLongLived(b.ref)) - Number(refs.isLongLived(a.ref)))
    .slice(0, MOST_REFS);
}

/** A rewrite takes work off a branch that goes on, so it is not enough that the commits exist somewhere. */
function keptInRewrite(
  sides: Sides,
  others: readonly LiveRef[],
  pastOf: (other: LiveRef) => string[],
): Kept {
  const { update, graph, refs, unseen, visited } = sides;
  const shared = others.length > 0 ? sharedCommits(sides) : [];
  const keptBy = (other: LiveRef): Commit[] => {
    const wasMadeToKeepThem = other.pushed === 'create' || isSetAside(other.ref);
    if (wasMadeToKeepThem) return graph.reachableFrom([other.sha]);
    // The topic that was merged into `develop` is no home for what `develop` loses.
    if (refs.isLongLived(update.ref) && other.ref !== update.ref) return [];
    if (!refs.isLongLived(other.ref) && grewOutOf(sides, shared, other, pastOf(other))) return [];
    return commitsBelongingTo(other, sides, pastOf(other));
  };

  const atStake = idsOf([...unseen, ...visited]);
  const keeping = others
    .map((other) => ({ other, commits: keptBy(other) }))
    .filter(({ commits }) => commits.some(({ sha }) => atStake.has(sha)));
  return {
    commits: idsOf(keeping.flatMap(({ commits }) => commits)),
    refs: keeping.map(({ other }) => other),
  };
}

/** Whether another branch was started from the pushed ref. `shared` are that ref's `sharedCommits`. */
function grewOutOf(
  { graph, reflogs, removed, shared: sharedTip }: Sides,
  shared: readonly Commit[],
  other: LiveRef,
  pastTipsOfOther: readonly string[],
): boolean {
  const reached = idsOf(graph.reachableFrom([other.sha]));
  const fork = shared.find(({ sha }) => reached.has(sha));
  if (!fork) return false;
  if (fork.sha === (sharedTip ?? shared[0]?.sha) || namesakeIn(removed)(fork)) return true;
  // A server has no reflog that could show the other branch to be the parent in a stack.
  if (reflogs.isServer) return false;

  // The two part at a tip that the parent once had. If both had it, the child was created there.
  const wasOurTip = reflogs.remoteTips.some(({ sha }) => sha === fork.sha);
  const wasCreatedThere = reflogs.localTips.at(-1) === fork.sha;
  return !(pastTipsOfOther.includes(fork.sha) && (wasCreatedThere || !wasOurTip));
}
