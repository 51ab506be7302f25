import { execSync } from 'node:child_process';
import { mkdtempSync, renameSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { getExePath } from 'lefthook/get-exe';
import { oncePerRun } from './once';
import { forShell, PROJECT, quote } from './sandbox';
import { copyOf } from './starting-point';
import { sceneIn, world } from './world';

const tool = (entry) =>
  `XDG_CACHE_HOME=$WORLD/cache exec node ${quote(join(PROJECT, 'node_modules', entry))} "$@"`;

/** The last four stand in for npm, which is slow to start, where it is not what is being tested. */
const COMMANDS = {
  pnpm: tool('pnpm/bin/pnpm.cjs'),
  yarn: tool('@yarnpkg/cli-dist/bin/yarn.js'),
  lefthook: `exec ${quote(getExePath())} "$@"`,
  // As `npx gitpeek-check`.
  cli: 'exec node_modules/.bin/gitpeek-check "$@"',
  // As `npm pkg set`, given a JSON object.
  set_fields: `exec node -e 'const fields = { ...require("./package.json"), ...JSON.parse(process.argv[1]) };
    fs.writeFileSync("package.json", JSON.stringify(fields, null, 2) + "\\n")' "$1"`,
  // As `npm install`, where the packages are there already.
  prepare: `PATH=$PWD/node_modules/.bin:$PATH exec sh -c "$(node -p 'require("./package.json").scripts.prepare')"`,
  // As `npm install` in another clone.
  install_packages: 'cp -RP "$WORLD/ada/node_modules" . && exec prepare',
};

/**
 * A world without hooks, in which the packed package can be installed as `$TARBALL`. The scripts have
 * been run in Ada's clone. Each is played once in a run, so the slow and common ones go first.
 */
export function packedWorld(...scripts) {
  return sceneIn(sandboxAfter(scripts.flat()));
}

function sandboxAfter(scripts) {
  const sandbox = copyOf(JSON.stringify(['packed', scripts]), () => {
    if (scripts.length === 0) return withCommands(world({ guarded: false }).sandbox);
    const earlier = sandboxAfter(scripts.slice(0, -1));
    earlier.folder('ada').run(scripts.at(-1));
    return earlier;
  });
  Object.assign(sandbox.env, {
    PATH: [sandbox.path('global', 'bin'), sandbox.path('global'), sandbox.env.PATH].join(delimiter),
    TARBALL: forShell(oncePerRun('tarball', pack)),
    npm_config_cache: join(process.env.TEST_RUN_FOLDER, 'npm-cache'),
    npm_config_registry: process.env.TEST_REGISTRY,
    npm_config_prefix: sandbox.path('global'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    YARN_NPM_REGISTRY_SERVER: process.env.TEST_REGISTRY,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: '0',
  });
  return sandbox;
}

function withCommands(sandbox) {
  for (const [name, script] of Object.entries(COMMANDS)) sandbox.command(name, script);
  return sandbox;
}

/** Packs the package, and husky for the registry. Another worker may be doing the same. */
function pack() {
  const run = process.env.TEST_RUN_FOLDER;
  const folder = mkdtempSync(join(run, 'packed-'));
  const command = `npm pack --silent --pack-destination "${folder}" . ./node_modules/husky`;
  const [own, husky] = execSync(command, { cwd: PROJECT, encoding: 'utf8' }).trim().split(/\r?\n/);
  renameSync(join(folder, husky), join(run, 'husky.tgz'));
  renameSync(join(folder, own), join(run, own));
  return join(run, own);
}

/** Ada's clone is a project that has the package. The branch `old` is from before that. */
export const WITH_PACKAGE = 'git push -q origin HEAD:old; project; npm i -D "$TARBALL"';
export const WITH_GLOBAL_PACKAGE = 'npm i -g "$TARBALL"';
export const SHARE = 'commit_all; git push -q --no-verify';
export const INIT = `cli init; ${SHARE}`;

export const setFields = (fields) => `set_fields ${quote(JSON.stringify(fields))}`;

/** The project has the package, and has shared its hooks. */
export function adopt(fields?) {
  return [WITH_PACKAGE, ...(fields ? [setFields(fields)] : []), INIT];
}

/** The project has the package, and runs husky by itself. */
export const WITH_HUSKY = [
  WITH_PACKAGE,
  `${setFields({ scripts: { prepare: 'husky' } })}; prepare`,
];

/** Leaves the guard to the files in the hooks folder, as it is on a Git before 2.54. */
export const NO_CONFIGURED_HOOKS = `git config --global hook.gitpeek-pre-push.enabled false
  git config --global hook.gitpeek-post-checkout.enabled false`;

/** Writes a hook that notes its label in `$WORLD/ran`. */
export function notingHook(path, label) {
  return `mkdir -p "$(dirname ${path})"
    printf '#!/bin/sh\\necho ${label} >>"$WORLD/ran"\\n' >${path}; chmod +x ${path}`;
}

/** The labels of the hooks that a script sets off, sorted. */
export function hooksRunBy(clone, script) {
  return clone
    .run(`: >"$WORLD/ran"; { ${script}; } >&2; sort "$WORLD/ran"`)
    .split('\n')
    .filter(Boolean);
}

/** Leaves Git and the shell's tools on PATH, and these programs, but no Node. */
export function pathWith(...programs) {
  // `pwd` spells a Windows drive without the colon that would split the entry.
  return `mkdir -p "$WORLD/tools"
    for tool in git sh cat ${programs.join(' ')}; do ln -sf "$(command -v $tool)" "$WORLD/tools"; done
    PATH=$(cd "$WORLD/tools" && pwd)`;
}

export const GUARDED = { harmless: 'landed', harmful: 'refused' };

let pushes = 0;

/** From a clone: an ordinary push, then a force push over a commit of Bob's. Each has to be judged once. */
export function tryPushes({ push, ada }, from = ada, { branch = 'login', env = {} } = {}) {
  from.run(`git pull -q --rebase --autostash origin ${branch}; commit harmless-${pushes++}`);
  const harmless = push(`origin HEAD:${branch}`, { from, env });
  from.run(`bob 'git fetch -q; git switch -qC ${branch} origin/${branch}
    commit theirs-${pushes}; git push -q --no-verify'; commit harmful`);
  const harmful = push(`--force origin HEAD:${branch}`, { from, env });
  from.run('git reset -q --keep HEAD~1');
  const saysOnce = ({ output }, text) => output.split(text).length === 2;
  const wasLanded = harmless.landed && saysOnce(harmless, '[commits-to-push]');
  const wasRefused = !harmful.landed && saysOnce(harmful, '[force-push-lease]');
  return {
    harmless: wasLanded ? 'landed' : harmless.output,
    harmful: wasRefused ? 'refused' : harmful.output,
  };
}

/** Every file that installing may touch, with its mode and checksum. */
export function installedFiles(clone) {
  return clone.run(`
    paths() { find . \\( -name node_modules -o -path './.git/*' ! -path './.git/hooks*' ! -path ./.git/config ! -path './.git/gitpeek/[hp]*' ! -path ./.git/gitpeek \\) -prune -o "$@" | sort; }
    paths ! -name gitpeek -print; paths -type l -exec readlink {} +; paths -type f -perm -100 -print; paths -type f -exec cksum {} +
  `);
}
