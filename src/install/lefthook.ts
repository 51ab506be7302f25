import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { runProcess } from '../git/run/process';
import { shellWord } from '../report/safe';
import { readIfPossible } from '../support/files';
import { block, blockIn, withBlock } from './block';
import { asBytes, readBytes, removeIfEmpty } from './disk';
import { guardBlock, HOOKS, type HookName } from './hook-blocks';
import { addToScript, removeFromHook } from './hook-files';
import { activeHooksFolder } from './hooks-folder';
import { forgetLineFeeds, keepLineFeeds } from './line-endings';
import type { Plan } from './plan';
import type { Project } from './project';
import { isLeftOut } from './sparse';

const SCRIPT = 'gitpeek-check.sh';

export function lefthookConfig(root: string): string | undefined {
  const names = ['lefthook', '.lefthook', '.config/lefthook'];
  return names.map((name) => withAnyExtension(join(root, name))).find(Boolean);
}

/** Lefthook's personal settings. They are not committed, so they hold on every branch. */
export function localConfig(config: string): string {
  const stem = config.replace(/\.\w+$/, '-local');
  return withAnyExtension(stem) ?? `${stem}.yml`;
}

/** Whether the project's settings for lefthook, or the user's, run the guard. */
export function hasLefthookJobs(root: string): boolean {
  const config = lefthookConfig(root);
  const files = config === undefined ? [] : [config, localConfig(config)];
  return files.some((path) => readIfPossible(path)?.includes(SCRIPT));
}

export async function planLefthook(
  plan: Plan,
  project: Project | undefined,
  config: string,
): Promise<void> {
  const { repo } = plan;
  const [folder, localFolder] = scriptsFolders(plan, config);
  const isShown = !(await isLeftOut(plan, folder));
  for (const hook of HOOKS) {
    const guard = guardBlock(hook, project?.location);
    const committed = join(folder, hook, SCRIPT);
    if (isShown) addToScript(plan, committed, guard);
    // Lefthook runs the script of both folders.
    const standDown = asBytes(`[ ! -f ${shellWord(plan.show(committed))} ] || exit 0`);
    addToScript(
      plan,
      join(localFolder, hook, SCRIPT),
      guard.replace('\n', () => `\n${standDown}\n`),
    );
  }
  if (isShown) keepLineFeeds(plan, folder, [SCRIPT]);

  const local = localConfig(config);
  const patterns = block([local, localFolder].map((path) => `/${plan.show(path)}`));
  const exclude = excludeFile(plan);
  plan.write(exclude, withBlock(exclude, readBytes(exclude), patterns), 'ignore personal jobs');
  addJobs(plan, local);
  for (const hook of addJobs(plan, config)) {
    plan.notes.push(
      `To share the guard: in ${plan.show(config)}, add this job under "${hook}", then run "lefthook install":`,
      ...jobLines(hook),
    );
  }
  const isInstalled = (hook: HookName): boolean =>
    (readIfPossible(join(activeHooksFolder(repo), hook)) ?? '').includes('lefthook');
  if (!HOOKS.every(isInstalled)) {
    plan.add('run "lefthook install"', [], () => runLefthookInstall(plan, project));
  }
}

export function unplanLefthook(plan: Plan, config: string): void {
  const folders = scriptsFolders(plan, config);
  const hookFolders = folders.flatMap((folder) => HOOKS.map((hook) => join(folder, hook)));
  const scripts = hookFolders.map((folder) => join(folder, SCRIPT));
  if (!scripts.some((script) => existsSync(script))) return;
  const text = readBytes(config) ?? '';
  if (text.replace(blockIn(text), '').includes(SCRIPT)) {
    plan.notes.push(
      `Remove the ${SCRIPT} jobs from ${plan.show(config)}, then run uninstall again.`,
    );
    return;
  }
  for (const path of [config, localConfig(config), excludeFile(plan), ...scripts]) {
    removeFromHook(plan, path);
  }
  forgetLineFeeds(plan, folders[0]);
  plan.add("remove lefthook's empty folders", [], () => {
    [...hookFolders, ...folders].forEach(removeIfEmpty);
  });
}

/** Returns the hooks whose job has to be added by hand. */
function addJobs(plan: Plan, config: string): HookName[] {
  const text = readBytes(config);
  const theirs = text?.replace(blockIn(text), '') ?? '';
  const declared = declarations(config, theirs);
  const added = HOOKS.filter((hook) => declared?.has(hook) === false);
  if (added.length > 0) {
    const lines = added.flatMap((hook) => [`${hook}:`, ...jobLines(hook)]);
    // At the top, so that it does not matter how the file ends.
    const after = /^(\xEF\xBB\xBF)?((#.*)?\r?\n)*(---.*\r?\n)?/;
    plan.write(
      config,
      withBlock(plan.show(config), text, block(lines), { after }),
      'run the gitpeek-check scripts',
    );
  }
  return HOOKS.filter(
    (hook) =>
      !added.includes(hook) && !JSON.stringify(declared?.get(hook) ?? theirs).includes(SCRIPT),
  );
}

/** A script, not a `run:` job: lefthook skips those when no file differs, as in many force pushes. */
function jobLines(hook: HookName): string[] {
  return [
    '  scripts:',
    `    ${SCRIPT}:`,
    '      runner: sh',
    ...(hook === 'pre-push' ? ['      use_stdin: true'] : []),
  ];
}

/** The top-level keys, if the file is YAML that a block can be added to. */
function declarations(config: string, text: string): Map<string, unknown> | undefined {
  const document = parseDocument(text, { logLevel: 'silent' });
  if (!/\.ya?ml$/.test(config) || document.errors.length > 0 || /^\s*\{/.test(text)) {
    return undefined;
  }
  return new Map(Object.entries((document.toJS() ?? {}) as object));
}

function withAnyExtension(stem: string): string | undefined {
  return ['yml', 'yaml', 'json', 'jsonc', 'toml']
    .map((extension) => `${stem}.${extension}`)
    .find((path) => existsSync(path));
}

/** The committed one and the personal one. */
function scriptsFolders({ repo }: Plan, config: string): [string, string] {
  const text = [localConfig(config), config].map((path) => readIfPossible(path) ?? '').join('\n');
  const folder = (key: string, usual: string): string =>
    join(
      repo.root,
      new RegExp(`^\\s*"?${key}"?\\s*[:=]\\s*["']?([^"'\\s,]+)`, 'm').exec(text)?.[1] ?? usual,
    );
  return [folder('source_dir', '.lefthook'), folder('source_dir_local', '.lefthook-local')];
}

function excludeFile({ repo }: Plan): string {
  return join(repo.commonDir, 'info', 'exclude');
}

async function runLefthookInstall(plan: Plan, project: Project | undefined): Promise<void> {
  const local = project?.family
    .map(({ folder }) => join(folder, 'node_modules', '.bin', 'lefthook'))
    .find((path) => existsSync(path));
  const { exitCode } = await runProcess(local ?? 'lefthook', ['install'], {
    cwd: plan.repo.root,
    silenceMs: 60_000,
    onStdout: () => undefined,
  });
  if (exitCode !== 0) {
    plan.notes.push(
      'Not guarded yet: "lefthook install" failed or was not found; run it yourself.',
    );
  }
}
