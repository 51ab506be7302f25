// A fetch with `--depth` cuts a ref's new tip off from its earlier ones. Those then look as if the
// remote had never had them, or as if someone had taken them off.
import { mergeBases } from '../git/history/merge-bases';
import { trackingRef, type RemoteRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { unique } from '../support/collections';
import { defineFact } from './context';
import { resolvedRequests } from './tips';

/** The earlier tips of a remote's ref that, in this shallow clone, share no history with `tip`. */
export async function cutOffFrom(
  repo: Repository,
  { remote, ref }: RemoteRef,
  tip: string | undefined,
): Promise<string[]> {
  const tracking = trackingRef(remote, ref);
  if (!repo.shallow || tracking === undefined || tip === undefined) return [];
  const { pastTips } = await import('../git/refs/past-tips');
  const past = (await pastTips(repo, [tracking])).get(tracking) ?? [];
  const earlier = unique(past.map(({ sha }) => sha)).filter((sha) => sha !== tip);
  const bases = await mergeBases(
    repo.git,
    earlier.map((sha) => [sha, tip]),
  );
  return earlier.filter((_, index) => bases[index]?.length === 0);
}

/** The same for every ref of the push. */
export const cutOffTips = defineFact(async (context): Promise<string[]> => {
  const { name, push } = context.event;
  if (!push || name === 'ci') return [];
  const tips = (await resolvedRequests(context)).map(({ ref, oldTip }) =>
    cutOffFrom(context.repo, { remote: push.remote, ref }, oldTip),
  );
  return (await Promise.all(tips)).flat();
});
