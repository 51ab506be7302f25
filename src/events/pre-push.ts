import { trackedBranch } from '../facts/tracked-branch';
import { currentBranch } from '../git/refs/lookup';
import { branchOf, isObjectId, unlessZero } from '../git/refs/names';
import { findPushRemote, type Remote } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { CheckEvent, RefRequest } from '../model/event';
import { UserError } from '../support/errors';

/** Reads `<source> <new id> <ref> <old id>` lines, from the right: a source may hold spaces. */
export function parsePushLines(input: string): RefRequest[] {
  const lines = input.split(/\r?\n/).filter((line) => line !== '');
  return lines.map((line, index) => {
    const words = line.split(' ');
    const [newId = '', ref = '', oldId = ''] = words.splice(-3);
    if (words.length === 0 || !isObjectId(newId) || !isObjectId(oldId) || ref === '') {
      throw new UserError(
        `line ${index + 1} of the hook's input is not what Git sends to pre-push`,
        ['Expected: <local ref> <local id> <remote ref> <remote id>'],
      );
    }
    const after = unlessZero(newId);
    return { ref, source: after && words.join(' '), before: unlessZero(oldId), after };
  });
}

export async function prePushEvent(
  repo: Repository,
  [nameOrUrl, url]: readonly [string, string],
  requests: readonly RefRequest[],
): Promise<CheckEvent> {
  const sources = requests.map(({ source = '' }) => source);
  const branch = sources.includes('HEAD')
    ? await currentBranch(repo)
    : sources.map(branchOf).find(Boolean);
  const remote = findPushRemote(repo.config, nameOrUrl, url);
  const toRemoteRef = (request: RefRequest): RefRequest => ({
    ...request,
    ref: refOnRemote(repo, remote, request.ref),
  });
  return { name: 'pre-push', branch, push: { remote, requests: requests.map(toRemoteRef) } };
}

/**
 * GitButler starts the hook itself, and names the tracking ref in place of the remote's branch. Git,
 * which sets GIT_EXEC_PATH for every hook, means such a name as it stands.
 */
function refOnRemote({ config }: Repository, remote: Remote, ref: string): string {
  if (process.env.GIT_EXEC_PATH !== undefined) return ref;
  const tracked = trackedBranch(config, ref);
  return tracked && tracked.remote.name === remote.name ? tracked.ref : ref;
}
