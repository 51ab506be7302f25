import { alreadyMerged } from '../../checks/already-merged';
import { protectedRefs } from '../../checks/protected-refs';
import { createContext } from '../../engine/context';
import { fetchedBase, MAINLINES } from '../../facts/base';
import type { Session } from '../../facts/context';
import { allAsTheyAreNow, type FollowedBranch } from '../../facts/remote-branch';
import { usualRemote } from '../../facts/upstream';
import { readAncestry, type Ancestry } from '../../git/history/ancestry';
import { listBranches, type LocalBranch } from '../../git/refs/branch-list';
import { currentBranch } from '../../git/refs/lookup';
import { branchOf, HEADS } from '../../git/refs/names';
import { findRemote, trackingRef, upstreamOf, type RemoteRef } from '../../git/remote/remotes';
import { selectNames } from '../../policy/globs';
import { groupBy, present, unique } from '../../support/collections';
import { messageOf } from '../../support/errors';
import { someOf } from '../../support/words';
import { ageWarnings } from '../sides';
import { mergedBranches } from './merged-branches';

export type State =
  'up-to-date' | 'ahead' | 'behind' | 'diverged' | 'rewritten' | 'merged' | 'gone' | 'unpublished';

export interface BranchState extends LocalBranch {
  /** The upstream or, for a branch that was pushed without `-u`, the branch that it was pushed to. */
  upstream?: string;
  /** Against the upstream. Where there is none, `ahead` counts the commits that the base lacks. */
  ahead: number;
  behind: number;
  state: State;
}

export interface BranchStates {
  live: boolean;
  warnings: string[];
  notes: string[];
  base?: string;
  branches: BranchState[];
  root: string | undefined;
}

interface Followed extends LocalBranch {
  hasUpstream: boolean;
  /** Its upstream, or else the branch of its name on the remote that it would be pushed to. */
  theirs?: FollowedBranch;
}

export async function readBranchStates(session: Session): Promise<BranchStates> {
  const { repo } = session;
  const { branches, base } = await askRemotes(session);
  const asked = present([...branches.map(({ theirs }) => theirs), base]);
  const tips = present([
    ...branches.map(({ sha }) => sha),
    ...asked.flatMap(({ sha, fetched }) => [sha, fetched]),
  ]);
  const [trunk] = present([base?.sha, ...tips]);
  const stale = groupBy(
    asked.filter(({ live }) => !live),
    ({ remote }) => remote.label,
  );
  const warnings = await Promise.all(
    present([...stale.values()].map(([first]) => first)).map((side) => ageWarnings(repo, side)),
  );
  const frame = {
    live: asked.length > 0 && stale.size === 0,
    warnings: warnings.flat(),
    base: base?.label,
    root: repo.root,
  };
  if (trunk === undefined) return { ...frame, notes: [], branches: [] };

  const ancestry = await readAncestry(repo.git, unique(tips), trunk);
  const notes = limitsOf(session, branches, base);
  const merged = await findMerged(session, ancestry, branches, base).catch((error: unknown) => {
    notes.push(`Which branches are merged is unknown: ${messageOf(error)}.`);
    return new Set<string>();
  });
  return {
    ...frame,
    notes,
    branches: branches.map((branch) => {
      const state = stateOf(ancestry, branch, base?.sha);
      return merged.has(branch.name) ? { ...state, state: 'merged' } : state;
    }),
  };
}

