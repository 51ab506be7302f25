// Questions about commits, answered from their parents and their pieces alone.
import { unique, without } from './lists.mjs';

/** The tips and all their ancestors. A tip may be undefined, as that of a deleted branch is. */
export function history(...tips) {
  const reached = new Set(tips.flat().filter(Boolean));
  for (const commit of reached) commit.parents.forEach((parent) => reached.add(parent));
  return [...reached];
}

export const firstParentHistory = (tip) =>
  tip ? [tip, ...firstParentHistory(tip.parents[0])] : [];

/** Those that are no ancestor of another, as `git merge-base --independent` has it. */
export const independent = (commits) =>
  without(commits, history(commits.flatMap(({ parents }) => parents)));

export const piecesOf = (...commits) =>
  unique(commits.flat().flatMap((commit) => commit?.pieces ?? []));

/** The pieces that an ancestor had, and that the tip has no more. */
export const revertedIn = (tip) => without(piecesOf(history(tip)), piecesOf(tip));

/** The pieces that a merge of these commits would have. */
export function piecesOfMerge(commits) {
  const tips = independent(commits);
  return without(piecesOf(tips), tips.flatMap(revertedIn));
}
