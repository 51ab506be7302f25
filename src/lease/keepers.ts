import { baseBranch, liveBase } from '../facts/base';
import type { Context } from '../facts/context';
import { updates } from '../facts/updates';
import { lookUpObjects, missingObjects } from '../git/objects';
import { tagOf } from '../git/ref-names';
import { trackingRef } from '../git/remotes';
import type { RefRequest } from '../model/event';
import type { RemoteBranch } from '../model/remote-branch';
import { type Update } from '../model/update';
import { present, unique } from '../support/collections';

/** The tips whose history outlives a push. */
export interface Keepers {
  /** The base and the push's new values. */
  tips: string[];
  base?: string;
  baseRef?: string;
  /** Other branches. They keep their own commits, but are not searched for copies. */
  others?: string[];
}

/** By the last fetch, which is enough when the pusher has had everything that goes. */
export async function knownKeepers(context: Context): Promise<Keepers> {
  return keepers(await updates(context), await baseBranch(context));
}

/** By the remote's own word: the base may have gained commits since the last fetch, or lost them. */
export async function liveKeepers(context: Context): Promise<Keepers> {
  return keepers(await updates(context), await liveBase(context));
}

function keepers(all: readonly Update[], baseBranch: RemoteBranch | undefined): Keepers {
  const pushed = all.filter(({ kind }) => kind !== 'proposal');
  // The base keeps nothing for itself. Names are compared, since two URLs can be one repository.
  const ofBase = pushed.find(({ ref }) => ref === baseBranch?.ref);
  const base = ofBase ? ofBase.newTip : baseBranch?.sha;
  return {
    base,
    baseRef: baseBranch?.ref,
    tips: unique(present([base, ...pushed.map(({ newTip }) => newTip)])),
  };
}

/** Deleting a branch or moving a tag only takes away a name, if a branch that stays has that history. */
export function onlyRemovesName({ ref, after }: RefRequest): boolean {
  return after === undefined || tagOf(ref) !== undefined;
}

/** The tips of the remote's other branches, by its own word: a tracking ref may outlive its branch. */
export async function otherBranches({
  repo,
  network,
  event: { push },
}: Context): Promise<string[]> {
  if (!push) return [];
  const { remote, requests } = push;
  const touched = new Set(requests.map(({ ref }) => ref));
  const { value: branches = [] } = await network.tips(remote.address);
  const staying = [...branches].filter(([ref]) => !touched.has(ref));
  const tips = unique(staying.map(([, sha]) => sha));

  // No more is downloaded than the next fetch would bring anyway.
  const missing = new Set(await missingObjects(repo.git, tips));
  const wanted = staying.filter(
    ([ref, sha]) => missing.has(sha) && !repo.shallow && trackingRef(remote, ref),
  );
  if (wanted.length > 0) {
    await network.fetchObjects(remote.address, unique(wanted.map(([, sha]) => sha)));
  }
  return present([...(await lookUpObjects(repo.git, tips)).values()]);
}
