// Husky 9 has Git run the stubs in `.husky/_`. Git ignores that folder, so it is there on every branch,
// and a block in its stubs guards the branches that lack the committed hooks.
import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isExecutable } from '../git/run/program';
import { present, unique } from '../support/collections';
import { readIfPossible } from '../support/files';
import { hasBlock, IN_SCRIPT, isOurFile, withBlock, withoutBlock } from './block';
import {
  isWritable,
  lstatIfPresent,
  namesIn,
  nearestExisting,
  readBytes,
  removeIfEmpty,
  writeBytes,
} from './disk';
import { movedHooksFolder, type EarlierFolder } from './earlier-hooks';
import { HOOKS, isGuardedHook } from './hook-blocks';
import { EXECUTABLE, isShell } from './hook-files';
import { hooksIn, isHookName, resolveHooksPath } from './hooks-folder';
import type { Plan } from './plan';
import { stubBlock, type StubSettings } from './stub-blocks';
import { worktreeRoots, type WorkTree } from './work-tree';

export const HUSKY_HOOKS = `applypatch-msg commit-msg post-applypatch post-checkout post-commit
  post-merge post-rewrite pre-applypatch pre-auto-gc pre-commit pre-merge-commit pre-push pre-rebase
  prepare-commit-msg`.split(/\s+/);

const HUSKY_LINE = '. "$(dirname "$0")/h"';
export const HUSKY_STUB = `#!/usr/bin/env sh\n${HUSKY_LINE}`;

/** A file's new content, or undefined to delete it. */
type Edit = readonly [path: string, bytes: string | undefined];

/** Whether husky 9.0 or 9.1 wrote this text. */
export function isHuskyStub(text: string): boolean {
  return /^#!\/usr\/bin\/env sh\n\. ".*\/h"\n?$/.test(text);
}

/** Whether the stubs call the hooks that ran before, as they do where husky came with us. */
export function stubsForward(folder: string): boolean {
  return readIfPossible(join(folder, 'pre-push'))?.includes('\ngitpeek_earlier=') ?? false;
}

/** The folder of stubs in each worktree. An absolute core.hooksPath gives them all the same one. */
export async function stubFolders(repo: WorkTree, hooksPath: string): Promise<string[]> {
  const roots = await worktreeRoots(repo);
  return unique(roots.map((root) => resolveHooksPath({ ...repo, root }, hooksPath)));
}

/** `earlier` is given where it is we who bring husky in. */
export async function planStubs(
  plan: Plan,
  settings: StubSettings,
  earlier: EarlierFolder | undefined,
): Promise<void> {
  const { repo } = plan;
  const own = resolveHooksPath(repo, settings.hooksPath);
  if (await isTracked(repo, own)) return;
  const moved = movedHooksFolder(repo);
  const movedHooks = hooksIn(moved.path);
  // Git calls some of the rarer hooks very often, so those get a stub only once they exist.
  const forwarded = earlier ? [...HUSKY_HOOKS, ...hooksIn(earlier.path)] : [];
  const wanted = new Set([...HOOKS, ...forwarded, ...movedHooks]);

  for (const folder of await stubFolders(repo, settings.hooksPath)) {
    if (folder !== own && !isWritable(nearestExisting(folder))) continue;
    const edits = unique([...wanted, ...stubsWithBlock(folder)]).map((hook): Edit | undefined => {
      if (!wanted.has(hook)) return withoutOurBlock(folder, hook);
      const forwardsTo = present([earlier, movedHooks.includes(hook) ? moved : undefined]);
      return withOurBlock(folder, hook, settings, forwardsTo);
    });
    const ignore = join(folder, '.gitignore');
    const changes = present([...edits, existsSync(ignore) ? undefined : ([ignore, '*'] as const)]);
    if (changes.length === 0) continue;
    plan.add(`guard every branch through the stubs in ${plan.show(folder)}`, [folder], () => {
      changes.forEach(applyEdit);
    });
  }
}

