// The repositories that the benchmark pushes from. Each scenario builds a folder and names a command.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const PUSH = ['push', '--dry-run', '--quiet'];

/** The least that a hook in Node can cost which has a few questions for Git. */
const FLOOR = `#!/usr/bin/env node
const { execFile } = require('node:child_process');
for (let n = 0; n < 3; n++) execFile('git', ['rev-parse', 'HEAD'], () => {});
`;

/** The binary itself: the package's bin would start Node first. */
function prekBinary() {
  const scope = join(dirname(require.resolve('@j178/prek/package.json')), '..');
  const platform = readdirSync(scope).find((name) => name.startsWith('prek-'));
  return platform && join(scope, platform, 'prek');
}

/** A fast-import stream of commits that each change one of a thousand files. */
function commits({ ref, from, count, author = 'ada', folder = 'src' }) {
  return Array.from({ length: count }, (_, n) => {
    const content = `${folder} ${n}\n`;
    return [
      `commit ${ref}`,
      `mark :${n + 1}`,
      `committer ${author} <${author}@example.com> ${1_700_000_000 + (from ? 1e6 : 0) + n} +0000`,
      'data <<.',
      `Change ${n}`,
      '.',
      ...(n === 0 && from ? [`from ${from}`] : []),
      `M 644 inline ${folder}/${n % 25}/${n % 1000}`,
      `data ${content.length}`,
      content,
    ].join('\n');
  }).join('');
}

