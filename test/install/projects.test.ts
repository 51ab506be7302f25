import {
  GUARDED,
  INIT,
  installedFiles,
  packedWorld,
  setFields,
  tryPushes,
  WITH_GLOBAL_PACKAGE,
  WITH_PACKAGE,
} from '../support/packed';
import { hint } from '../support/world';

const BUILDS = [WITH_PACKAGE, setFields({ scripts: { prepare: 'echo built >.git/built' } })];

const MANAGERS = [
  ['npm', WITH_PACKAGE, 'npx gitpeek-check', 'npm install'],
  ['pnpm', 'project; pnpm add -D "$TARBALL"', 'pnpm gitpeek-check', 'pnpm install'],
  [
    "Yarn with Plug'n'Play",
    'project; yarn add -D "gitpeek-check@file:$TARBALL"',
    'yarn gitpeek-check',
    'yarn',
  ],
  [
    'Yarn with node_modules',
    'project; echo "nodeLinker: node-modules" >.yarnrc.yml; yarn add -D "gitpeek-check@file:$TARBALL"',
    'yarn gitpeek-check',
    'yarn',
  ],
  [
    'npm in a subfolder with spaces',
    'mkdir "my web"; cd "my web"; project; npm i -D "$TARBALL"',
    'cd "my web"; npx gitpeek-check',
    'cd "my web"; npm install',
  ],
  [
    'npm workspaces',
    `project '"workspaces": ["tools"]'; mkdir tools; echo '{"name": "tools"}' >tools/package.json; npm i -D -w tools "$TARBALL"`,
    'cd tools; npx gitpeek-check',
    'npm install',
  ],
];

describe.each(MANAGERS)('with %s', (_, addPackage, cli, install) => {
  test('init guards this clone, a worktree with no packages, and a fresh clone after an install', () => {
    const scene = packedWorld(addPackage, `${cli} init; commit_all`);
    const { sandbox, ada } = scene;

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(ada.run('git config --local core.hooksPath')).toMatch(/\.husky\/_$/);
    expect(
      ada.attempt(`git grep -lF -e "$WORLD" -e "$PROJECT" -- ':!*lock*' ':!*package.json'`).stdout,
    ).toBe('');

    ada.run('git worktree add -q -b other "../linked tree"');
    expect(tryPushes(scene, sandbox.folder('linked tree'))).toEqual(GUARDED);
    expect(ada.cli('doctor')).toMatchObject({ status: 0 });

    ada.run(`clone carol -b login; cd ../carol; ${install}`);
    expect(tryPushes(scene, sandbox.folder('carol'))).toEqual(GUARDED);
  });
});

test.each([MANAGERS[0], MANAGERS[2], MANAGERS[4]])(
  'with %s, the hint to allow runs as printed',
  (_, addPackage, cli) => {
    const { ada, push } = packedWorld(addPackage, `${cli} init; commit_all`);
    ada.run('bob_pushes');

    ada.run(hint(push('--force').output, 'discard'));

    expect(push('--force').landed).toBe(true);
  },
);

test('a Git URL installs with nothing to build', () => {
  const scene = packedWorld();
  scene.ada.run(`
    git init -q ../source; cp -R "$PROJECT"/{package.json,dist,hooks} ../source
    (cd ../source; git add .; git -c user.name=a -c user.email=a@example.com commit -qm Source)
    project; echo allow-git=root >.npmrc; npm i -D "git+file://$WORLD/source"; cli init; commit_all`);

  expect(tryPushes(scene)).toEqual(GUARDED);
});

test('a global install guards a repository of another language, and its submodule', () => {
  const scene = packedWorld(WITH_GLOBAL_PACKAGE);
  const { sandbox, ada } = scene;
  ada.run(`gitpeek-check init; commit_all
    git init -q ../outer; cd ../outer; git submodule -q add -b login "file://$WORLD/remote.git" "sub module"
    cd "sub module"; git config user.name ada; git config user.email ada@example.com; gitpeek-check init --native; rm .git?*`);

  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(tryPushes(scene, sandbox.folder('outer/sub module'))).toEqual(GUARDED);
  expect(sandbox.folder('outer/sub module').run('gitpeek-check doctor')).toMatch(
    /pre-push reaches .*sub module/,
  );
});

