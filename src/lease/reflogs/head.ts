// HEAD's reflog says what this worktree did: which branch it was on, and which commits it made.
// Clients word their entries differently, so a message that is not known here proves nothing.
import { isObjectId } from '../../git/refs/names';
import type { ReflogEntry } from '../../git/refs/reflog';

const CHECKOUT = /^checkout: moving from (\S+) to (.+)$/;
const RENAME = /^Branch: renamed refs\/heads\/(\S+) to refs\/heads\/(\S+)$/;

// Git writes "rebase (start): checkout main". libgit2 and JGit leave out the word in brackets.
const REBASE_START = /^(rebase|pull)\b[^:]*(\(start\):|: checkout )/;
const REBASE_ABORT = /^(rebase|pull)\b[^:]*(\(abort\):|: aborting$)/;
const REBASE_END = /^(?:rebase|pull)\b.*?: returning to refs\/heads\/(\S+)$/;

/** The commands that move HEAD to another commit, and leave it on its branch or detached. */
const STAYS_ON_BRANCH =
  /^(commit|cherry-pick|revert|am|merge|pull|rebase|reset|reword|split|fixup|drop|replay)\b/;
const MAKES_NO_COMMIT = /^reset\b|^[^:]*(\((finish|reset)\)|--abort|: fast.forward( \(.*)?$)/i;

function staysOnBranch({ message }: ReflogEntry): boolean {
  const switches = [REBASE_START, REBASE_ABORT, REBASE_END].some((step) => step.test(message));
  return !switches && STAYS_ON_BRANCH.test(message);
}

/** The commits that were made here, each with the command that made it. */
export function madeCommits(reflog: readonly ReflogEntry[]): Map<string, string> {
  const making = reflog.filter(
    (entry) => staysOnBranch(entry) && !MAKES_NO_COMMIT.test(entry.message),
  );
  return new Map(making.map(({ sha, message }) => [sha, message.split(':')[0] ?? '']));
}

/** The tips that HEAD had while on each branch, newest first. This outlives a deleted branch. */
export function tipsByBranch(reflog: readonly ReflogEntry[]): Map<string, string[]> {
  const tips = new Map<string, string[]>();
  // Going back in time, from one entry that may have switched branches to the one before.
  let run: string[] = [];
  let left: string | undefined;
  let rebased: string | undefined;
  const addRunTo = (branch: string | undefined): void => {
    if (branch !== undefined) tips.set(branch, (tips.get(branch) ?? []).concat(run));
  };

  for (const entry of withoutAbortedRebases(reflog)) {
    run.push(entry.sha);
    if (staysOnBranch(entry)) continue;
    const [, from, to] = CHECKOUT.exec(entry.message) ?? RENAME.exec(entry.message) ?? [];
    const [, returnedTo] = REBASE_END.exec(entry.message) ?? [];
    // "Moving to topic" alone is not enough: `git switch --detach topic` says that too.
    const branch = left ?? returnedTo ?? (to === rebased ? to : undefined);
    addRunTo(branch);

    run = [];
    left = from === undefined || isObjectId(from) ? undefined : from;
    if (!REBASE_START.test(entry.message)) rebased = from === undefined ? branch : undefined;
  }
  addRunTo(left);
  return tips;
}

export interface DetachedHead {
  /** What it has pointed to since it was detached, newest first. */
  tips: string[];
  /** The branch that it continues, and when it left that. */
  origin?: { branch: string; time: number };
}

/** Earlier entries than these are other work, or commits that were only looked at. */
export function sinceDetached(reflog: readonly ReflogEntry[]): DetachedHead {
  const tips: string[] = [];
  for (const { sha, message, time } of withoutAbortedRebases(reflog)) {
    tips.push(sha);
    if (STAYS_ON_BRANCH.test(message)) continue;
    const [, from, to] = CHECKOUT.exec(message) ?? [];
    if (from === undefined || to === undefined) break;
    const target = withoutSuffix(to);
    if (target !== 'HEAD') return { tips, origin: { branch: target, time } };
    if (!isObjectId(from)) return { tips, origin: { branch: from, time } };
  }
  return { tips };
}

/** `topic` for `topic~2` or `topic@{1}`; `HEAD` for `@^`. */
export function withoutSuffix(revision: string): string {
  const name = revision.replace(/(@\{\d|[~^]).*$/s, '');
  return name === '' || name === '@' ? 'HEAD' : name;
}

/** An aborted rebase is known by where it returns to, since JGit logs its start as a checkout. */
function withoutAbortedRebases(reflog: readonly ReflogEntry[]): ReflogEntry[] {
  let returnedTo: string | undefined;
  let hasStartedHere = false;
  return reflog.filter(({ sha, message }) => {
    if (sha === returnedTo || hasStartedHere) returnedTo = undefined;
    const isInside = returnedTo !== undefined;
    hasStartedHere = isInside && REBASE_START.test(message);
    if (REBASE_ABORT.test(message)) returnedTo = sha;
    return !isInside;
  });
}
