import type { Session } from '../facts/context';
import { lastKnownTip } from '../facts/remote-branch';
import { resolveObject } from '../git/objects/cat-file';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { pushUrls } from '../git/remote/push-urls';
import { findPushRemote, type Remote } from '../git/remote/remotes';
import type { CheckEvent, RefRequest } from '../model/event';
import { present } from '../support/collections';
import { findDestination, type PushTarget } from './push-destination';

/** The push that a plain `git push` would make now: an event for each URL that it goes to. */
export async function manualEvents(session: Session): Promise<[CheckEvent, ...CheckEvent[]]> {
  const { repo } = session;
  const [branch, head] = await Promise.all([currentBranch(repo), resolveObject(repo.git, 'HEAD')]);
  if (head === undefined) {
    const notes = [`${branch ?? 'HEAD'} has no commits yet, so there is nothing to check.`];
    return [{ name: 'manual', notes }];
  }
  const { remote, targets, note } = await findDestination(repo, branch);
  const event: CheckEvent = { name: 'manual', branch, head, notes: present([note]) };
  if (!remote) return [event];
  const pushTo = async (to: Remote): Promise<CheckEvent> => ({
    ...event,
    push: { remote: to, requests: await requestsFor(session, to, targets) },
  });
  const others = pushUrls(repo.config, remote.name)
    .filter((url) => url !== remote.url)
    .map((url) => findPushRemote(repo.config, remote.label, url));
  return Promise.all([pushTo(remote), ...others.map(pushTo)]);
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
