import type { Reset } from '../facts/resets';
import { idIn } from '../git/changes/raw-diff';
import type { Commit } from '../git/history/commits';
import { currentBranch } from '../git/refs/lookup';
import { branchOf } from '../git/refs/names';
import type { Repository } from '../git/repository';
import type { Observation } from '../model/finding';
import { SELF } from '../model/hint';
import type { Update } from '../model/update';
import { findReverts, remainingAt } from '../reverts/find';
import { NewCommits } from '../reverts/new-commits';
import { pathsOf, type Revert } from '../reverts/revert';
import { commandId, count, shortId, someOf } from '../support/words';
import { authorsOf, pronoun } from './words';

interface Leads {
  /** All that are new. */
  commits: readonly Commit[];
  suspects: readonly Commit[];
  resets: readonly Reset[];
}

export async function observeReverts(
  repo: Repository,
  updates: readonly Update[],
  { commits, suspects, resets }: Leads,
): Promise<Observation[]> {
  const news = await NewCommits.read(repo, commits, suspects);
  const reverts = await findReverts(news, resets);
  if (reverts.length === 0) return [];
  const checkedOut = await currentBranch(repo);
  const observations: Observation[] = [];
  for (const { ref, source = '', newTip = '' } of updates) {
    const branch = branchOf(source) === checkedOut ? undefined : branchOf(source);
    const remaining = await remainingAt(news, newTip, reverts);
    observations.push(...remaining.map((revert) => ({ ref, ...describe(revert, branch) })));
  }
  return observations;
}

/** `branch` is the one that has the commit, if it is not checked out. */
function describe(revert: Revert, branch: string | undefined): Observation {
  const { commit, undone, isCertain } = revert;
  const what = `${count(undone.length, 'commit')} by ${authorsOf(undone)}`;
  const operands = branch === undefined ? [] : [branch];
  return {
    message: `${shortId(commit.sha)} undoes ${what} and does not say so: ${evidenceOf(revert)}`,
    atMost: isCertain ? 'error' : 'warn',
    commits: undone,
    hints: [
      {
        label: `restore ${pronoun(undone)}`,
        steps: [[SELF, 'restore', commandId(commit.sha), ...operands]],
      },
    ],
  };
}

function evidenceOf({ evidence, undone, lost }: Revert): string {
  const files = someOf(pathsOf(lost));
  switch (evidence) {
    case 'reset':
      return `it was committed after a reset onto ${pronoun(undone)}, with the earlier state of ${files}`;
    case 'files':
      return `it goes back to an earlier state of ${files}`;
    case 'merge':
      return `this merge drops the changes to ${files}`;
    case 'submodule': {
      const moves = lost.map(
        ({ before, after }) => `from ${shortId(idIn(after))} to ${shortId(idIn(before))}`,
      );
      return `it moves the submodule ${files} back ${moves.join()}`;
    }
  }
}
