import type { Session } from '../facts/context';
import { lastKnownTip } from '../facts/remote-branch';
import { resolveObject } from '../git/objects';
import { HEADS } from '../git/ref-names';
import { currentBranch } from '../git/refs';
import type { Remote } from '../git/remotes';
import type { CheckEvent, RefRequest } from '../model/event';
import { present } from '../support/collections';
import { findDestination, type PushTarget } from './push-destination';

/** The push that a plain `git push` would make now. */
export async function manualEvent(session: Session): Promise<CheckEvent> {
  const { repo } = session;
  const [branch, head] = await Promise.all([currentBranch(repo), resolveObject(repo.git, 'HEAD')]);
  if (head === undefined) {
    return {
      name: 'manual',
      notes: [`${branch ?? 'HEAD'} has no commits yet, so there is nothing to check.`],
    };
  }
  const { remote, targets, note } = await findDestination(repo, branch);
  const push = remote && { remote, requests: await requestsFor(session, remote, targets) };
  return { name: 'manual', branch, head, push, notes: present([note]) };
}

async function requestsFor(
  { repo, network }: Session,
  remote: Remote,
  targets: readonly PushTarget[],
): Promise<RefRequest[]> {
  if (targets.length === 0) return [];
  const scope = targets.every(({ ref }) => ref.startsWith(HEADS)) ? 'branches' : 'all';
  const { value: live } = await network.tips(remote.address, scope);
  const requests = await Promise.all(
    targets.map(async ({ source, ref, onlyIfPresent }) => {
      const before = live ? live.get(ref) : await lastKnownTip(repo, { remote, ref });
      if (onlyIfPresent && before === undefined) return undefined;
      return { ref, source: source.name, before, after: source.sha };
    }),
  );
  return present(requests);
}
