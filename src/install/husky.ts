import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runProcess } from '../git/process';
import { listWorktrees } from '../git/worktrees';
import { UserError } from '../support/errors';
import { binPath } from '../support/self';
import { block, hasBlock, IN_SCRIPT, withBlock, withoutBlock } from './block';
import { isExecutable, posixRelative, readBytes, writeBytes } from './disk';
import { forwardingLines, guardBlock, HOOKS } from './hook-blocks';
import { addToScript, removeFromHook } from './hook-files';
import { activeHuskyFolder, defaultHooksFolder } from './hooks-folder';
import { keepLineFeeds } from './line-endings';
import { addHuskyScript, huskyScript } from './package-script';
import type { Plan, WorkTree } from './plan';
import type { Project } from './project';

const HOOK_NAME = /^(pre|post|commit|applypatch|prepare|reference|push|sendemail|p4)-[a-z-]+$/;

export async function planHusky(
  plan: Plan,
  project: Project | undefined,
  folder: string,
): Promise<void> {
  const { repo } = plan;
  for (const hook of HOOKS) {
    addToScript(plan, join(folder, hook), guardBlock(hook, project?.location));
    // After `init --native` it would run twice.
    removeFromHook(plan, join(defaultHooksFolder(repo), hook));
  }
  keepLineFeeds(plan, folder, HOOKS);
  if (project && huskyScript(project, repo.root) === undefined) {
    addHuskyScript(plan, project, folder);
  }

  const stubs = join(folder, '_');
  if (activeHuskyFolder(repo) !== folder || !isEquipped(stubs)) {
    const husky = huskyProgram();
    plan.add(
      `switch husky on: core.hooksPath is ${plan.show(stubs)}`,
      [stubs, repo.commonDir],
      () => activateHusky(repo, folder, husky),
    );
    const earlier = earlierHooks(repo);
    if (earlier.length > 0) {
      plan.notes.push(
        `Your hooks in ${plan.show(defaultHooksFolder(repo))} keep running: ${earlier.join(', ')}.`,
      );
    }
  }
  for (const { path } of await listWorktrees(repo.git)) {
    const theirs = join(path, posixRelative(repo.root, stubs));
    if (theirs === stubs || isEquipped(theirs)) continue;
    plan.add(`switch the hooks on in the worktree ${path}`, [theirs], () => {
      copyStubs(stubs, theirs);
    });
  }
}

/** The husky that this package depends on. Under pnpm and Yarn, the project cannot run it by name. */
export function huskyProgram(): string {
  try {
    return join(dirname(createRequire(binPath()).resolve('husky')), 'bin.js');
  } catch {
    throw new UserError(
      'husky, a dependency of gitpeek-check, is not installed; nothing was changed',
      ['Install gitpeek-check with a package manager, or use init --native.'],
    );
  }
}

export async function activateHusky(repo: WorkTree, folder: string, husky: string): Promise<void> {
  let output = '';
  const { exitCode, stderr } = await runProcess(
    process.execPath,
    [husky, posixRelative(repo.root, folder)],
    {
      cwd: repo.root,
      env: { HUSKY: undefined },
      silenceMs: 60_000,
      onStdout: (chunk) => (output += chunk.toString()),
    },
  );
  // Husky reports most failures by printing them and exiting 0.
  if (exitCode !== 0 || output !== '') {
    throw new UserError(
      `husky could not be switched on: ${output || (/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr)}`,
    );
  }
  // Husky leaves the mode of an existing stub as it is.
  for (const hook of HOOKS) chmodSync(join(folder, '_', hook), 0o755);
  for (const hook of earlierHooks(repo)) forwardTo(hook, join(folder, '_', hook));
}

/** Hooks in Git's own folder, which core.hooksPath switches off. */
export function earlierHooks(repo: WorkTree): string[] {
  const folder = defaultHooksFolder(repo);
  if (!existsSync(folder)) return [];
  const isOnlyOurs = (path: string): boolean =>
    withoutBlock(path, readBytes(path) ?? '') === undefined;
  return readdirSync(folder).filter(
    (name) =>
      HOOK_NAME.test(name) && isExecutable(join(folder, name)) && !isOnlyOurs(join(folder, name)),
  );
}

/** In husky's generated stub, so that it holds on every branch and with HUSKY=0, and is not committed. */
function forwardTo(hook: string, stub: string): void {
  const text = readBytes(stub);
  const lines = forwardingLines(`"$(git rev-parse --git-common-dir)"/hooks/${hook}`);
  writeBytes(stub, withBlock(stub, text, block(lines), IN_SCRIPT), 0o755);
}

function isEquipped(stubs: string): boolean {
  return existsSync(join(stubs, 'h')) && HOOKS.every((hook) => isExecutable(join(stubs, hook)));
}

/** Not the project's other hooks: they would fail in a worktree that has no node_modules. */
function copyStubs(from: string, to: string): void {
  const needed = ['.gitignore', 'h', 'husky.sh', ...HOOKS];
  for (const name of readdirSync(from)) {
    const text = readBytes(join(from, name)) ?? '';
    if (needed.includes(name) || hasBlock(text)) writeBytes(join(to, name), text, 0o755);
  }
}
