// Since the version that the branch last had, what was done to the ref, and is that in the push?
import { findTwins } from '../git/changes/twins';
import { isMerge, type Commit } from '../git/history/commits';
import { foundationOf, idsOf, without } from '../git/history/graph';
import { onlyRemovesName } from '../model/update';
import { present, rejectAsync, unique } from '../support/collections';
import type { Copies } from './copies/copies';
import type { DroppedWork } from './copies/dropped-work';
import { editedAmong } from './copies/edited';
import { purgedAmong } from './copies/purged';
import type { Divergence } from './divergence';
import { namesakeIn } from './identity';

export interface TheirWork {
  /** Commits that the branch never had, and whose work the push destroys. */
  lost: Commit[];
  /** Commits that their rewrite removed or changed, and that the push puts back as they were. */
  undone: Commit[];
  /** Commits that the push has an edited copy of. */
  edited: Commit[];
  /** Commits that their rewrite removed or changed, where the branch does not show the outcome. */
  reworked: Commit[];
}

export async function theirWork(work: DroppedWork, divergence: Divergence): Promise<TheirWork> {
  const { copies } = work;
  const { changes } = copies;
  const { update, graph, shared, unseen, removed } = divergence;
  if (await isPlainlyMissing(copies, divergence)) {
    const lost = unseen.filter((commit) => !isMerge(commit));
    if (lost.length > 0) return { lost, undone: [], edited: [], reworked: [] };
  }

  // Their versions of the removed commits are not among the unseen where another ref keeps them.
  const versions = changes.history.between([update.oldTip], [shared]).filter(namesakeIn(removed));
  const theirs = [...unseen, ...without(versions, unseen)];

  // A commit that was only rebased is neither added nor taken out.
  const rebased = await findTwins(changes.content, theirs, removed);
  const takenOut = await changes.ofEach(without(removed, [...rebased.values()]));
  const agreed = takenOut.size > 0 ? await versionInPush(work, divergence) : undefined;
  const reworked = agreed ? [] : [...takenOut.keys()];

  // What they added.
  const missing = await work.lostAmong(without(unseen, [...rebased.keys(), ...(agreed ?? [])]));
  const edited = await editedAmong(copies, divergence, missing);
  const lost = without(missing, edited);
  if (onlyRemovesName(update)) return { lost, edited, reworked, undone: [] };

  // What they took out.
  const stillThere = await rejectAsync(reworked, async (commit) => {
    const removal = await changes.reversed(takenOut.get(commit) ?? commit);
    return removal !== undefined && copies.isAtTip(removal);
  });
  const { adding } = await purgedAmong(changes.content, agreed ? removed : [], theirs);
  const pushed = idsOf(graph.reachableFrom([update.newTip]));
  const purged = adding.filter((commit) => takenOut.has(commit) && pushed.has(commit.sha));
  return { lost, edited, reworked, undone: unique([...stillThere, ...purged]) };
}

/**
 * A branch that is merely behind may be so by a thousand commits. If they change a file that it has
 * not touched, their work is not in it, and no commit has to be tried.
 */
async function isPlainlyMissing(
  { changes, search }: Copies,
  divergence: Divergence,
): Promise<boolean> {
  const { update, unseen, removed, rewroteHere } = divergence;
  const start = foundationOf(unseen);
  if (rewroteHere || removed.length > 0 || start.length === 0 || onlyRemovesName(update)) {
    return false;
  }
  // One of them may have been picked, whole or not.
  if (unseen.some(namesakeIn(search.candidates))) return false;
  const pathsUpTo = async (tip = ''): Promise<string[]> => {
    const change = await changes.between(start, [tip]);
    return change ? changes.paths(change) : [];
  };
  const [theirs, ...ours] = await Promise.all([
    pathsUpTo(update.oldTip),
    pathsUpTo(update.newTip),
    ...search.candidates.map((candidate) => changes.paths(candidate)),
  ]);
  const touched = new Set(ours.flat());
  return theirs.some((path) => !touched.has(path));
}

/**
 * After their rewrite, the commits of the newest version of the ref that the push agrees with: its net
 * change from the shared version is nothing, as after a squash, or is in the push.
 */
async function versionInPush(
  work: DroppedWork,
  { shared, unseen, removed, update }: Divergence,
): Promise<Commit[] | undefined> {
  // The last has none of their commits: they may only have taken ours away.
  const versions = [...work.rangesOver(unseen), undefined];
  const netChanges = versions.map((range) => {
    // Both versions are given what either was built on, so that a rebase is no change.
    const theirBase =
      unseen.length > 0 ? foundationOf(range?.commits ?? unseen) : present([update.oldTip]);
    return work.copies.changes.between(present([shared, ...theirBase]), [
      ...present([range?.tip.sha]),
      ...theirBase,
      ...foundationOf(removed),
    ]);
  });
  const newest = (await work.survive(await Promise.all(netChanges))).indexOf(true);
  return newest < 0 ? undefined : (versions[newest]?.commits ?? []);
}
