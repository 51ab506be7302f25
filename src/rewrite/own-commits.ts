import { clonedTips } from '../facts/cloned-tips';
import {
  countCommits,
  isRoot,
  LARGEST_SAMPLE,
  listCommits,
  type Commit,
  type Range,
} from '../git/commits';
import { idsOf, without } from '../git/graph';
import { branchOf, shortRef } from '../git/ref-names';
import { listRefs, type Ref } from '../git/refs';
import { trackingRef, type RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import type { Git } from '../git/runner';
import type { RemoteBranch } from '../model/remote-branch';
import { shortId } from '../support/words';
import type { Sides } from './pairs';

export interface Move {
  oldTip: string;
  newTip: string;
  /** The remote's branch of which these are two versions. */
  branch?: RemoteRef;
  base?: RemoteBranch;
}

export interface OwnCommits extends Sides {
  /** The published branch that the new version is built on, or else the id of its foundation. */
  nameOf: (foundation: readonly string[]) => Promise<string>;
}

const NEWEST = ['--date-order', `--max-count=${LARGEST_SAMPLE}`];

/**
 * The commits in which two versions differ, less the base's. The new one also leaves out those of
 * any other published branch. The old one does not: a backup of a commit does not undo dropping it.
 */
export async function ownCommits(repo: Repository, move: Move): Promise<OwnCommits> {
  const { git } = repo;
  const { oldTip, newTip, branch } = move;
  const base = move.base?.ref === branch?.ref ? undefined : move.base;
  const [olds, { news, others }] = await Promise.all([
    whole(repo, { from: [oldTip], not: [newTip, base?.sha] }),
    newSide(repo, { ...move, base }),
  ]);
  return {
    olds,
    news,
    arrivals: async () =>
      without(await listCommits(git, { from: [newTip], not: [oldTip] }, NEWEST), news),
    async nameOf(foundation) {
      if (base && (await countCommits(git, { from: foundation, not: [base.sha] })) === 0) {
        return shortRef(base.ref);
      }
      const ref = others.find(({ sha }) => foundation.includes(sha));
      return ref ? shortRef(ref.name).replace(/^[^/]+\//, '') : shortId(foundation[0] ?? newTip);
    },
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
    whole(repo, {
      from: [newTip],
      not: [oldTip, base?.sha, ...cloned, ...refs.map(({ sha }) => sha)],
    });
  const news = await beyond(others);
  if (news.length > 0) return { news, others };
  // A branch that has all of the new version is a copy of it or grew out of it.
  return { news: await beyond(await lacking(repo.git, others, newTip)), others };
}

async function whole({ git, shallow }: Repository, range: Range): Promise<Commit[]> {
  const commits = await listCommits(git, range, NEWEST);
  if (commits.length === LARGEST_SAMPLE) throw new Error('there are too many of them');
  if (shallow && commits.some(isRoot)) {
    throw new Error('this clone is too shallow');
  }
  return commits;
}

async function lacking(git: Git, refs: readonly Ref[], commit: string): Promise<Ref[]> {
  const range = { from: refs.map(({ sha }) => sha), not: [commit] };
  const descendants = idsOf(await listCommits(git, range, ['--ancestry-path']));
  return refs.filter(({ sha }) => sha !== commit && !descendants.has(sha));
}
