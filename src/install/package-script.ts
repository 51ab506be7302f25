import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readIfPossible } from '../support/files';
import { NAME } from '../support/self';
import { posixRelative } from './disk';
import { editScripts, type Scripts } from './manifest-edit';
import type { Plan } from './plan';
import type { Package, Project } from './project';

const STEP = `${NAME} husky`;
/** An install without development dependencies runs the script too, and must not fail for that. */
const FALLBACK = 'echo Git hooks were not installed';
const COMMAND = `${STEP}.*? \\|\\| ${FALLBACK}(?: >&2)?`;
const OURS = new RegExp(`\\(${COMMAND}\\)|${COMMAND}`);
/** What would keep a command that is appended to a script from running, or from running in its folder. */
const NEEDS_SUBSHELL = /\b(cd|pushd|exit|exec)\b|[;&\n]\s*$/;

const INSTALL_SCRIPTS = ['prepare', 'postinstall'] as const;

const SETS_UP_HOOKS = /(?<![./])\bhusky\b|\.husky\/install|core\.hookspath/i;
/** The same for a program of the project's own: an import of husky, or a line of sh that starts it. */
const CALLS_HUSKY = /['"]husky['"]|^\s*(?:npx )?husky\b/m;

/** Git LFS fails when it finds hooks that are not its own. The guard uploads in their place. */
const LFS_INSTALL = /\bgit[ -]lfs install\b(?![^;&|]*--skip-repo)/g;
/** Spelt so that `uninstall` can tell it from the user's own. */
const NO_LFS_HOOKS = ' --skip-repo=true';

/** `husky` as a command, and its folder: not a script's name, a subcommand or a redirection. */
const HUSKY_COMMAND =
  /(?:^|[;&|(]|=\S*|\b(?:npx|bunx|exec|pnpm|yarn)(?: -\S+)*)\s*\bhusky(?: +(?:install|init)(?![\w./-]))?(?: +(?:(["'])(.+?)\1|(?!\d*>)([\w.][^\s;&|<>()]*)))?/g;

/** Whether an install script of the project switches hooks on by itself. */
export function setsUpHooks({ family }: Project, root: string): boolean {
  return family.some((member) => INSTALL_SCRIPTS.some((name) => setsUpIn(member, name, root)));
}

function setsUpIn({ folder, manifest }: Package, name: string, root: string): boolean {
  const script = scriptsRunBy(manifest.scripts ?? {}, name).join('\n');
  const programs = script.match(/[\w./-]+\.(?:[cm]?[jt]s|sh)\b/g) ?? [];
  const runsHusky = (file: string): boolean =>
    CALLS_HUSKY.test(readIfPossible(join(folder, file)) ?? '');
  // In a subfolder, plain `husky` finds no repository and quietly does nothing.
  const reachesRoot = folder === root || /\bcd /.test(script);
  return reachesRoot && (SETS_UP_HOOKS.test(script) || programs.some(runsHusky));
}

/** A script, and those that it names, as `npm run hooks` does. Our step is left out. */
function scriptsRunBy(scripts: Scripts, start: string): string[] {
  const texts: string[] = [];
  const names = new Set([start]);
  for (const name of names) {
    const script = scripts[name];
    const text = typeof script === 'string' ? withoutStep(script).replace(STEP, '') : '';
    texts.push(text);
    for (const word of text.split(/[\s;&|()'"]+/)) {
      if (Object.hasOwn(scripts, word)) names.add(word);
    }
  }
  return texts;
}

/** Whether the project's own husky follows our step, as version 0.1 had it, and so rewrites the stubs. */
export function isStepEarly({ manifest }: Project): boolean {
  return INSTALL_SCRIPTS.some((name) =>
    SETS_UP_HOOKS.test(manifest.scripts?.[name]?.split(FALLBACK)[1] ?? ''),
  );
}

/** The folder that the project's scripts give husky, or the usual one. */
export function huskyFolder(project: Project, root: string): string {
  const scripts = project.family.flatMap(({ manifest }) => Object.values(manifest.scripts ?? {}));
  if (!setsUpHooks(project, root)) {
    const [, ours = '.husky'] = new RegExp(`${STEP} "([^"]+)"`).exec(scripts.join('\n')) ?? [];
    return join(project.folder, ours);
  }
  const named = scripts
    .flatMap((script) => [...String(script).matchAll(HUSKY_COMMAND)])
    .map(([, , quoted, bare]) => quoted ?? bare);
  return join(root, named.find(Boolean) ?? '.husky');
}

/** Has every install of the project guard its clone. The step goes last, after the project's own husky. */
export function addInstallStep(plan: Plan, project: Project, hooksFolder: string): void {
  const { root } = plan.repo;
  const owner = stepOwner(project, root);
  const scripts = mapScripts(owner, (script) =>
    (OURS.test(script) ? withoutStep(script) || undefined : script)?.replace(
      LFS_INSTALL,
      `$&${NO_LFS_HOOKS}`,
    ),
  );
  // Someone who uses Yarn may have put it there. `prepare` runs after it.
  const staysInPostinstall =
    OURS.test(owner.manifest.scripts?.postinstall ?? '') && !setsUpIn(owner, 'prepare', root);
  const name = staysInPostinstall ? 'postinstall' : project.installScript;
  // A call that is still there is one that the user has worded.
  if (!INSTALL_SCRIPTS.some((other) => scripts[other]?.includes(STEP))) {
    scripts[name] = withStep(scripts[name], posixRelative(owner.folder, hooksFolder));
    if (name === 'postinstall' && owner.manifest.private !== true && !hasInstallStep(owner)) {
      plan.notes.push(
        'Yarn runs no "prepare" script, so "postinstall" is used. If you publish this package, leave that script out.',
      );
    }
  }
  editScripts(plan, owner, scripts, `"${name}" switches the hooks on in every clone`);
  if (owner.folder !== project.folder && hasInstallStep(project)) removeInstallStep(plan, project);
}

/** The scripts of a workspace run before those of its root. So if the root runs husky, it gets the step. */
function stepOwner(project: Project, root: string): Package {
  const runsHuskyAndUs = (member: Package): boolean =>
    INSTALL_SCRIPTS.some((name) => setsUpIn(member, name, root)) &&
    existsSync(join(member.folder, 'node_modules', '.bin', NAME));
  return project.family.findLast(runsHuskyAndUs) ?? project;
}

function withStep(script: string | undefined, folder: string): string {
  // On stdout, the message would land in the output of `npm pack`.
  const command = `${STEP}${folder === '.husky' ? '' : ` "${folder}"`} || ${FALLBACK} >&2`;
  const [, own = '', comment = ''] = /^(.*?)(\s+#[^'"\n]*)?$/s.exec(script ?? '') ?? [];
  if (own.trim() === '') return command;
  return `${NEEDS_SUBSHELL.test(own) ? `( ${own} )` : own} && (${command})${comment}`;
}

/** The script as it was, wherever in it a release has put the step. */
function withoutStep(script: string): string {
  const [before = '', after] = script.split(OURS);
  if (after === undefined) return script;
  const own = before.replace(/ && $/, '');
  if (own === '') return after.replace(/^\s*&&\s*/, '');
  const [, inner = ''] = /^\( (.*) \)$/s.exec(own) ?? [];
  return (NEEDS_SUBSHELL.test(inner) ? inner : own) + after;
}

export function hasInstallStep({ manifest }: Package): boolean {
  return INSTALL_SCRIPTS.some((name) => OURS.test(manifest.scripts?.[name] ?? ''));
}

export function removeInstallStep(plan: Plan, owner: Package): void {
  const scripts = mapScripts(owner, (script) => {
    const rest = script.replaceAll(NO_LFS_HOOKS, '');
    return OURS.test(rest) ? withoutStep(rest) || undefined : rest;
  });
  editScripts(plan, owner, scripts, `take ${NAME} out of the scripts`);
}

function mapScripts(
  { manifest }: Package,
  change: (script: string) => string | undefined,
): Scripts {
  const entries = Object.entries(manifest.scripts ?? {});
  return Object.fromEntries(
    entries.map(([name, script]) => [name, typeof script === 'string' ? change(script) : script]),
  );
}
