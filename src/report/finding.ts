import type { Commit } from '../git/commits';
import type { Finding, Report } from '../model/finding';
import { SELF, type Hint } from '../model/hint';
import type { PairStatus } from '../model/rewrite';
import { selfCommand } from '../support/self';
import { shellCommand } from './safe';

/** In a rewrite, a commit is listed with what became of it. */
export type ShownCommit = Commit & { status?: PairStatus };

/** The commits that a person is shown. A long list is cut, unless the check has cut it already. */
export function commitsToShow({ commits, omitted }: Finding): {
  shown: readonly ShownCommit[];
  more: number;
} {
  const shown = omitted === undefined ? commits.slice(0, 20) : commits;
  return { shown, more: commits.length - shown.length + (omitted ?? 0) };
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