/** Leaves the stubs as husky wrote them. A worktree that had nothing but our blocks loses the folder. */
export function unplanStubs(plan: Plan, folder: string): void {
  const edits = stubsWithBlock(folder).map((hook) => withoutOurBlock(folder, hook));
  if (edits.length === 0) return;
  plan.add(`remove the gitpeek-check blocks from ${plan.show(folder)}`, [folder], () => {
    edits.forEach(applyEdit);
    removeIfUnused(folder);
  });
}

/** A stub that another tool has added to stays when husky goes, and must not look for its wrapper. */
export function removeCallOfHusky(path: string): void {
  const text = lstatIfPresent(path)?.isFile() ? readBytes(path) : undefined;
  if (text?.includes(`\n${HUSKY_LINE}`)) writeBytes(path, text.replace(`\n${HUSKY_LINE}`, ''));
}

/** Removes a folder of stubs that has nothing left to ignore, and then the empty one round it. */
export function removeIfUnused(folder: string): void {
  if (namesIn(folder).some((name) => name !== '.gitignore')) return;
  rmSync(folder, { recursive: true, force: true });
  removeIfEmpty(dirname(folder));
}

function withOurBlock(
  folder: string,
  hook: string,
  settings: StubSettings,
  forwardsTo: readonly EarlierFolder[],
): Edit | undefined {
  const path = join(folder, hook);
  if (lstatIfPresent(path)?.isFile() === false) return undefined;
  const text = readBytes(path);
  const rest = text === undefined ? undefined : withoutBlock(path, text);
  const theirs = rest === undefined || isHuskyStub(rest) ? undefined : rest;

  if (theirs !== undefined && !hasBlock(text)) {
    // Another tool's hook is left alone, unless it would keep the guard or some other hook from running.
    const others = [dirname(folder), ...forwardsTo.map((earlier) => earlier.path)];
    const isInTheWay = isGuardedHook(hook) || others.some((other) => existsSync(join(other, hook)));
    if (!isInTheWay || !isShell(theirs) || !isExecutable(path)) return undefined;
  }
  const callsHusky = HUSKY_HOOKS.includes(hook) && !/^\. ".*\/h"$/m.test(theirs ?? '');
  const block = stubBlock(hook, settings, forwardsTo, callsHusky);
  const updated = withBlock(path, theirs === undefined ? undefined : text, block, IN_SCRIPT);
  return updated === text && isExecutable(path) ? undefined : [path, updated];
}

function withoutOurBlock(folder: string, hook: string): Edit {
  const path = join(folder, hook);
  const text = readBytes(path) ?? '';
  const rest = withoutBlock(path, text);
  const replacedHuskys =
    isOurFile(text) && HUSKY_HOOKS.includes(hook) && existsSync(join(folder, 'h'));
  if (!replacedHuskys) return [path, rest];
  return [path, rest === undefined ? HUSKY_STUB : `${rest}\n${HUSKY_LINE}`];
}

function stubsWithBlock(folder: string): string[] {
  const hasOurBlock = (path: string): boolean =>
    lstatIfPresent(path)?.isFile() === true && hasBlock(readBytes(path));
  return namesIn(folder).filter((name) => isHookName(name) && hasOurBlock(join(folder, name)));
}

function applyEdit([path, bytes]: Edit): void {
  if (bytes === undefined) rmSync(path, { force: true });
  else writeBytes(path, bytes, path.endsWith('.gitignore') ? undefined : EXECUTABLE);
}

/** Some teams commit the stubs, and an install changes no committed file. */
async function isTracked({ git }: WorkTree, folder: string): Promise<boolean> {
  const args = ['--literal-pathspecs', 'ls-files', '--', join(folder, 'pre-push')];
  // Git fails for a path outside the work tree.
  return (await git.text(args, { exitCodes: [0, 128] })) !== '';
}
