// Without a reflog, the evidence is a published commit whose every file is back as it was before.
import { posix } from 'node:path';
import { idIn, movesSubmodule, type FileChange } from '../git/changes/raw-diff';

/** How far back a commit is looked for, from the newest published one. */
export const RECENT_COMMITS = 50;

/** One file that goes back is everyday work: a flag, a version, a setting. */
const FEWEST_FILES = 2;

/** Tools write these, and bring back an earlier version whenever a dependency comes and goes. */
const LOCKFILE =
  /[.-]lock(b|file|\.json|\.ya?ml|\.hcl)?$|^(npm-shrinkwrap\.json|go(\.work)?\.sum|Package\.resolved)$/;

/** Whether undoing these changes would bring back enough earlier versions of files to be no chance. */
export function areEnoughEdits(changes: readonly FileChange[] = []): boolean {
  return changes.filter(isEdit).length >= FEWEST_FILES;
}

function isEdit(change: FileChange): boolean {
  const { status, path, before, after } = change;
  const isNewContent = status === 'M' && idIn(before) !== idIn(after);
  return isNewContent && !movesSubmodule(change) && !LOCKFILE.test(posix.basename(path));
}