test("hooks from a global install run no program of a stranger's branch", () => {
  const { ada } = packedWorld(WITH_GLOBAL_PACKAGE);
  ada.run(`git switch -qc stranger; mkdir -p node_modules/gitpeek-check/dist
    commit node_modules/gitpeek-check/dist/gitpeek-check 'console.log("hijacked")'; git switch -q login; gitpeek-check init`);

  expect(ada.attempt('git switch -q stranger')).toMatchObject({ status: 0, output: '' });
});

test('an existing husky keeps its hooks, with their input and exit status', () => {
  const scene = packedWorld(WITH_PACKAGE);
  const { ada, push } = scene;
  ada.run(`node_modules/.bin/husky init; rm .husky/pre-commit
    printf 'cat >.git/seen\\nexec test ! -f .git/veto' >.husky/pre-push; commit_all`);
  const before = installedFiles(ada);

  ada.run('cli init');

  expect(ada.run('git diff --name-only')).toBe('.gitignore\n.husky/pre-push\npackage.json');
  ada.run('commit_all');
  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(ada.read('.git/seen')).toMatch(/^HEAD \w+ refs\/heads\/login \w+\n$/);
  ada.run('touch .git/veto');
  expect(push('origin HEAD:refs/heads/new').landed).toBe(false);

  ada.run(
    'cli uninstall; rm .gitpeek.yml harmless-*; printf "node_modules\\n.yarn\\n.pnp.*\\n" >.gitignore',
  );
  expect(installedFiles(ada)).toBe(before);
});

test("bringing husky in keeps each clone's own hooks running", () => {
  const scene = packedWorld(WITH_PACKAGE);
  const { sandbox, ada } = scene;
  const ownHooks = `for hook in pre-push pre-commit reference-transaction; do
    printf '#!/bin/sh\\necho %s $(wc -l) >>"$WORLD/ran"\\n' $hook >.git/hooks/$hook; chmod +x .git/hooks/$hook; done`;
  ada.run(`${ownHooks}; ${INIT}
           clone carol -b login; cd ../carol; ${ownHooks}; install_packages`);

  for (const clone of [ada, sandbox.folder('carol')]) {
    ada.run('rm "$WORLD/ran"');
    expect(tryPushes(scene, clone)).toEqual(GUARDED);
    expect(ada.run('cat "$WORLD/ran"').split('\n')).toEqual(
      expect.arrayContaining(['pre-push 1', 'pre-commit 0', 'reference-transaction 1']),
    );
  }
});

test('init --dry-run and a second init change nothing, and uninstall undoes the first', () => {
  const { ada } = packedWorld(BUILDS);
  ada.run(
    `touch .gitpeek.yml; echo .gitpeek.local.yml >>.gitignore; git worktree add -q ../linked main`,
  );
  const before = installedFiles(ada);

  // Git 2.54 and later get their configured hooks as well.
  const common = ada.run('cli init --dry-run').replace(/^.*(gitpeek[/-]p(re|ost)-).*\n/gm, '');
  expect(common.replaceAll(ada.sandbox.dir, '..')).toMatchSnapshot();
  expect(installedFiles(ada)).toBe(before);

  ada.run('cli init');
  const installed = installedFiles(ada);
  expect(ada.run('cli init')).toBe('Nothing to change.');
  expect(installedFiles(ada)).toBe(installed);

  ada.run('cli uninstall');
  expect(installedFiles(ada)).toBe(before);
});

test('an install without development dependencies still works, and runs the earlier script', () => {
  const { ada } = packedWorld(BUILDS, 'cli init');

  ada.run('npm ci --omit=dev');

  expect(ada.read('.git/built').trim()).toBe('built');
});

test('husky after --native runs the guard once', () => {
  const { ada, push } = packedWorld(WITH_PACKAGE);
  ada.run('cli init --native; cli init; commit_all');

  expect(push('').output.match(/\[commits-to-push\]/g)).toHaveLength(1);
});
