// Where a branch's rewrite cannot be pushed, what it changed goes on top of the remote's commits.
import { isMerge, isRoot, type Commit } from '../git/history/commits';
import { foundationOf, idsOf, without } from '../git/history/graph';
import type { Changes } from '../lease/copies/changes';
import { namesakeIn } from '../lease/identity';
import { ownChangeSubject } from '../model/keep-subjects';
import { present } from '../support/collections';
import { creditedAgainst, type NetChange } from './net-change';
import type { Target } from './target';

export interface OwnWork {
  /** The remote's commits that the branch's work starts from. */
  start: string[];
  /** Oldest first: the rewrite as one change, if it changes a file, and then the later commits. */
  picks: (Commit | NetChange)[];
}

/** `shared` is the version that was rewritten. The `leftOut` commits of it are not to be reverted. */
export async function ownWork(
  changes: Changes,
  { branch = 'HEAD', tip, theirs }: Target,
  shared: string,
  leftOut: readonly Commit[],
): Promise<OwnWork> {
  const { history, content } = changes;
  const spared = history.builtOn(idsOf(leftOut));
  const replaced = history.between([shared], [tip]).filter(({ sha }) => !spared.has(sha));
  const start = history.independent([
    ...idsOf(replaced),
    ...(await content.mergeBases([shared, tip])),
  ]);

  const own = history.between([tip], [shared, theirs.sha]);
  const last = await lastOfRewrite(changes, own, replaced);
  const folded = history.between([last?.sha], [shared, theirs.sha]);
  const later = without(own, folded);
  const [end = tip] = foundationOf(later);
  const change = await changes.between(start, [end]);
  const rewrite: NetChange | undefined = change && {
    subject: ownChangeSubject(branch, end),
    change,
    folded: folded.map(creditedAgainst(replaced)),
  };
  return { start, picks: present([rewrite, ...later.toReversed()]) };
}

/** The newest of the branch's commits that cannot be picked onto the ones that it replaces. */
async function lastOfRewrite(
  changes: Changes,
  own: readonly Commit[],
  replaced: readonly Commit[],
): Promise<Commit | undefined> {
  const isVersion = namesakeIn(replaced);
  const known = own.find((commit) => isMerge(commit) || isRoot(commit) || isVersion(commit));
  if (known) return known;
  // After a squash or a new message, only its files tell which commit took their place.
  const pathsOf = (commits: readonly Commit[]): Promise<string[][]> =>
    Promise.all(commits.map((commit) => changes.paths(commit)));
  const [old, current] = await Promise.all([pathsOf(replaced), pathsOf(own)]);
  const touched = new Set(old.flat());
  return own.findLast((_, index) => current[index]?.some((path) => touched.has(path)));
}
