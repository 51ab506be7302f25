// The fixtures are what the first release installed, byte for byte. Never change them.
import {
  GUARDED,
  hooksRunBy,
  NO_CONFIGURED_HOOKS,
  notingHook,
  packedWorld,
  setFields,
  SHARE,
  tryPushes,
  WITH_PACKAGE,
} from '../support/packed';
import { hint } from '../support/world';

const FIXTURES = '"$PROJECT"/test/install/fixtures/first-release';
const PREPARE = 'gitpeek-check husky || echo Git hooks were not installed';
const HUSKY = [
  WITH_PACKAGE,
  `${setFields({ scripts: { prepare: PREPARE } })}; node_modules/.bin/husky
   cp ${FIXTURES}/husky/* .husky; ${SHARE}`,
];

test('native hooks work, and init upgrades them', () => {
  const scene = packedWorld(WITH_PACKAGE);
  const { ada } = scene;
  ada.run(`cp ${FIXTURES}/native/* .git/hooks; mkdir ../elsewhere; mv node_modules package*.json ../elsewhere
    git config gitpeek.bin "$WORLD/elsewhere/node_modules/gitpeek-check/dist/gitpeek-check"`);
  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(ada.attempt('git switch -q main; git switch -q -').status).toBe(0);

  ada.run('node "$(git config gitpeek.bin)" init; commit_all; rm -r ../elsewhere');
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.cli('uninstall');
  expect(ada.attempt('ls .git/hooks; git config gitpeek.bin').output).toBe('');
});

test('husky hooks work, and the init that doctor advises upgrades them', () => {
  const scene = packedWorld(HUSKY);
  const { ada } = scene;
  ada.write('.git/hooks/pre-commit', '#!/bin/sh\necho ran >>"$WORLD/ran"\n', 0o755);
  ada.run(`cp ${FIXTURES}/forwarding-stub .husky/_/pre-commit`);
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.run(hint(ada.run('cli doctor'), 'fix'));

  expect(JSON.parse(ada.read('package.json')).scripts.prepare).toBe(`${PREPARE} >&2`);
  expect(ada.read('.husky/pre-push')).toContain('gitpeek/package');
  expect(ada.run('rm ../ran; commit_all; cat ../ran')).toBe('ran');
  ada.run('rm -r node_modules');
  expect(tryPushes(scene)).toEqual(GUARDED);
});

test("committed hooks judge once after a colleague's install, with or without node_modules", () => {
  const scene = packedWorld(HUSKY);
  const carol = scene.sandbox.folder('carol');
  scene.ada.run('clone carol -b login');
  carol.run('install_packages; echo "echo team" >>.husky/pre-push; commit_all');
  expect(tryPushes(scene, carol)).toEqual(GUARDED);

  carol.run('rm -r node_modules');
  expect(tryPushes(scene, carol)).toEqual(GUARDED);
});

describe('with a stub that forwards', () => {
  const FORWARDS = `${notingHook('.git/hooks/pre-commit', 'mine')}
    cp ${FIXTURES}/forwarding-stub .husky/_/pre-commit`;

  test('an install alone guards older branches, and the hook runs once', () => {
    const scene = packedWorld(HUSKY, FORWARDS);
    scene.ada.run(`${NO_CONFIGURED_HOOKS}; prepare; git switch -q old`);

    expect(hooksRunBy(scene.ada, 'commit more')).toEqual(['mine']);
    expect(tryPushes(scene, scene.ada, { branch: 'old' })).toEqual(GUARDED);
  });

  test('uninstall leaves only that hook', () => {
    const { ada } = packedWorld(HUSKY, FORWARDS);

    ada.run('cli uninstall');

    expect(ada.run('ls -A; cat .git/config package.json')).not.toContain('husky');
    expect(hooksRunBy(ada, 'commit more')).toEqual(['mine']);
  });
});