/** `world` holds the packed package. */
export function scenarios(world, sh) {
  /** A fresh clone on `topic`, which has one commit on the remote and one to push. */
  function repository(name, { history = 20, branches = 0 } = {}) {
    const remote = join(world, `${name}.git`);
    sh(world, `git init -q --bare ${name}.git`);
    const refs = Array.from(
      { length: branches },
      (_, n) => `reset refs/heads/branch-${n}\nfrom :${1 + Math.floor((n * history) / branches)}\n`,
    );
    sh(
      remote,
      'git fast-import --quiet',
      commits({ ref: 'refs/heads/main', count: history }) + refs.join(''),
    );
    sh(world, `git clone -q ${name}.git ${name}`);
    const folder = join(world, name);
    sh(
      folder,
      `git switch -qc topic; echo a >a; git add a; git commit -qm Start; git push -qu origin topic
       echo b >>a; git commit -qam Work`,
    );
    return folder;
  }

  function guarded(name, size, flags = '') {
    const folder = repository(name, size);
    sh(
      folder,
      `echo {} >package.json; echo node_modules >.gitignore; npm install --silent --offline ../*.tgz; npx gitpeek-check init ${flags}`,
    );
    return folder;
  }

  function withHook(name, script) {
    const folder = repository(name);
    writeFileSync(join(folder, '.git/hooks/pre-push'), script, { mode: 0o755 });
    return { folder, args: PUSH };
  }

  function emptyHusky() {
    const folder = repository('husky');
    sh(folder, `node "${join(dirname(require.resolve('husky')), 'bin.js')}"`);
    writeFileSync(join(folder, 'empty.js'), '');
    writeFileSync(join(folder, '.husky/pre-push'), 'node empty.js\n');
    return { folder, args: PUSH };
  }

  function lefthook() {
    const folder = repository('lefthook');
    const binary = require('lefthook/get-exe').getExePath();
    mkdirSync(join(folder, '.lefthook/pre-push'), { recursive: true });
    writeFileSync(join(folder, '.lefthook/pre-push/empty.sh'), '', { mode: 0o755 });
    writeFileSync(join(folder, 'lefthook.yml'), 'pre-push: {scripts: {empty.sh: {runner: sh}}}\n');
    sh(folder, `"${binary}" install`);
    return { folder, args: PUSH, env: { LEFTHOOK_BIN: binary } };
  }

  /** pre-commit, or prek, which reads the same file. */
  function preCommit(name, program) {
    if (!program || spawnSync(program, ['--version']).status !== 0) return undefined;
    const folder = repository(name);
    const stage = name === 'prek' ? 'pre-push' : 'push';
    const hook = `{id: empty, name: empty, entry: "true", language: system, stages: [${stage}]}`;
    writeFileSync(
      join(folder, '.pre-commit-config.yaml'),
      `repos: [{repo: local, hooks: [${hook}]}]\n`,
    );
    sh(folder, `git add .; git commit -qm Hooks; "${program}" install -t pre-push`);
    return { folder, args: PUSH };
  }

  /** Pushes a long branch, then builds it again on a newer main, as a rebase would. */
  function rebased(name, count, author) {
    const folder = guarded(name);
    const branch = (from) =>
      commits({ ref: 'refs/heads/long', from, count, author, folder: 'work' });
    sh(folder, 'git fast-import --quiet', branch('main~1'));
    sh(folder, 'git push -qu --no-verify origin long');
    sh(folder, 'git fast-import --quiet --force', branch('main'));
    return { folder, args: [...PUSH, '--force', 'origin', 'long'] };
  }

  function tagged(count) {
    const folder = guarded(`tags-${count}`);
    const tags = Array.from(
      { length: count },
      (_, n) => `tag v${n}\nfrom main~${n % 20}\ntagger ada <ada@example.com> 1 +0000\ndata 0\n`,
    );
    sh(folder, 'git fast-import --quiet', tags.join(''));
    return { folder, args: [...PUSH, '--tags'] };
  }

  /** A colleague's commit changes a text file of 200 MB, and the rebase changes it too. */
  function hugeFile() {
    const folder = guarded('huge');
    const line = `${'x'.repeat(99)}\n`;
    for (let megabyte = 0; megabyte < 200; megabyte++) {
      appendFileSync(join(folder, 'huge'), line.repeat(10_000));
    }
    sh(
      folder,
      `git add huge; git commit -qm Huge --author='bob <bob@example.com>'; git push -q --no-verify
                echo more >>huge; git commit -qa --amend --no-edit`,
    );
    return { folder, args: [...PUSH, '--force'] };
  }

  const pushFrom = (folder) => ({ folder, args: PUSH });

  /** To a branch that is ahead of its upstream, which takes more questions than one that is level. */
  function branchSwitch(folder) {
    sh(folder, 'git add -A; git commit -qm Hooks; git branch other');
    const before = 'git -c core.hooksPath=none switch -q other';
    return { folder, args: ['switch', '-q', 'topic'], before };
  }

  const peers = {
    'no hook': () => pushFrom(repository('none')),
    'empty shell hook': () => withHook('shell', '#!/bin/sh\n'),
    'empty Node hook': () => withHook('node', '#!/usr/bin/env node\n'),
    'empty Node hook under husky': emptyHusky,
    'the floor': () => withHook('floor', FLOOR),
    'lefthook, empty script': lefthook,
    'prek, empty hook': () => preCommit('prek', prekBinary()),
    'pre-commit, empty hook': () => preCommit('pre-commit', 'pre-commit'),
  };
  const ours = {
    'ordinary push': () => pushFrom(guarded('small')),
    'ordinary push, --native': () => pushFrom(guarded('native', {}, '--native')),
    'branch switch': () => branchSwitch(guarded('switch')),
    'branch switch, --native': () => branchSwitch(guarded('switch-native', {}, '--native')),
    '10,000 commits, 500 refs': () =>
      pushFrom(guarded('medium', { history: 10_000, branches: 500 })),
    '100,000 commits, 5,000 refs': () =>
      pushFrom(guarded('large', { history: 100_000, branches: 5000 })),
    '100 rebased commits': () => rebased('rebased-100', 100, 'ada'),
    '1,000 rebased commits': () => rebased('rebased-1000', 1000, 'ada'),
    "100 of a colleague's, rebased": () => rebased('theirs-100', 100, 'bob'),
    "1,000 of a colleague's, rebased": () => rebased('theirs-1000', 1000, 'bob'),
    '200 tags': () => tagged(200),
    '2,000 tags': () => tagged(2000),
    '200 MB file rewritten': () => ({ ...hugeFile(), rounds: 3 }),
  };
  return { peers, ours };
}
