// Since the version that the branch last had, what was done to the ref, and is that in the push?
import { isMerge, type Commit } from '../git/commits';
import { foundationOf, idsOf, without } from '../git/graph';
import type { FileChange } from '../git/raw-diff';
import type { Repository } from '../git/repository';
import { findTwins, type Change } from '../git/twins';
import { onlyRemovesName } from '../model/update';
import { present, rejectAsync } from '../support/collections';
import { editedAmong, summedUpIn } from './edited';
import { namesakeIn } from './identity';
import type { Inquiry, Span } from './inquiry';
import type { Survey } from './survey';

export interface TheirWork {
  /** Commits that the branch never had, and whose work the push destroys. */
  lost: Commit[];
  /** Commits that were taken off the ref or changed there, and that the push puts back as they were. */
  undone: Commit[];
  /** Commits that the push has an edited copy of. */
  edited: Commit[];
  /** The ref's commits that were taken off or changed, where the branch does not show the outcome. */
  reworked: Commit[];
}

export async function theirWork(
  repo: Repository,
  inquiry: Inquiry,
  survey: Survey,
): Promise<TheirWork> {
  const plain = await plainlyLost(inquiry, survey);
  if (plain.length > 0) return { lost: plain, undone: [], edited: [], reworked: [] };

  const { graph } = survey.scene;
  const summed = summedUpIn(inquiry.copies.refuge.carriers, survey);
  const unseen = without(survey.unseen, graph.reachableFrom([summed]));
  const removed = summed === undefined ? survey.removed : [];

  // A commit that was only rebased is neither added nor taken out.
  const rebased = await findTwins(inquiry.changes.content, unseen, removed);
  const gone = await inquiry.workOf(without(removed, [...rebased.values()]));
  const version = gone.size > 0 ? await survivingVersion(inquiry, survey) : undefined;
  const reworked = version ? [] : [...gone.keys()];

  const missing = await inquiry.lostAmong(without(unseen, [...rebased.keys(), ...(version ?? [])]));
  const edited = await editedAmong(repo, inquiry, survey, missing);
  const lost = without(missing, edited);
  if (onlyRemovesName(survey.update)) return { lost, edited, reworked, undone: [] };

  const stillThere = await rejectAsync(reworked, async (commit) => {
    const removal = await inquiry.changes.reversed(gone.get(commit) ?? commit);
    return removal !== undefined && inquiry.copies.isAtTip(removal);
  });
  const purged = version ? await purgedAmong(inquiry, survey, [...gone.keys()]) : [];
  return { lost, edited, reworked, undone: [...stillThere, ...purged] };
}

/**
 * A branch that is merely behind may be so by a thousand commits. If they change a file that it has
 * not touched, their work is not in it, and no commit has to be tried.
 */
async function plainlyLost({ changes, copies }: Inquiry, survey: Survey): Promise<Commit[]> {
  const { update, unseen, removed, rewroteHere } = survey;
  const start = foundationOf(unseen);
  if (rewroteHere || removed.length > 0 || start.length === 0 || onlyRemovesName(update)) return [];
  const { carriers } = copies.refuge;
  const pathsUpTo = async (tip = ''): Promise<string[]> => {
    const sum = await changes.between(start, [tip]);
    return sum ? changes.paths(sum) : [];
  };
  const [theirs, ...ours] = await Promise.all([
    pathsUpTo(update.oldTip),
    pathsUpTo(update.newTip),
    ...carriers.map((carrier) => changes.paths(carrier)),
  ]);
  const touched = new Set(ours.flat());
  if (theirs.every((path) => touched.has(path))) return [];
  const isCopied = namesakeIn(carriers);
  return unseen.filter((commit) => !isMerge(commit) && !isCopied(commit));
}

/**
 * After a rewrite, the commits of the newest version of the ref that the branch agrees with: its
 * net change from the shared version is nothing, as after a squash, or is in the push.
 */
async function survivingVersion(inquiry: Inquiry, survey: Survey): Promise<Commit[] | undefined> {
  const { shared = '', unseen, removed, update } = survey;
  const ours = foundationOf(removed);
  const sumUpTo = async (span?: Span): Promise<{ sum?: Change; commits: Commit[] }> => {
    const below = unseen.length > 0 ? foundationOf(span?.commits ?? unseen) : [update.oldTip ?? ''];
    const sum = await inquiry.changes.between(
      [shared, ...below],
      [...present([span?.tip.sha]), ...below, ...ours],
    );
    return { sum, commits: span?.commits ?? [] };
  };
  // The last has none of their commits: they may only have taken ours away.
  const versions = await Promise.all([...inquiry.spansOver(unseen), undefined].map(sumUpTo));
  // They may have gone back to what an old commit of ours made. That commit is no copy of their change.
  const sums = present(versions.map(({ sum }) => sum));
  const surviving = new Set(await inquiry.ignoring(removed).surviving(sums));
  return versions.find(({ sum }) => sum === undefined || surviving.has(sum))?.commits;
}

/**
 * A file can be purged from history alone, after a later commit had deleted it. No net change shows
 * that, so look for the very commits that added it.
 */
async function purgedAmong(
  { changes }: Inquiry,
  { scene: { graph }, update, shared, unseen, removed }: Survey,
  gone: readonly Commit[],
): Promise<Commit[]> {
  const pushed = idsOf(graph.reachableFrom([update.newTip]));
  const filesOf = (commits: readonly Commit[]): Promise<FileChange[][]> =>
    Promise.all(commits.map(({ sha }) => changes.content.files(sha)));
  // Their versions of our commits are not among the unseen once another ref keeps them.
  const versions = changes.history.between([update.oldTip], [shared]).filter(namesakeIn(removed));
  const [ours, theirs] = await Promise.all([filesOf(removed), filesOf([...unseen, ...versions])]);
  const remaining = new Set(theirs.flat().map(({ path }) => path));
  const deleted = new Set(
    ours
      .flat()
      .filter(({ status }) => status === 'D')
      .map(({ path }) => path),
  );
  const isPurged = ({ status, path }: FileChange): boolean =>
    status === 'A' && deleted.has(path) && !remaining.has(path);
  return removed.filter(
    (commit, index) =>
      gone.includes(commit) && pushed.has(commit.sha) && ours[index]?.some(isPurged),
  );
}
