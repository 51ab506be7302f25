import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isExecutable } from '../git/run/program';
import { shellWord } from '../report/safe';
import { UserError } from '../support/errors';
import { readIfPossible } from '../support/files';
import {
  blockIn,
  hasBlock,
  IN_SCRIPT,
  isOurFile,
  withBlock,
  withLinesAdded,
  withoutBlock,
} from './block';
import { lstatIfPresent, readBytes, removeIfEmpty, writeBytes } from './disk';
import { forwardingCall, isGuardedHook, snippet } from './hook-blocks';
import { hooksIn } from './hooks-folder';
import type { Plan } from './plan';

export const EXECUTABLE = 0o755;

/** For a file that a hook manager runs with sh, whatever its first line and mode say. */
export function addToScript(plan: Plan, path: string, block: string): void {
  const stats = lstatIfPresent(path);
  if (stats?.isDirectory()) {
    throw new UserError(`${plan.show(path)} is a folder, not a hook; nothing was changed`);
  }
  if (stats?.isSymbolicLink()) {
    moveAside(plan, path, block);
    return;
  }
  const text = readBytes(path);
  const wrapsAnother = lstatIfPresent(asidePath(path)) !== undefined;
  const updated = withBlock(
    plan.show(path),
    text,
    wrapsAnother ? forwarding(block, path) : block,
    IN_SCRIPT,
  );
  plan.write(path, updated, 'run gitpeek-check first', text === undefined ? EXECUTABLE : undefined);
}

/** For a file that Git runs by itself. */
export function addToHook(plan: Plan, path: string, block: string): void {
  const text = lstatIfPresent(path)?.isFile() ? readBytes(path) : undefined;
  if (text !== undefined && /^#!.*\r\n/.test(text) && !hasBlock(text)) {
    throw new UserError(
      `${plan.show(path)} has CRLF line endings, so Git cannot run it; nothing was changed`,
      ['Save it with LF line endings, then try again.'],
    );
  }
  // Making a disabled hook executable would switch its commands on.
  if (text !== undefined && !hasBlock(text) && !(isShell(text) && isExecutable(path))) {
    moveAside(plan, path, block);
    return;
  }
  addToScript(plan, path, block);
  if (text !== undefined && !isExecutable(path)) {
    plan.add(`make ${plan.show(path)} executable`, [path], () => {
      chmodSync(path, EXECUTABLE);
    });
  }
}

export function removeFromHook(plan: Plan, path: string): void {
  const text = lstatIfPresent(path)?.isFile() ? readBytes(path) : undefined;
  if (text === undefined || !hasBlock(text)) return;
  const rest = withoutBlock(plan.show(path), text);
  const aside = asidePath(path);
  if (!lstatIfPresent(aside)) {
    if (rest === undefined) plan.remove(path);
    else plan.write(path, rest, 'remove the gitpeek-check block');
  } else if (rest === undefined) {
    plan.add(`move ${plan.show(aside)} back to ${plan.show(path)}`, [path, aside], () => {
      moveBack(aside, path);
    });
  } else {
    throw new UserError(
      `${plan.show(path)} has gained commands of its own, and ${plan.show(aside)} belongs in its place; nothing was changed`,
      ['Move those commands into the other file, then try again.'],
    );
  }
}

/** Whether there is more to a file than our block. */
export function hasOtherCommands(path: string): boolean {
  const text = readIfPossible(path) ?? '';
  return !isOurFile(text) || !/^(#!\/bin\/sh\r?\n)?$/.test(text.replace(blockIn(text), ''));
}

/** The hooks in a folder that are not just ours. */
export function otherHooksIn(folder: string): string[] {
  return hooksIn(folder).filter((hook) => hasOtherCommands(join(folder, hook)));
}

export function isShell(text: string): boolean {
  if (text.includes('\0')) return false;
  return (
    !text.startsWith('#!') ||
    /^#!\s*(\S*\/env\s+(-S\s+)?|\S*\/)(sh|bash|dash|ash|ksh)(\s.*)?\n/.test(text)
  );
}

/**
 * Where a hook goes that cannot take our block. Hooks look at their own name and at their
 * neighbours, so it keeps the name and the depth, among links to the same neighbours.
 */
function asidePath(path: string): string {
  return join(`${dirname(path)}-before-gitpeek`, basename(path).replace(/\.legacy$/, ''));
}

function forwarding(block: string, path: string): string {
  const aside = asidePath(path);
  const word = `"\${0%/*}"/../${shellWord(basename(dirname(aside)))}/${basename(aside)}`;
  return withLinesAdded(block, [...snippet('forward'), forwardingCall(word)]);
}

function moveAside(plan: Plan, path: string, block: string): void {
  const aside = asidePath(path);
  if (lstatIfPresent(aside)) {
    throw new UserError(
      `both ${plan.show(path)} and ${plan.show(aside)} exist; remove one. Nothing was changed`,
    );
  }
  const wrapper = withBlock('', undefined, forwarding(block, path), IN_SCRIPT);
  plan.add(
    `move ${plan.show(path)} to ${plan.show(aside)}, and run it after gitpeek-check`,
    [dirname(path), aside],
    () => {
      mkdirSync(dirname(aside), { recursive: true });
      linkNeighbours(dirname(path), dirname(aside));
      renameSync(path, aside);
      writeBytes(path, wrapper, EXECUTABLE);
    },
  );
}

function linkNeighbours(folder: string, asideFolder: string): void {
  if (process.platform === 'win32') return;
  for (const name of readdirSync(folder)) {
    const isNeighbour = !isOurHookName(name) && !name.endsWith('.sample');
    if (isNeighbour && !lstatIfPresent(join(asideFolder, name))) {
      symlinkSync(join('..', basename(folder), name), join(asideFolder, name));
    }
  }
}

function moveBack(aside: string, path: string): void {
  renameSync(aside, path);
  const folder = dirname(aside);
  const names = readdirSync(folder);
  if (names.some(isOurHookName)) return;
  for (const name of names) {
    if (lstatIfPresent(join(folder, name))?.isSymbolicLink()) rmSync(join(folder, name));
  }
  removeIfEmpty(folder);
}

function isOurHookName(name: string): boolean {
  return isGuardedHook(name.replace(/\.legacy$/, ''));
}