/** One question to each remote. So the base goes by the name that this clone knows, while that exists. */
async function askRemotes(
  session: Session,
): Promise<{ branches: Followed[]; base?: FollowedBranch }> {
  const { repo, policy } = session;
  const { config } = repo;
  const context = createContext(session, { name: 'manual', branch: await currentBranch(repo) });
  const [locals, known] = await Promise.all([listBranches(repo), fetchedBase(context)]);
  const targets = locals.map(({ name }): RemoteRef | undefined => {
    const remote = usualRemote(config, name);
    const namesake =
      remote === undefined ? undefined : { remote: findRemote(config, remote), ref: HEADS + name };
    return upstreamOf(config, name) ?? namesake;
  });
  const home = known?.remote ?? present(targets)[0]?.remote;
  const otherNames = home && policy.base.value === undefined ? MAINLINES : [];
  const bases = present([
    known,
    ...otherNames.map((name) => home && { remote: home, ref: HEADS + name }),
  ]);

  const now = await allAsTheyAreNow(session, [...present(targets), ...bases]);
  return {
    branches: locals.map((local, index) => ({
      ...local,
      hasUpstream: upstreamOf(config, local.name) !== undefined,
      theirs: targets[index] && now.get(targets[index]),
    })),
    base: bases.map((target) => now.get(target)).find((branch) => branch?.sha !== undefined),
  };
}

function stateOf(ancestry: Ancestry, branch: Followed, base: string | undefined): BranchState {
  const { theirs, hasUpstream, ...local } = branch;
  if (theirs?.sha === undefined) {
    const ahead = ancestry.apart(local.sha, base ?? '')[0].length;
    const wasPublished = theirs?.fetched !== undefined || (hasUpstream && !isUntracked(branch));
    const upstream = wasPublished ? theirs?.label : undefined;
    return { ...local, upstream, ahead, behind: 0, state: wasPublished ? 'gone' : 'unpublished' };
  }
  const { sha, fetched = sha, label } = theirs;
  const [{ length: ahead }, { length: behind }] = ancestry.apart(local.sha, sha);
  const position = { ...local, upstream: label, ahead, behind };
  if (ahead + behind === 0) return { ...position, state: 'up-to-date' };
  if (ancestry.apart(fetched, sha)[0].length > 0) return { ...position, state: 'rewritten' };
  if (ahead === 0) return { ...position, state: 'behind' };
  return { ...position, state: behind === 0 ? 'ahead' : 'diverged' };
}

/** A clone of a single branch keeps no record of the others, so only the remote can speak for them. */
function isUntracked({ theirs }: Followed): boolean {
  return theirs !== undefined && !theirs.live && !trackingRef(theirs.remote, theirs.ref);
}

async function findMerged(
  session: Session,
  ancestry: Ancestry,
  branches: readonly Followed[],
  base: FollowedBranch | undefined,
): Promise<Set<string>> {
  if (base?.sha === undefined) return new Set();
  const { repo, policy } = session;
  const names = branches.map(({ name }) => name);
  // These go on after a merge, and must not be offered for deletion.
  const lasting = new Set([
    branchOf(base.ref),
    ...selectNames(policy.settings(alreadyMerged)['long-lived'], names),
    ...selectNames(policy.settings(protectedRefs).branches ?? [], names),
  ]);
  const candidates = branches
    .filter(({ name }) => !lasting.has(name))
    .map(({ name, sha, theirs }) => ({
      name,
      sha,
      // A branch that follows the base, or any other, is not published there.
      published: theirs?.ref === HEADS + name ? (theirs.sha ?? theirs.fetched) : undefined,
      isGone: theirs?.sha === undefined,
    }));
  return mergedBranches(repo, ancestry, base.sha, candidates);
}

function limitsOf(
  { repo }: Session,
  branches: readonly Followed[],
  base: FollowedBranch | undefined,
): string[] {
  const untracked = branches
    .filter((branch) => branch.hasUpstream && isUntracked(branch))
    .map(({ name }) => name);
  return [
    ...(repo.shallow
      ? [
          'This clone is shallow, so counts and states may be wrong; `git fetch --unshallow` gets the rest.',
        ]
      : []),
    ...(untracked.length > 0
      ? [`No tracking ref says what the remote has of ${someOf(untracked)}.`]
      : []),
    ...(!base && branches.length > 1
      ? ['No base branch was found, so none counts as merged; set `base` in the policy.']
      : []),
  ];
}
