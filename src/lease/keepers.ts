// The refs whose history outlives a push.
import { baseBranch, isMainline, liveBase, MAINLINES, projectRemote } from '../facts/base';
import type { Context } from '../facts/context';
import { lastKnownTip } from '../facts/remote-branch';
import { updates } from '../facts/updates';
import { isMerge, type Commit } from '../git/commits';
import { missingObjects, peelToCommits } from '../git/objects';
import { HEADS, shortRef, tagOf } from '../git/ref-names';
import { trackingRef, type Remote, type RemoteRef } from '../git/remotes';
import type { RemoteBranch } from '../model/remote-branch';
import type { Update } from '../model/update';
import { groupBy, partition, present, unique } from '../support/collections';

export interface Keeper extends RemoteRef {
  sha: string;
  /** This very push creates it. */
  isNew?: boolean;
}

export interface Keepers {
  baseRef?: string;
  /** The base as it will be after the push. */
  base?: string;
  /** The base as it is, if this push moves it. */
  baseBefore?: string;
  others: Keeper[];
  /** How many more branches there are, whose commits are not here and were not downloaded. */
  unsearched: number;
}

export function isLongLived(ref: string, { baseRef }: Keepers): boolean {
  return ref === baseRef || isMainline(ref);
}

/** Of branches, and of tags. A verdict does not fetch all that a busy remote has. */
const MOST_DOWNLOADS = 20;

/** By the last fetch. That is enough only where the pusher has had everything that goes. */
export async function knownKeepers(context: Context): Promise<Keepers> {
  const [base, ...lists] = await Promise.all([
    baseBranch(context),
    ...homes(context).map((remote) => fetchedMainlines(context, remote)),
  ]);
  return afterPush(await updates(context), base, lists.flat(), 0);
}

/**
 * By the remotes' own word: a ref may have gained commits since the last fetch, or lost them.
 * `sought` are the commits that any ref could keep. For the rest, only mainlines can.
 */
export async function liveKeepers(context: Context, sought: readonly Commit[]): Promise<Keepers> {
  const { git } = context.repo;
  const [pushed, base, ...lists] = await Promise.all([
    updates(context),
    liveBase(context),
    ...homes(context).map((remote) => listed(context, remote, sought.length > 0)),
  ]);
  const live = lists.flat().filter((keeper) => !pushed.some((update) => moves(update, keeper)));
  const absent = async (keepers: readonly Keeper[]): Promise<Keeper[]> => {
    const missing = new Set(await missingObjects(git, unique(keepers.map(({ sha }) => sha))));
    return keepers.filter(({ sha }) => missing.has(sha));
  };
  const missing = await absent(live);
  const wanted = groupBy(
    await worthDownloading(context, missing, sought),
    ({ remote }) => remote.address,
  );
  for (const [address, keepers] of wanted) {
    await context.network.fetchObjects(address, unique(keepers.map(({ sha }) => sha)));
  }

  const unknown = new Set(wanted.size > 0 ? await absent(missing) : missing);
  const here = live.filter((keeper) => !unknown.has(keeper));
  const commits = await peelToCommits(git, unique(here.map(({ sha }) => sha)));
  const others = here.flatMap((keeper) => {
    const sha = commits.get(keeper.sha);
    return sha === undefined ? [] : [{ ...keeper, sha }];
  });
  return afterPush(pushed, base, others, [...unknown].filter(({ ref }) => !tagOf(ref)).length);
}

function afterPush(
  all: readonly Update[],
  base: RemoteBranch | undefined,
  live: readonly Keeper[],
  unsearched: number,
): Keepers {
  const pushed = all.filter(({ kind }) => kind !== 'proposal');
  // The base keeps nothing for itself. Names are compared, since two URLs can be one repository.
  const ofBase = pushed.find(({ ref }) => ref === base?.ref);
  const newValues = pushed.flatMap(({ remote, ref, newTip, kind }) =>
    newTip === undefined ? [] : [{ remote, ref, sha: newTip, isNew: kind === 'create' }],
  );
  return {
    baseRef: base?.ref,
    base: ofBase ? ofBase.newTip : base?.sha,
    baseBefore: ofBase?.oldTip,
    others: [...live, ...newValues],
    unsearched,
  };
}

