import { clonedTips } from '../../facts/cloned-tips';
import type { Comparison } from '../../facts/comparison';
import type { FileChange } from '../../git/changes/raw-diff';
import { countCommits, listCommits } from '../../git/history/commits';
import { foundationOf } from '../../git/history/graph';
import { selectTips } from '../../git/history/merge-bases';
import { writeObject } from '../../git/objects/cat-file';
import { listRefs } from '../../git/refs/lookup';
import { trackingPrefix, trackingRef, type RemoteRef } from '../../git/remote/remotes';
import type { Repository } from '../../git/repository';
import type { Scratch } from '../../git/scratch';
import { changesSince } from '../changes-since';

/** What a push would send. */
export interface Push {
  commits: number;
  outgoing: FileChange[];
}

export const NO_PUSH: Push = { commits: 0, outgoing: [] };

export async function pushOnto(
  { git }: Scratch,
  head: string,
  { ahead, bases, obstacle }: Comparison,
): Promise<Push> {
  const since = obstacle === 'unrelated' ? [await writeObject(git, 'tree')] : bases;
  return { commits: ahead, outgoing: await changesSince(git, since, head) };
}

/** A push that creates a branch sends what the remote's other branches are not known to have. */
export async function firstPush(
  repo: Repository,
  { git }: Scratch,
  [branch, head]: readonly [string, string],
  { remote, ref }: RemoteRef,
): Promise<Push> {
  const [refs, cloned] = await Promise.all([
    listRefs(git, [remote.name === undefined ? 'refs/remotes/' : trackingPrefix(remote.name)]),
    clonedTips(repo, remote, branch),
  ]);
  // The tracking ref of a deleted branch stays until it is pruned.
  const stale = trackingRef(remote, ref);
  const others = refs.filter(({ name, target }) => (target ?? name) !== stale);
  const range = { from: [head], not: [...others.map(({ sha }) => sha), ...cloned] };
  const commits = await countCommits(git, range);
  if (commits === 0) return NO_PUSH;

  const foundation = range.not.length > 0 ? foundationOf(await listCommits(git, range)) : [];
  const bases =
    foundation.length > 0
      ? await selectTips(git, 'independent', foundation)
      : [await writeObject(git, 'tree')];
  return { commits, outgoing: await changesSince(git, bases, head) };
}
