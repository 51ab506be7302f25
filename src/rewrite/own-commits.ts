import { clonedTips } from '../facts/cloned-tips';
import {
  countCommits,
  isRoot,
  LARGEST_SAMPLE,
  listCommits,
  newest,
  type Commit,
  type Range,
} from '../git/history/commits';
import { foundationOf, idsOf } from '../git/history/graph';
import { listRefs, type Ref } from '../git/refs/lookup';
import { branchOf, shortRef } from '../git/refs/names';
import { trackingRef, type RemoteRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import type { RemoteBranch } from '../model/remote-branch';
import type { Version } from '../model/rewrite';
import { once } from '../support/memo';
import { shortId } from '../support/words';

export interface Move {
  oldTip: string;
  newTip: string;
  /** The remote's branch of which these are two versions. */
  branch?: RemoteRef;
  base?: RemoteBranch;
}

export interface OwnCommits {
  oldTip: string;
  newTip: string;
  olds: readonly Commit[];
  news: readonly Commit[];
  /** Lists the commits that came with the new foundation. Absent if the old version had all that. */
  arrivals?: () => Promise<Commit[]>;
  /** Whether the commits are all in the history of the others. */
  areAmongAncestors: (commits: readonly string[], others: readonly string[]) => Promise<boolean>;
  /** The published branch that has these commits, or else the id of the first. */
  nameOf: (commits: readonly string[]) => Promise<string>;
}

const NEWEST = newest(LARGEST_SAMPLE);

/**
 * The commits in which two versions differ, less the base's. The new one also leaves out those of
 * any other published branch. The old one does not: a backup of a commit does not undo dropping it.
 */
export async function ownCommits(repo: Repository, move: Move): Promise<OwnCommits> {
  const { git } = repo;
  const { oldTip, newTip, branch } = move;
  const base = move.base?.ref === branch?.ref ? undefined : move.base;
  const [olds, { news, others }] = await Promise.all([
    listWhole(repo, { from: [oldTip], not: [newTip, base?.sha] }),
    newSide(repo, { ...move, base }),
  ]);
  const had = new Set(foundationOf(olds));
  const gained = versionOf(newTip, news).foundation.filter((sha) => !had.has(sha));
  const arrivals = (): Promise<Commit[]> =>
    listCommits(git, { from: gained, not: [oldTip] }, NEWEST);
  const areAmongAncestors = ancestryTest(git);
  return {
    oldTip,
    newTip,
    olds,
    news,
    arrivals: gained.length > 0 ? arrivals : undefined,
    areAmongAncestors,
    async nameOf(commits) {
      if (base?.sha && (await areAmongAncestors(commits, [base.sha]))) return shortRef(base.ref);
      const ref = others.find(({ sha }) => commits.includes(sha));
      return ref ? shortRef(ref.name).replace(/^[^/]+\//, '') : shortId(commits[0] ?? newTip);
    },
  };
}

export function versionOf(tip: string, commits: readonly Commit[]): Version {
  return { tip, foundation: commits.length === 0 ? [tip] : foundationOf(commits) };
}

/** Each question is a walk over all that the base has gained, so none is asked twice. */
function ancestryTest(git: Git): OwnCommits['areAmongAncestors'] {
  const counts = new Map<string, Promise<number>>();
  return async (from, not) => {
    if (from.every((sha) => not.includes(sha))) return true;
    const count = once(counts, `${from.join()} ${not.join()}`, () =>
      countCommits(git, { from, not }),
    );
    return (await count) === 0;
  };
}

async function newSide(
  repo: Repository,
  { oldTip, newTip, branch, base }: Move,
): Promise<{ news: Commit[]; others: Ref[] }> {
  const [tracking, cloned] = await Promise.all([
    listRefs(repo.git, ['refs/remotes/']),
    branch ? clonedTips(repo, branch.remote, branchOf(branch.ref)) : [],
  ]);
  const own = branch && trackingRef(branch.remote, branch.ref);
  const others = tracking.filter(({ name, target }) => name !== own && target === undefined);
  const beyond = (refs: readonly Ref[]): Promise<Commit[]> =>
    listWhole(repo, {
      from: [newTip],
      not: [oldTip, base?.sha, ...cloned, ...refs.map(({ sha }) => sha)],
    });
  const news = await beyond(others);
  if (news.length > 0) return { news, others };
  // A branch that has all of the new version is a copy of it or grew out of it.
  return { news: await beyond(await lacking(repo.git, others, newTip)), others };
}

async function listWhole({ git, shallow }: Repository, range: Range): Promise<Commit[]> {
  const commits = await listCommits(git, range, NEWEST);
  if (commits.length === LARGEST_SAMPLE) throw new Error('there are too many of them');
  if (shallow && commits.some(isRoot)) throw new Error('this clone is too shallow');
  return commits;
}

async function lacking(git: Git, refs: readonly Ref[], commit: string): Promise<Ref[]> {
  const range = { from: refs.map(({ sha }) => sha), not: [commit] };
  const descendants = idsOf(await listCommits(git, range, ['--ancestry-path']));
  return refs.filter(({ sha }) => sha !== commit && !descendants.has(sha));
}
