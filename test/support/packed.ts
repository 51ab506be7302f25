import { delimiter, join } from 'node:path';
import { forShell, PROJECT, quote } from './sandbox';
import { world } from './world';

const TOOLS = {
  pnpm: 'pnpm/bin/pnpm.cjs',
  yarn: '@yarnpkg/cli-dist/bin/yarn.js',
  lefthook: 'lefthook/bin/index.js',
};

/** A world without hooks, in which the packed package can be installed as `$TARBALL`. */
export function packedWorld() {
  const scene = world({ guarded: false });
  const { sandbox } = scene;
  for (const [name, entry] of Object.entries(TOOLS)) {
    sandbox.command(name, `exec node ${quote(join(PROJECT, 'node_modules', entry))} "$@"`);
  }
  Object.assign(sandbox.env, {
    PATH: [sandbox.path('global', 'bin'), sandbox.path('global'), sandbox.env.PATH].join(delimiter),
    TARBALL: forShell(process.env.TEST_TARBALL),
    XDG_CACHE_HOME: sandbox.path('cache'),
    npm_config_registry: process.env.TEST_REGISTRY,
    npm_config_prefix: sandbox.path('global'),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    YARN_NPM_REGISTRY_SERVER: process.env.TEST_REGISTRY,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: '0',
  });
  return scene;
}

/** Makes this folder a project that has the package and has shared its hooks. */
export function adopt(fields = {}) {
  return `project ${quote(JSON.stringify(fields).slice(1, -1))}; npm i -D "$TARBALL"
    npx gitpeek-check init; commit_all; git push -q`;
}

/** Makes this folder a project that uses husky by itself. */
export const WITH_HUSKY = `project '"scripts": {"prepare": "husky"}'; npm i -D husky; npm run prepare`;

/** Leaves Git and the shell's tools on PATH, and these programs, but no Node. */
export function pathWith(...programs) {
  return `mkdir -p "$WORLD/tools"
    for tool in git sh cat ${programs.join(' ')}; do ln -sf "$(command -v $tool)" "$WORLD/tools"; done
    PATH="$WORLD/tools"`;
}

export const GUARDED = { harmless: 'landed', harmful: 'refused' };

let pushes = 0;

/** From a clone: an ordinary push, then a force push over a commit of Bob's. Each has to be judged once. */
export function tryPushes({ push, ada }, from = ada, { branch = 'login', env = {} } = {}) {
  from.run(`git pull -q --rebase --autostash origin ${branch}; commit harmless-${pushes++}`);
  const harmless = push(`origin HEAD:${branch}`, { from, env });
  from.run(
    `bob 'git fetch -q; git switch -qC ${branch} origin/${branch}'; bob_pushes theirs-${pushes}; commit harmful`,
  );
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
