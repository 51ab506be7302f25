// HEAD's reflog says what this work tree did: which branch it was on, and which commits it made.
import { isObjectId } from '../git/ref-names';
import type { ReflogEntry } from '../git/reflog';

const CHECKOUT = /^checkout: moving from (\S+) to (.+)$/;
const RENAME = /^Branch: renamed refs\/heads\/(\S+) to refs\/heads\/(\S+)$/;
const REBASE_STEP =
  /^(?:rebase|pull)\b.*? \((start|finish|abort)\): (?:returning to refs\/heads\/(\S+))?/;
const MAKES_COMMIT =
  /^(commit|cherry-pick|revert|am|merge|pull|rebase|reword|split|fixup|drop|replay)\b(?![^:]*(\((start|finish|abort|reset)\)|--abort|: [Ff]ast-forward( \(.*)?$))/;

/** The commits that were made here, each with Git's word for how. */
export function madeCommits(reflog: readonly ReflogEntry[]): Map<string, string> {
  const making = reflog.filter(({ message }) => MAKES_COMMIT.test(message));
  return new Map(making.map(({ sha, message }) => [sha, message.split(':')[0] ?? '']));
}

/** The tips that HEAD had while on each branch, newest first. This outlives a deleted branch. */
export function tipsByBranch(reflog: readonly ReflogEntry[]): Map<string, string[]> {
  const tips = new Map<string, string[]>();
  let branch: string | undefined;
  let stint: string[] = [];
  let rebasing = false;
  const leave = (name: string | undefined, next: string): void => {
    if (name !== undefined) tips.set(name, stint.reverse().concat(tips.get(name) ?? []));
    [branch, stint, rebasing] = [next, [], false];
  };

  for (const { sha, message } of withoutAbortedRebases(reflog).toReversed()) {
    const [, from, to] = CHECKOUT.exec(message) ?? RENAME.exec(message) ?? [];
    const [, step, rebased] = REBASE_STEP.exec(message) ?? [];
    // Only the move away from a name tells whether HEAD was on that branch, or detached at it.
    if (from !== undefined && to !== undefined) leave(isObjectId(from) ? undefined : from, to);
    else if (rebased !== undefined && rebased !== (branch ?? rebased)) leave(branch, rebased);
    if (step !== undefined) rebasing = step === 'start';
    if (!rebasing) stint.push(sha);
  }
  return tips;
}

/**
 * What a detached HEAD has held since it was put where it is, and the branch that it continues.
 * Earlier entries are other work, or commits that were only looked at.
 */
export function detachedStint(reflog: readonly ReflogEntry[]): {
  tips: string[];
  origin?: { branch: string; time: number };
} {
  const tips: string[] = [];
  for (const { sha, message, time } of withoutAbortedRebases(reflog)) {
    tips.push(sha);
    const [, from, to] = CHECKOUT.exec(message) ?? [];
    if (from === undefined || to === undefined) continue;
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

/** What an aborted rebase passed through was never held. */
function withoutAbortedRebases(reflog: readonly ReflogEntry[]): ReflogEntry[] {
  let aborted = false;
  return reflog.filter(({ message }) => {
    const step = REBASE_STEP.exec(message)?.[1];
    const isInside = aborted;
    if (step !== undefined) aborted = step === 'abort';
    return !isInside;
  });
}
