// Builds dist/, which is committed: neither GitHub nor an install from a Git URL builds anything.
// With --check, writes nothing and fails if a file is not what the source gives.
// The npm script is not called `build`: npm would then install every tool for a Git URL.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { split } from './split-bundle.mjs';

/** Cached results belong to one build, so each bundle is stamped with a digest of itself. */
const ID_PLACEHOLDER = '<bundle id>';
/** Most commands need none of these, so each has a file of its own. */
const SELDOM_NEEDED = ['execa', 'jsonc-parser', 'picomatch/posix', 'string-width', 'yaml'];
/** V8 keeps a smaller text among its young objects, where it costs a hook one more collection. */
const LARGE_OBJECT_BYTES = 128 * 1024;
const fileOf = (library) => `${library.split('/')[0]}.cjs`;
const packageFolders = new Set();

/** @actions/core imports an HTTP client that the Action never calls. It would be half of the bundle. */
const dropUnusedClient = {
  name: 'drop-unused-client',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^(@actions\/http-client|undici|tunnel)/ }, async (link) => {
      const { path, kind, resolveDir, pluginData: isOwnCall } = link;
      if (isOwnCall) return undefined;
      return {
        ...(await resolve(path, { kind, resolveDir, pluginData: true })),
        sideEffects: false,
      };
    });
  },
};

async function bundle(options) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    define: { BUNDLE_ID: JSON.stringify(ID_PLACEHOLDER) },
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  for (const path of Object.keys(inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
    if (folder) packageFolders.add(folder);
  }
  return outputFiles[0].text;
}

function licences() {
  const notices = [...packageFolders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json')));
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = file ? readFileSync(join(folder, file), 'utf8') : license;
    return `${name} ${version}\n\n${text.replaceAll('\r', '').trim()}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

async function load(entry) {
  const module = { exports: {} };
  new Function('module', 'require', await bundle({ entryPoints: [entry] }))(
    module,
    createRequire(import.meta.url),
  );
  return module.exports;
}

const idOf = (code) => createHash('sha256').update(code).digest('hex').slice(0, 16);
const stamp = (code, id = idOf(code)) => code.replaceAll(ID_PLACEHOLDER, id);

/** A file that src/cli/code-cache.ts loads. It compiles the text as it stands, which saves a copy. */
async function cliFile(options) {
  const code = await bundle({
    minify: true,
    banner: { js: '(function (exports, require, module, __dirname) {' },
    footer: { js: '})' },
    supported: { 'dynamic-import': false },
    ...options,
  });
  if (Buffer.byteLength(code) !== code.length) throw new Error('The bin reads bundles as ASCII.');
  return code;
}

// An ordinary push or checkout reads cli.cjs alone.
const { first, rest } = await split({
  entry: 'src/cli/start.ts',
  firstFile: './cli.cjs',
  restFile: './cli-rest.cjs',
});
const withoutLibraries = {
  alias: Object.fromEntries(SELDOM_NEEDED.map((name) => [name, `./${fileOf(name)}`])),
  external: ['./*.cjs'],
};
const cli = {
  'dist/cli.cjs': (await cliFile({ ...first, ...withoutLibraries })).padEnd(LARGE_OBJECT_BYTES),
  'dist/cli-rest.cjs': await cliFile({ ...rest, ...withoutLibraries }),
};
for (const name of SELDOM_NEEDED) {
  cli[`dist/${fileOf(name)}`] = await cliFile({ entryPoints: [name] });
}
const cliId = idOf(Object.values(cli).join(''));
const launcher = await bundle({
  entryPoints: ['src/cli/launcher.ts'],
  banner: { js: '#!/usr/bin/env node' },
  target: 'node12',
});
const { policyJsonSchema } = await load('src/policy/json-schema.ts');
const { checksReference } = await load('src/report/checks-reference.ts');
const { STARTER_POLICY } = await load('src/install/starter-policy.ts');
const starterLevels = Object.fromEntries(
  Object.entries(parse(STARTER_POLICY).checks).map(([id, value]) => [id, value.level ?? value]),
);
const { HOOK_STARTER } = await load('src/cli/hook-starter.ts');
const { CHECKS } = await load('src/checks/registry.ts');
const files = {
  ...Object.fromEntries(Object.entries(cli).map(([path, code]) => [path, stamp(code, cliId)])),
  'dist/gitpeek-check': stamp(launcher, cliId),
  'dist/gitpeek-check.sh': HOOK_STARTER,
  'dist/action.cjs': stamp(
    await bundle({ entryPoints: ['src/action/main.ts'], plugins: [dropUnusedClient] }),
  ),
  'dist/schema.json': `${JSON.stringify(policyJsonSchema(CHECKS), null, 2)}\n`,
  'dist/licenses.txt': licences(),
  'docs/checks.md': checksReference(starterLevels),
};

const stale = Object.keys(files).filter(
  (path) => !existsSync(path) || readFileSync(path, 'utf8') !== files[path],
);
if (!process.argv.includes('--check')) {
  mkdirSync('dist', { recursive: true });
  for (const path of stale) {
    writeFileSync(path, files[path], { mode: files[path].startsWith('#!') ? 0o755 : 0o644 });
  }
} else if (stale.length > 0) {
  console.error(`Out of date: ${stale.join(', ')}. Run "npm run bundle" and commit.`);
  process.exitCode = 1;
}
