import { join } from 'node:path';
import { NAME } from '../support/self';
import { posixRelative } from './disk';
import { editScripts, type Scripts } from './manifest-edit';
import type { Plan } from './plan';
import type { Package, Project } from './project';

const STEP = `${NAME} husky`;
/** An install without development dependencies runs the script too, and must not fail for that. */
const FALLBACK = 'echo Git hooks were not installed';
const OURS = new RegExp(`\\(?${STEP}.*? \\|\\| ${FALLBACK}( >&2)?(\\) && )?`);

const INSTALL_SCRIPTS = ['prepare', 'postinstall'] as const;

/** Git LFS fails when it finds hooks that are not its own. The guard uploads in their place. */
const LFS_INSTALL = /\bgit[ -]lfs install\b(?![^;&|]*--skip-repo)/g;
/** Spelt so that `uninstall` can tell it from the user's own. */
const NO_LFS_HOOKS = ' --skip-repo=true';

/** `husky` as a command, and its folder: not a script's name, a subcommand or a redirection. */
const HUSKY_COMMAND =
  /(?:^|[;&|(]|=\S*|\b(?:npx|bunx|exec|pnpm|yarn)(?: -\S+)*)\s*\bhusky(?: +(?:install|init)(?![\w./-]))?(?: +(?:(["'])(.+?)\1|(?!\d*>)([\w.][^\s;&|<>()]*)))?/g;

/** Whether an install script of the project switches hooks on by itself. */
export function setsUpHooks({ family }: Project, root: string): boolean {
  return family.some(({ folder, manifest }) =>
    INSTALL_SCRIPTS.some((name) => {
      const script = (manifest.scripts?.[name] ?? '').replace(OURS, '').replace(STEP, '');
      // In a subfolder, plain `husky` finds no repository and quietly does nothing.
      const works = folder === root || /\bcd /.test(script);
      return works && /(?<![./])\bhusky\b|\.husky\/install|core\.hookspath/i.test(script);
    }),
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

/** Has every install of the project guard its clone. */
export function addInstallStep(plan: Plan, project: Project, hooksFolder: string): void {
  const name = project.installScript;
  const scripts = mapScripts(project, (script) =>
    script
      .replace(LFS_INSTALL, `$&${NO_LFS_HOOKS}`)
      // On stdout it would land in the output of `npm pack`.
      .replace(new RegExp(`${FALLBACK}(?! >&2)`), '$& >&2'),
  );
  if (!INSTALL_SCRIPTS.some((other) => scripts[other]?.includes(STEP))) {
    const folder = posixRelative(project.folder, hooksFolder);
    const command = `${STEP}${folder === '.husky' ? '' : ` "${folder}"`} || ${FALLBACK} >&2`;
    // In front, where no `cd` or `exit` of the existing script can affect it.
    scripts[name] = scripts[name] ? `(${command}) && ${scripts[name]}` : command;
    if (name === 'postinstall' && project.manifest.private !== true) {
      plan.notes.push(
        'Yarn runs no "prepare" script, so "postinstall" is used. If you publish this package, leave that script out.',
      );
    }
  }
  editScripts(plan, project, scripts, `"${name}" switches the hooks on in every clone`);
}

export function hasInstallStep({ manifest }: Package): boolean {
  return INSTALL_SCRIPTS.some((name) => OURS.test(manifest.scripts?.[name] ?? ''));
}

export function removeInstallStep(plan: Plan, owner: Package): void {
  const scripts = mapScripts(owner, (script) => {
    const rest = script.replaceAll(NO_LFS_HOOKS, '');
    return OURS.test(rest) ? rest.replace(OURS, '').replace(/^\s*&&\s*/, '') || undefined : rest;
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
