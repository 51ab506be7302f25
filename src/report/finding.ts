import type { Commit } from '../git/history/commits';
import type { Finding, Report } from '../model/finding';
import { SELF, type Hint } from '../model/hint';
import { commitOf, type CommitPair, type PairStatus } from '../model/rewrite';
import { selfCommand } from '../support/self';
import { shellCommand } from './safe';

/** In a rewrite, a commit is listed with what became of it. */
export type ShownCommit = Commit & { status?: PairStatus };

const MOST_SHOWN = 20;

/** The commits that a person is shown. A long list is cut, unless the check has cut it already. */
export function commitsToShow({ commits, omitted, rewrite }: Finding): {
  shown: readonly ShownCommit[];
  more: number;
} {
  if (rewrite) {
    const differing = rewrite.commits.filter(({ status }) => status !== 'same');
    const shown = differing.slice(0, rewrite.show ?? MOST_SHOWN).map(shownCommit);
    return { shown, more: differing.length - shown.length };
  }
  const shown = omitted === undefined ? commits.slice(0, MOST_SHOWN) : commits;
  return { shown, more: commits.length - shown.length + (omitted ?? 0) };
}

function shownCommit(pair: CommitPair): ShownCommit {
  return { ...commitOf(pair), status: pair.status };
}

export function notesOf({ notes, skipped }: Report): string[] {
  return skipped.length === 0
    ? [...notes]
    : [...notes, `Skipped by GITPEEK_SKIP: ${skipped.join(', ')}`];
}

export function hintLabel({ label, thenPush }: Hint): string {
  return thenPush ? `${label}, then push again:` : `${label}:`;
}

/** The command as it can be pasted at the top of a work tree. */
export function hintCommand({ steps }: Hint, root: string | undefined): string {
  return shellCommand(
    steps.map((step) => step.flatMap((word) => (word === SELF ? selfCommand(root) : word))),
  );
}
