// What the reflogs say about how the commits of a push were made. Every push asks, so this reads the
// end of two files and starts no process.
import type { Commit } from '../git/history/commits';
import { branchOf } from '../git/refs/names';
import { readReflogs } from '../git/refs/reflog';
import { reflogOnDisk, type DiskEntry } from '../git/refs/reflog-file';
import type { Repository } from '../git/repository';
import { groupBy, uniqueBy } from '../support/collections';

/** A move of a branch that may have left the work tree as it was. Its entry does not say. */
export interface Reset {
  from: string;
  onto: string;
  /** The tips that the branch had before, less those that it was only reset to, and merges that were undone. */
  held: readonly string[];
  /** The commits that were made right after it, oldest first, each as it is pushed now. */
  commits: readonly Commit[];
  /** The first of them as it was made, if a later reset has squashed it with others. */
  squashed?: string;
}

/** Newest first. */
export type Reflog = readonly DiskEntry[];

/** Finds the commit that an entry made, or its copy after a rebase, or the one that took its place. */
type PushedForm = (entry: DiskEntry, subject: string, wasRebased: boolean) => Commit | undefined;

const RECENT_BYTES = 100_000;
const COMMIT = /^commit(?: \((amend)\))?: (.*)/;
/** As Git words it, as JGit does, and as `git update-ref` leaves it. */
const RESET = /^reset: |: updating HEAD$|^$/;
const BACK_FROM_HEAD = /^reset: moving to (HEAD|@)[~^]/;
const MERGE_OR_REBASE = /: Merge made by|^commit \(merge\)|\(finish\): /;
const MERGE_BY_HAND = /^commit \((merge|amend)\)|'ours' strategy/;

/** Those of the pushed branches, then HEAD's, which has what was done before a branch was created. */
export async function recentReflogs(
  repo: Repository,
  sources: readonly string[],
): Promise<Reflog[]> {
  const refs = [...sources.filter((ref) => branchOf(ref)), 'HEAD'];
  const logs =
    repo.config.get('extensions.refstorage') === 'reftable'
      ? await fromReftable(repo, refs)
      : refs.map((ref) => reflogOnDisk(repo, ref, RECENT_BYTES));
  return logs.map((log) => log.filter(({ before, sha }) => before !== sha));
}

async function fromReftable({ git }: Repository, refs: readonly string[]): Promise<Reflog[]> {
  const logs = await readReflogs(git, refs);
  return refs.map((ref) =>
    (logs.get(ref) ?? []).map((entry, index, log) => ({
      ...entry,
      before: log[index + 1]?.sha ?? entry.sha,
    })),
  );
}

/** Whether the user had a say in the files of a merge. */
export function isMergedByHand(logs: readonly Reflog[], merge: Commit): boolean {
  return logs.some((log) =>
    log.some(({ sha, message }) => sha === merge.sha && MERGE_BY_HAND.test(message)),
  );
}

/** The resets that some of `commits` came after, and that went to a commit which the branch had not had. */
export function resetsBefore(logs: readonly Reflog[], commits: readonly Commit[]): Reset[] {
  const pushedFormOf = pushedForms(commits);
  const resets = logs.flatMap((log) => resetsIn(log, pushedFormOf));
  // HEAD's log repeats the moves of a branch, and knows less of that branch's past.
  return uniqueBy(resets, ({ from, onto }) => from + onto).filter(
    ({ onto, held }) => !held.includes(onto),
  );
}

function resetsIn(log: Reflog, pushedFormOf: PushedForm): Reset[] {
  const resets: Reset[] = [];
  // Commits that were amended or squashed, and what they have become.
  const replaced = new Map<string, Commit>();
  const rebase = log.findIndex(({ message }) => message.includes('(finish): '));
  let following: Commit[] = [];
  let madeNext: string | undefined;
  for (const [index, entry] of log.entries()) {
    const { before, sha, message } = entry;
    const [, amend, subject] = COMMIT.exec(message) ?? [];
    const [next] = following;
    if (subject !== undefined) {
      const commit =
        replaced.get(sha) ?? pushedFormOf(entry, subject, rebase >= 0 && rebase < index);
      following = commit ? [commit, ...following.filter((later) => later !== commit)] : [];
      madeNext = sha;
      if (commit && amend) replaced.set(before, commit);
    } else if (next && RESET.test(message)) {
      replaced.set(before, next);
      // Several resets before one commit all lead to where the last one went.
      const later = resets.find(({ commits }) => commits[0] === next);
      if (!later && BACK_FROM_HEAD.test(message)) continue;
      const held = [before, ...tipsIn(log.slice(index + 1))];
      const squashed = later && later.commits !== following ? madeNext : undefined;
      resets.push({
        from: before,
        onto: later?.onto ?? sha,
        held,
        commits: following,
        squashed,
      });
    } else {
      following = [];
    }
  }
  return resets;
}

function pushedForms(commits: readonly Commit[]): PushedForm {
  const byId = groupBy(commits, ({ sha }) => sha);
  const bySubject = groupBy(commits, ({ subject }) => subject);
  const byParent = groupBy(commits, ({ parents }) => parents.join());
  const byDate = groupBy(commits, ({ date }) => Date.parse(date));
  return ({ before, sha, time }, subject, wasRebased) =>
    byId.get(sha)?.[0] ??
    bySubject.get(subject)?.find(({ date }) => Date.parse(date) <= time) ??
    byParent.get(before)?.[0] ??
    // After both a rebase and a new message, only the author date is left.
    (wasRebased ? byDate.get(time)?.[0] : undefined);
}

/** Before a checkout, HEAD's entries are about another branch. */
function tipsIn(log: Reflog): string[] {
  const checkout = log.findIndex(({ message }) => message.startsWith('checkout: '));
  const own = checkout < 0 ? log : log.slice(0, checkout + 1);
  const takenBack = new Set(
    own.flatMap(({ sha, message }, index) =>
      RESET.test(message) ? takenBackBy(sha, own.slice(index + 1)) : [],
    ),
  );
  return own
    .filter((entry) => !RESET.test(entry.message) && !takenBack.has(entry))
    .map(({ sha }) => sha);
}

/** A reset to where the branch was before a merge or a rebase takes back that, and all that followed. */
function takenBackBy(target: string, earlier: Reflog): Reflog {
  const undone = earlier.findIndex(
    (it) => it.before === target && MERGE_OR_REBASE.test(it.message),
  );
  return earlier.slice(0, undone + 1);
}
