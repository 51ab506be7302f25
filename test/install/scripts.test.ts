// Installing breaks nothing.
import {
  adopt,
  GUARDED,
  installedFiles,
  packedWorld,
  tryPushes,
  WITH_HUSKY,
} from '../support/packed';
import { world } from '../support/world';

test.each([
  ['that is not committed there', ''],
  ['that is committed there', 'git add .'],
])('a copy with no .git, %s, leaves the repository around it alone', (_, add) => {
  const { ada, bob } = packedWorld();
  ada.run(`${adopt()}; mkdir ../bob/vendor; git archive HEAD | tar -x -C ../bob/vendor`);
  const before = bob.read('.git/config');

  const { stderr } = bob.attempt(`${add}\ncd vendor; npm ci`);

  expect(stderr).toContain('no hooks were installed');
  expect(bob.read('.git/config')).toBe(before);
});

test('init in a sparse checkout guards it, and leaves the hooks that it cannot see', () => {
  const scene = packedWorld();
  const { ada } = scene;
  ada.run(`${WITH_HUSKY}; echo 'echo team' >.husky/pre-push; commit_all; git sparse-checkout set app
    npm i -D "$TARBALL"`);

  expect(ada.run('npx gitpeek-check init; commit_all')).toContain('git sparse-checkout add .husky');
  expect(ada.run('git show HEAD:.husky/pre-push')).toBe('echo team');
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.run('git sparse-checkout add .husky; npx gitpeek-check init');
  expect(ada.read('.husky/pre-push')).toMatch(/gitpeek-check[^]*echo team/);
});

test('uninstall in a sparse checkout leaves husky to the hooks that it cannot see', () => {
  const { ada } = packedWorld();
  ada.run(`${adopt()}; echo true >.husky/pre-commit; commit_all; git sparse-checkout set app`);

  expect(ada.run('npx gitpeek-check uninstall')).toContain('leaves out .husky');
  expect(ada.run('git config core.hooksPath')).toBe('.husky/_');
});

test("the prepare script leaves npm's output alone", () => {
  const { ada } = packedWorld();
  ada.run(adopt({ version: '1.0.0' }));

  expect(ada.run('npm pack --silent')).toBe('app-1.0.0.tgz');
  expect(ada.run('rm -r node_modules; npm pack --silent')).toBe('app-1.0.0.tgz');
});

test('an install with HUSKY=0 changes nothing', () => {
  const { ada, sandbox } = packedWorld();
  const carol = sandbox.folder('carol');
  ada.run(`${adopt()}; clone carol -b login`);
  const before = installedFiles(carol);

  carol.run('HUSKY=0 npm ci');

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
