// The fixtures are what version 0.1.0 installed, byte for byte. Never change them.
import { GUARDED, packedWorld, tryPushes } from '../support/packed';
import { hint } from '../support/world';

const FIXTURES = '"$PROJECT"/test/install/fixtures/first-release';
const PREPARE = 'gitpeek-check husky || echo Git hooks were not installed';
const HUSKY = `project '"scripts": {"prepare": "${PREPARE}"}'; npm i -D "$TARBALL"
  npx husky; cp ${FIXTURES}/husky/* .husky; commit_all; git push -q`;

test('native hooks work, and init upgrades them', () => {
  const scene = packedWorld();
  const { ada } = scene;
  ada.run(`cp ${FIXTURES}/native/* .git/hooks; npm i --prefix ../elsewhere "$TARBALL"
    git config gitpeek.bin "$WORLD/elsewhere/node_modules/gitpeek-check/dist/gitpeek-check"`);
  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(ada.attempt('git switch -q main; git switch -q -').status).toBe(0);

  ada.run('node "$(git config gitpeek.bin)" init; commit_all; rm -r ../elsewhere');
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.cli('uninstall');
  expect(ada.attempt('ls .git/hooks; git config gitpeek.bin').output).toBe('');
});

test('husky hooks work, and the init that doctor advises upgrades them', () => {
  const scene = packedWorld();
  const { ada } = scene;
  ada.write('.git/hooks/pre-commit', '#!/bin/sh\necho ran >>"$WORLD/ran"\n', 0o755);
  ada.run(`${HUSKY}; cp ${FIXTURES}/forwarding-stub .husky/_/pre-commit`);
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.run(hint(ada.run('npx gitpeek-check doctor'), 'fix'));

  expect(JSON.parse(ada.read('package.json')).scripts.prepare).toBe(`${PREPARE} >&2`);
  expect(ada.read('.husky/pre-push')).toContain('gitpeek/package');
  expect(ada.run('rm ../ran; commit_all; cat ../ran')).toBe('ran');
  ada.run('rm -r node_modules');
  expect(tryPushes(scene)).toEqual(GUARDED);
});

test("committed hooks judge once after a colleague's install, with or without node_modules", () => {
  const scene = packedWorld();
  const carol = scene.sandbox.folder('carol');
  scene.ada.run(`${HUSKY}; clone carol -b login`);
  carol.run('npm install; echo "echo team" >>.husky/pre-push; commit_all');
  expect(tryPushes(scene, carol)).toEqual(GUARDED);

  carol.run('rm -r node_modules');
  expect(tryPushes(scene, carol)).toEqual(GUARDED);
});
