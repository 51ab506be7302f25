// Moving another tool's hook out of a folder that we are about to remove.
import { cpSync, mkdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { readIfPossible } from '../support/files';
import { lstatIfPresent } from './disk';
import { hasOtherCommands } from './hook-files';

/** Whether the move would overwrite nothing but our block, or the very same hook. */
export function canMove(from: string, to: string): boolean {
  const taken = lstatIfPresent(to);
  if (!taken) return true;
  return taken.isFile() && (!hasOtherCommands(to) || readIfPossible(to) === readIfPossible(from));
}

export function moveHook(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  rmSync(to, { recursive: true, force: true });
  // A copy, since a worktree may be on another file system.
  if (lstatIfPresent(from)?.isSymbolicLink()) symlinkSync(linkTarget(from, to), to);
  else cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  rmSync(from, { recursive: true });
}

/** A link to a neighbour stays as it is, since the neighbour moves too. */
function linkTarget(from: string, to: string): string {
  const target = readlinkSync(from);
  if (isAbsolute(target) || !target.startsWith('..')) return target;
  return relative(dirname(to), resolve(dirname(from), target));
}
