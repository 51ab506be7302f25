// `git push --mirror` deletes every ref of the remote that this clone lacks, and tells the hook of none.
import type { Session } from '../facts/context';
import { trackedBranch } from '../facts/tracked-branch';
import { missingObjects } from '../git/objects/cat-file';
import { listRefs, type Ref } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { pushArguments } from '../git/remote/push-arguments';
import { type Remote } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { CheckEvent, Push, RefRequest } from '../model/event';
import { unique } from '../support/collections';

const REMOTES = 'refs/remotes/';
/** The refs that people keep work in. A server refuses to delete its own, such as `refs/pull/…`. */
const HOLDS_WORK = /^refs\/(heads|tags|notes)\//;

/** The event with the deletions that Git left out of the hook's input, if it is a mirror push. */
export async function asMirrorPush(
  { repo, network }: Session,
  event: CheckEvent,
): Promise<(CheckEvent & { push: Push }) | undefined> {
  const { push, notes = [] } = event;
  const sign = push && signOfMirror(repo, push);
  if (!push || !sign) return undefined;
  const { remote, requests } = push;
  const [local, { value: live, failure }] = await Promise.all([
    listRefs(repo.git, []),
    network.tips(remote.address, 'all'),
  ]);
  if (sign === 'likely' && live && leavesOutSome(local, live, requests)) return undefined;

  const staying = new Set([...local.map(({ name }) => name), ...requests.map(({ ref }) => ref)]);
  const deletions = [...(live ?? fetchedTips(repo, remote, local))]
    .filter(([ref]) => HOLDS_WORK.test(ref) && !staying.has(ref))
    .map(([ref, before]) => ({ ref, before }));
  const unasked = `A mirror push deletes the branches that this clone lacks. ${remote.label} could not be asked for them (${failure ?? ''}), so only those that you have fetched were judged.`;
  return {
    ...event,
    push: { remote, requests: [...requests, ...(await toJudge(repo, remote, deletions))] },
    notes: live ? notes : [...notes, unasked],
  };
}

function signOfMirror(
  { config }: Repository,
  { remote, requests }: Push,
): 'certain' | 'likely' | undefined {
  const isConfigured = config.flag(`remote.${remote.name ?? ''}.mirror`) === true;
  if (!isConfigured && !requests.every(({ source, ref }) => source === ref)) return undefined;
  const words = pushArguments();
  // Git takes any prefix of an option.
  const isMirrorFlag = (word: string): boolean => word.length > 2 && '--mirror'.startsWith(word);
  if (words) return isConfigured || words.some(isMirrorFlag) ? 'certain' : undefined;
  // Without the command line, the sign is tracking refs that are pushed under their own names.
  return isConfigured || requests.some(({ ref }) => ref.startsWith(REMOTES)) ? 'likely' : undefined;
}

/** A mirror sends every branch and tracking ref that the remote lacks; `git push origin origin/main` does not. */
function leavesOutSome(
  local: readonly Ref[],
  live: ReadonlyMap<string, string>,
  requests: readonly RefRequest[],
): boolean {
  const sent = new Set(requests.map(({ ref }) => ref));
  return local.some(
    ({ name }) =>
      (name.startsWith(HEADS) || name.startsWith(REMOTES)) && !sent.has(name) && !live.has(name),
  );
}

function fetchedTips(repo: Repository, remote: Remote, local: readonly Ref[]): [string, string][] {
  return local.flatMap(({ name, sha, target }) => {
    const branch = target === undefined ? trackedBranch(repo.config, name) : undefined;
    return branch && branch.remote.name === remote.name ? [[branch.ref, sha]] : [];
  });
}

/**
 * A backup is there to follow this clone, deletions included. Where a remote has no tracking refs, a
 * tip that is here was on a ref that has been deleted here. Any other tip is someone else's.
 */
async function toJudge(
  repo: Repository,
  remote: Remote,
  deletions: readonly (RefRequest & { before: string })[],
): Promise<readonly RefRequest[]> {
  if (remote.fetchSpecs.some(({ destination }) => destination?.startsWith(REMOTES))) {
    return deletions;
  }
  const tips = unique(deletions.map(({ before }) => before));
  const foreign = new Set(await missingObjects(repo.git, tips));
  return deletions.filter(({ before }) => foreign.has(before));
}