/** The same name on another remote is another ref only if it stands elsewhere. */
function moves({ remote, ref, before, kind }: Update, keeper: Keeper): boolean {
  if (kind === 'proposal' || ref !== keeper.ref) return false;
  return remote.label === keeper.remote.label || before === keeper.sha;
}

/** The remote that is pushed to, and the project's if that is a fork of it or deploys it. */
function homes(context: Context): Remote[] {
  const [pushed, project] = [context.event.push?.remote, projectRemote(context)];
  return present([pushed, project?.label === pushed?.label ? undefined : project]);
}

async function fetchedMainlines({ repo, event }: Context, remote: Remote): Promise<Keeper[]> {
  const pushed = new Set(event.push?.requests.map(({ ref }) => ref));
  const refs = MAINLINES.map((name) => HEADS + name).filter((ref) => !pushed.has(ref));
  const tips = await Promise.all(refs.map((ref) => lastKnownTip(repo, { remote, ref })));
  return refs.flatMap((ref, index) => (tips[index] ? [{ remote, ref, sha: tips[index] }] : []));
}

async function listed(context: Context, remote: Remote, all: boolean): Promise<Keeper[]> {
  const { network } = context;
  const [{ value: branches }, tags] = await Promise.all([
    network.tips(remote.address),
    all ? network.tips(remote.address, 'tags') : undefined,
  ]);
  if (!branches) return fetchedMainlines(context, remote);
  // An annotated tag is listed twice, and its commit comes second.
  const refs = new Map(
    [...branches, ...(tags?.value ?? [])].map(([ref, sha]) => [ref.replace(/\^\{\}$/, ''), sha]),
  );
  // A tag of this push is known by its object, so its commit would pass for another remote's.
  const moved = new Set(context.event.push?.requests.map(({ ref }) => ref));
  return [...refs]
    .filter(
      ([ref]) => (all || isMainline(ref) || isSetAside(ref)) && !(tagOf(ref) && moved.has(ref)),
    )
    .map(([ref, sha]) => ({ remote, ref, sha }));
}

/** Where a refusal suggests putting commits, so that they outlive the push. */
export const SET_ASIDE = `${HEADS}rescued/`;

export function isSetAside(ref: string): boolean {
  return ref.startsWith(SET_ASIDE);
}

/** All of them if they are few. Otherwise those that something ties to the commits in question. */
async function worthDownloading(
  { repo }: Context,
  missing: readonly Keeper[],
  sought: readonly Commit[],
): Promise<Keeper[]> {
  // In a shallow clone each would bring a whole history.
  if (repo.shallow) return [];
  const [tags, branches] = partition(missing, ({ ref }) => tagOf(ref) !== undefined);
  const fewTags = tags.length > MOST_DOWNLOADS ? [] : tags;
  if (branches.length <= MOST_DOWNLOADS) return [...branches, ...fewTags];

  const sample = [...sought.slice(0, MOST_DOWNLOADS), ...sought.slice(-MOST_DOWNLOADS)];
  const filters = sample.map(({ sha }) => `--contains=${sha}`);
  const holding = new Set(
    sample.length === 0
      ? []
      : await repo.git.lines(['for-each-ref', '--format=%(refname)', ...filters, 'refs/remotes']),
  );
  const merges = sought.filter(isMerge);
  const words = new Set(merges.flatMap(({ subject }) => subject.split(/[\s']+/)));
  const likely = [
    ...branches.filter(({ ref }) => isMainline(ref)),
    ...branches.filter(
      ({ remote, ref }) =>
        words.has(shortRef(ref)) || words.has(`${remote.label}/${shortRef(ref)}`),
    ),
    ...branches.filter(({ remote, ref }) => holding.has(trackingRef(remote, ref) ?? '')),
  ];
  return [...unique(likely).slice(0, MOST_DOWNLOADS), ...fewTags];
}
