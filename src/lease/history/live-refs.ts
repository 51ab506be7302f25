// The refs whose history outlives a push.
import { baseBranch, isMainline, liveBase, MAINLINES, projectRemote } from '../../facts/base';
import type { Context } from '../../facts/context';
import { lastKnownTip } from '../../facts/remote-branch';
import { updates } from '../../facts/updates';
import type { Commit } from '../../git/history/commits';
import { HEADS, tagOf } from '../../git/refs/names';
import type { Remote, RemoteRef } from '../../git/remote/remotes';
import type { RemoteBranch } from '../../model/remote-branch';
import type { Update } from '../../model/update';
import { present } from '../../support/collections';
import { downloadTips, type RemoteTip } from './download-tips';

export interface LiveRef extends RemoteTip {
  /** The base, a protected branch or `develop`: nobody resets it overnight. */
  isPermanent: boolean;
  /** What this very push does to it. */
  pushed?: Update['kind'];
}

export interface LiveRefs {
  baseRef?: string;
  /** The base as it will be after the push. */
  base?: string;
  /** The base as it is, if this push moves it. */
  baseBefore?: string;
  others: LiveRef[];
  /** How many more branches there are, whose commits are not here and were not downloaded. */
  unsearched: number;
  /** Whether others are merged into this branch, and it outlives them. */
  isLongLived(ref: string): boolean;
}

/** Where a refusal suggests putting commits, so that they outlive the push. */
export const SET_ASIDE = `${HEADS}rescued/`;

export function isSetAside(ref: string): boolean {
  return ref.startsWith(SET_ASIDE);
}

/** The long-lived branches as of the last fetch. That is enough where the pusher has had all that goes. */
export async function refsAsFetched(context: Context): Promise<LiveRefs> {
  const [base, ...lists] = await Promise.all([
    baseBranch(context),
    ...remotesThatCount(context).map((remote) => fetchedMainlines(context, remote)),
  ]);
  return afterPush(context, base, lists.flat(), 0);
}

/**
 * The refs as the remotes list them now: one may have gained commits since the last fetch, or lost them.
 * `sought` are the commits that any ref could keep. Without any, only long-lived branches matter.
 */
export async function refsAsTheyAre(
  context: Context,
  sought: readonly Commit[],
): Promise<LiveRefs> {
  const [pushed, base, ...lists] = await Promise.all([
    updates(context),
    liveBase(context),
    ...remotesThatCount(context).map((remote) => listRemote(context, remote, sought.length > 0)),
  ]);
  const staying = lists.flat().filter((tip) => !pushed.some((update) => moves(update, tip)));
  const { tips, unsearched } = await downloadTips(context, staying, sought);
  return afterPush(context, base, tips, unsearched);
}

async function afterPush(
  context: Context,
  base: RemoteBranch | undefined,
  staying: readonly RemoteTip[],
  unsearched: number,
): Promise<LiveRefs> {
  const pushed = (await updates(context)).filter(({ kind }) => kind !== 'proposal');
  // The base keeps nothing for itself. Names are compared, since two URLs can be one repository.
  const ofBase = pushed.find(({ ref }) => ref === base?.ref);
  // `git push --mirror` copies tracking refs too, but nobody fetches those.
  const moved = pushed.flatMap(({ remote, ref, newTip, kind }) =>
    newTip === undefined || ref.startsWith('refs/remotes/')
      ? []
      : [{ remote, ref, sha: newTip, pushed: kind }],
  );
  const isPermanent = (ref: string): boolean =>
    ref === base?.ref || ref === `${HEADS}develop` || context.isProtected(ref);
  return {
    baseRef: base?.ref,
    base: ofBase ? ofBase.newTip : base?.sha,
    baseBefore: ofBase?.oldTip,
    others: [...staying, ...moved].map((tip) => ({ ...tip, isPermanent: isPermanent(tip.ref) })),
    unsearched,
    isLongLived: (ref) => isPermanent(ref) || isMainline(ref),
  };
}

/** The same name on another remote is another ref only if it points elsewhere. */
function moves({ remote, ref, before, kind }: Update, tip: RemoteTip): boolean {
  if (kind === 'proposal' || ref !== tip.ref) return false;
  return remote.label === tip.remote.label || before === tip.sha;
}

/** The remote that is pushed to, and the project's if that is a fork of it or deploys it. */
function remotesThatCount(context: Context): Remote[] {
  const [pushed, project] = [context.event.push?.remote, projectRemote(context)];
  return present([pushed, project?.label === pushed?.label ? undefined : project]);
}

function pushedRefs({ event }: Context): Set<string> {
  return new Set(event.push?.requests.map(({ ref }) => ref));
}

async function fetchedMainlines(context: Context, remote: Remote): Promise<RemoteTip[]> {
  const pushed = pushedRefs(context);
  const targets = MAINLINES.map((name): RemoteRef => ({ remote, ref: HEADS + name }));
  const tips = targets
    .filter(({ ref }) => !pushed.has(ref))
    .map(async (target) => {
      const sha = await lastKnownTip(context.repo, target);
      return sha === undefined ? undefined : { ...target, sha };
    });
  return present(await Promise.all(tips));
}

async function listRemote(context: Context, remote: Remote, all: boolean): Promise<RemoteTip[]> {
  const { network } = context;
  if (all) network.listBranchesWithTags(remote.address);
  const [{ value: branches }, tags] = await Promise.all([
    network.tips(remote.address),
    all ? network.tips(remote.address, 'tags') : undefined,
  ]);
  if (!branches) return fetchedMainlines(context, remote);
  // An annotated tag is listed twice, and its commit comes second.
  const refs = new Map(
    [...branches, ...(tags?.value ?? [])].map(([ref, sha]) => [ref.replace(/\^\{\}$/, ''), sha]),
  );
  const pushed = pushedRefs(context);
  const counts = (ref: string): boolean =>
    // The push knows its tags by their objects, so `moves` would not know them by their commits.
    tagOf(ref) === undefined
      ? all || isMainline(ref) || isSetAside(ref) || context.isProtected(ref)
      : !pushed.has(ref);
  return [...refs].filter(([ref]) => counts(ref)).map(([ref, sha]) => ({ remote, ref, sha }));
}
