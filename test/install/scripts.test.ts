// Installing breaks nothing.
import {
  adopt,
  GUARDED,
  INIT,
  installedFiles,
  NO_CONFIGURED_HOOKS,
  packedWorld,
  setFields,
  tryPushes,
  WITH_HUSKY,
  WITH_PACKAGE,
} from '../support/packed';
import { world } from '../support/world';

test.each([
  ['that is not committed there', ''],
  ['that is committed there', 'git add .'],
])('a copy with no .git, %s, leaves the repository around it alone', (_, add) => {
  const { ada, bob } = packedWorld(adopt());
  ada.run(`mkdir ../bob/vendor; git archive HEAD | tar -x -C ../bob/vendor`);
  const before = bob.read('.git/config');

  const { stderr } = bob.attempt(`${add}\ncd vendor; install_packages`);

  expect(stderr).toContain('no hooks were installed');
  expect(bob.read('.git/config')).toBe(before);
});

test('init in a sparse checkout guards it, and leaves the hooks that it cannot see', () => {
  const scene = packedWorld(WITH_HUSKY);
  const { ada } = scene;
  ada.run(`echo 'echo team' >.husky/pre-push; commit_all; git sparse-checkout set app`);

  expect(ada.run('cli init; commit_all')).toContain('git sparse-checkout add .husky');
  expect(ada.run('git show HEAD:.husky/pre-push')).toBe('echo team');
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.run('git sparse-checkout add .husky; cli init');
  expect(ada.read('.husky/pre-push')).toMatch(/gitpeek-check[^]*echo team/);
});

test('uninstall in a sparse checkout leaves husky to the hooks that it cannot see', () => {
  const { ada } = packedWorld(adopt());
  ada.run(`echo true >.husky/pre-commit; commit_all; git sparse-checkout set app`);

  expect(ada.run('cli uninstall')).toContain('leaves out .husky');
  expect(ada.run('git config core.hooksPath')).toBe('.husky/_');
});

test("the prepare script leaves npm's output alone", () => {
  const { ada } = packedWorld(adopt(), setFields({ version: '1.0.0' }));

  expect(ada.run('npm pack --silent')).toBe('app-1.0.0.tgz');
  expect(ada.run('rm -r node_modules; npm pack --silent')).toBe('app-1.0.0.tgz');
});

test('an install with HUSKY=0 changes nothing', () => {
  const { ada, sandbox } = packedWorld(adopt());
  const carol = sandbox.folder('carol');
  ada.run('clone carol -b login');
  const before = installedFiles(carol);

  carol.run('HUSKY=0 install_packages');

  expect(installedFiles(carol)).toBe(before);
});

test.each([
  [{ prepare: 'husky 2>/dev/null || true' }, '.husky'],
  [{ prepare: 'husky >log' }, '.husky'],
  [{ prepare: 'husky init' }, '.husky'],
  [{ prepare: 'husky install && tsc' }, '.husky'],
  [{ prepare: 'run-s husky build', husky: 'husky' }, '.husky'],
  [{ prepare: 'npm run husky build', husky: 'husky tools/hooks' }, 'tools/hooks'],
  [{ prepare: 'node .husky/install.mjs' }, '.husky'],
  [{ prepare: 'tsc && npx --no-install husky install .config/husky' }, '.config/husky'],
  [{ postinstall: `is-ci || DEBUG=1 husky 'my hooks'` }, 'my hooks'],
])('the scripts %j name the folder %s', (scripts, folder) => {
  const { ada } = world({ guarded: false });
  ada.write('package.json', JSON.stringify({ scripts }));

  ada.cli('init');

  expect(ada.run('git config --local core.hooksPath')).toBe(`${folder}/_`);
});

test.each([
  'husky',
  'cd app && cd .. && husky && cd app',
  'husky; exit 0',
  'husky || true;',
  '(cd . && husky)',
  'husky # sets up the hooks',
])('the step runs after the script %j, and uninstall gives that back', (prepare) => {
  const { ada } = packedWorld(WITH_PACKAGE);
  ada.run(`mkdir app; ${setFields({ scripts: { prepare } })}; cli init; prepare`);

  expect(ada.read('.husky/_/pre-push')).toContain('gitpeek_check');
  ada.run('cli uninstall');
  expect(JSON.parse(ada.read('package.json')).scripts).toEqual({ prepare });
});

test("in a workspace, the step runs after the root's husky", () => {
  const scene = packedWorld(NO_CONFIGURED_HOOKS);
  const { ada } = scene;
  ada.run(`git push -q origin HEAD:old; project '"workspaces": ["tools"], "scripts": {"prepare": "husky"}'
    mkdir tools; echo '{"name": "tools"}' >tools/package.json; npm i -D -w tools "$TARBALL"
    cli -C tools init; ${INIT}; npm install; git switch -q old`);

  expect(tryPushes(scene, ada, { branch: 'old' })).toEqual(GUARDED);
});
