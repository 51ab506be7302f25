// What a push costs with other hooks, each of which does nothing.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PUSH, topicClone } from '../clones.mjs';
import { sh } from '../sandbox.mjs';

const require = createRequire(import.meta.url);

/** The least that a hook in Node can cost which has a few questions for Git. */
const FLOOR = `#!/usr/bin/env node
const { execFile } = require('node:child_process');
for (let n = 0; n < 3; n++) execFile('git', ['rev-parse', 'HEAD'], () => {});
`;

function withHook(name, script) {
  const folder = topicClone(name);
  writeFileSync(join(folder, '.git/hooks/pre-push'), script, { mode: 0o755 });
  return { folder, command: PUSH };
}

function emptyHusky() {
  const folder = topicClone('husky');
  sh(folder, `node "${join(dirname(require.resolve('husky')), 'bin.js')}"`);
  writeFileSync(join(folder, 'empty.js'), '');
  writeFileSync(join(folder, '.husky/pre-push'), 'node empty.js\n');
  return { folder, command: PUSH };
}

function lefthook() {
  const folder = topicClone('lefthook');
  const binary = require('lefthook/get-exe').getExePath();
  mkdirSync(join(folder, '.lefthook/pre-push'), { recursive: true });
  writeFileSync(join(folder, '.lefthook/pre-push/empty.sh'), '', { mode: 0o755 });
  writeFileSync(join(folder, 'lefthook.yml'), 'pre-push: {scripts: {empty.sh: {runner: sh}}}\n');
  sh(folder, `"${binary}" install`);
  return { folder, command: PUSH, env: { LEFTHOOK_BIN: binary } };
}

/** The binary itself: the package's bin would start Node first. */
function prekBinary() {
  const scope = join(dirname(require.resolve('@j178/prek/package.json')), '..');
  const platform = readdirSync(scope).find((name) => name.startsWith('prek-'));
  return platform && join(scope, platform, 'prek');
}

/** pre-commit, or prek, which reads the same file. */
function preCommit(name, program) {
  if (!program || spawnSync(program, ['--version']).status !== 0) return undefined;
  const folder = topicClone(name);
  const stage = name === 'prek' ? 'pre-push' : 'push';
  const hook = `{id: empty, name: empty, entry: "true", language: system, stages: [${stage}]}`;
  writeFileSync(
    join(folder, '.pre-commit-config.yaml'),
    `repos: [{repo: local, hooks: [${hook}]}]\n`,
  );
  sh(folder, `git add .; git commit -qm Hooks; "${program}" install -t pre-push`);
  return { folder, command: PUSH };
}

export const peers = [
  { name: 'no hook', prepare: () => ({ folder: topicClone('small'), command: PUSH }) },
  { name: 'empty shell hook', prepare: () => withHook('shell', '#!/bin/sh\n') },
  { name: 'empty Node hook', prepare: () => withHook('node', '#!/usr/bin/env node\n') },
  { name: 'empty Node hook under husky', prepare: emptyHusky },
  { name: 'the floor', prepare: () => withHook('floor', FLOOR) },
  { name: 'lefthook, empty script', prepare: lefthook },
  { name: 'prek, empty hook', prepare: () => preCommit('prek', prekBinary()) },
  { name: 'pre-commit, empty hook', prepare: () => preCommit('pre-commit', 'pre-commit') },
].map((peer) => ({ kind: 'peer', ...peer }));
