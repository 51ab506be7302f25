// Release 0.1 recorded no runs of `keep`. It noted the commits that it handed to `git cherry-pick`,
// and a conflict that it left can still be finished and pushed.
import { isMerge, listCommits, readCommits, type Commit } from '../git/history/commits';
import { peelToCommits } from '../git/objects/cat-file';
import { reflogOnDisk } from '../git/refs/reflog-file';
import type { Repository } from '../git/repository';
import { foldedUpTo } from '../model/keep-subjects';
import type { Update } from '../model/update';
import { listPicks } from '../state/picks';
import { present } from '../support/collections';

export async function broughtInBeforeRecords(
  repo: Repository,
  { oldTip, newTip }: Update,
): Promise<{ tips: string[]; commits: string[] }> {
  const picks = listPicks(repo);
  // It noted nothing where it brought their net change in as a merge.
  const merged = reflogOnDisk(repo, 'HEAD')
    .filter(({ message }) => message.startsWith('commit (merge): '))
    .flatMap(({ message }) => foldedUpTo(message) ?? []);
  if (picks.size + merged.length === 0) return { tips: [], commits: [] };

  const [added, found] = await Promise.all([
    listCommits(repo.git, { from: [newTip], not: [oldTip] }),
    peelToCommits(repo.git, [...picks.keys()]),
  ]);
  const picked = await readCommits(repo.git, [...found.values()]);
  const copied = copiedAmong(picked, added, picks);
  const folded = [
    ...copied,
    ...added.filter(
      (commit) => isMerge(commit) && merged.includes(foldedUpTo(commit.subject) ?? ''),
    ),
  ].flatMap(({ subject }) => foldedUpTo(subject) ?? []);
  return {
    tips: present([...(await peelToCommits(repo.git, folded)).values()]),
    commits: copied.map(({ sha }) => sha),
  };
}

/** Each copy answers for one commit. A hook or the user may have changed its subject. */
function copiedAmong(
  picked: readonly Commit[],
  added: readonly Commit[],
  times: ReadonlyMap<string, number>,
): Commit[] {
  const unused = new Set(added);
  const takeCopy = (original: Commit, isAlike: (copy: Commit) => boolean): boolean => {
    const copy = [...unused].find(
      (commit) =>
        commit.email === original.email &&
        commit.date === original.date &&
        commit.committed >= (times.get(original.sha) ?? Infinity) &&
        isAlike(commit),
    );
    return copy !== undefined && unused.delete(copy);
  };
  const reworded = picked.filter((it) => !takeCopy(it, ({ subject }) => subject === it.subject));
  // One's own commit of the same second is no copy.
  const missing = reworded.filter(
    (it) => !takeCopy(it, (copy) => copy.committerEmail !== copy.email),
  );
  return picked.filter((commit) => !missing.includes(commit));
}
