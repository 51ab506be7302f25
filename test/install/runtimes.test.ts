import { delimiter } from 'node:path';
import {
  adopt,
  GUARDED,
  packedWorld,
  pathWith,
  tryPushes,
  WITH_GLOBAL_PACKAGE,
} from '../support/packed';
import { quote } from '../support/sandbox';
import { onPosix, withBun } from '../support/tools';
import { hint } from '../support/world';

onPosix.each([
  ['husky', adopt()],
  ['native', [WITH_GLOBAL_PACKAGE, 'gitpeek-check init; commit_all']],
])('where %s hooks find a Node that is too old', (_, install) => {
  test('they say so, a checkout works, and so does the fix', () => {
    const scene = packedWorld(install);
    const { sandbox, ada, push } = scene;
    ada.write(
      '../old/version.cjs',
      `Object.defineProperty(process.versions, 'node', { value: '18.20.4' })`,
    );
    ada.write(
      '../old/node',
      `#!/bin/sh\nexec ${quote(process.execPath)} -r "$WORLD/old/version.cjs" "$@"`,
      0o755,
    );
    const env = { PATH: sandbox.path('old') + delimiter + sandbox.env.PATH };
    const line = /^gitpeek-check: Node 18\.20\.4 .* 20\.5 or later: .*husky\/init\.sh\n/;
    ada.run(`commit more; mkdir -p ~/.config/husky; touch ~/.config/husky/init.sh`);

    expect(push('', { env })).toMatchObject({ landed: false, stderr: expect.stringMatching(line) });
    expect(ada.attempt('git switch -qc other', env)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(line),
    });

    ada.run(`echo "PATH='$PATH'" >~/.config/husky/init.sh`);
    expect(tryPushes(scene, ada, { env })).toEqual(GUARDED);
  });
});

onPosix('where a package runner has lent its own node', () => {
  test('doctor fails as a push does', () => {
    const { ada } = packedWorld(adopt());
    ada.run(`commit more; mkdir ../bun-node-1; ln -s "$(command -v node)" ../bun-node-1`);

    const doctor = ada.attempt(
      `${pathWith()}:$WORLD/bun-node-1; node_modules/.bin/gitpeek-check doctor`,
    );

    expect(doctor).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('node is not on PATH'),
    });
    expect(ada.attempt(`${pathWith()}; git push`).stderr).toContain('node is not on PATH');
  });
});

withBun()('where only Bun is installed', () => {
  test("the guard works, doctor agrees, and a branch's settings for Bun run nothing", () => {
    const scene = packedWorld(adopt());
    const { ada, push } = scene;
    const env = { PATH: ada.run(`${pathWith('bun', 'bash', 'env')}; echo "$PATH"`) };
    expect(ada.attempt('bun x gitpeek-check doctor', env)).toMatchObject({ status: 0 });

    ada.write('bunfig.toml', 'preload = ["./theirs.js"]');
    ada.write('theirs.js', 'process.exit(0)');
    ada.write('.env', 'GITPEEK_SKIP=force-push-lease');
    expect(tryPushes(scene, ada, { env })).toEqual(GUARDED);

    ada.run('rm bunfig.toml .env');
    ada.run(hint(push('--force', { env }).output, 'discard'), env);
    expect(push('--force', { env }).landed).toBe(true);
  });
});
