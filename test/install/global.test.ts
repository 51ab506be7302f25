import {
  GUARDED,
  INIT,
  packedWorld,
  tryPushes,
  WITH_GLOBAL_PACKAGE,
  WITH_PACKAGE,
} from '../support/packed';
import { onNewGit } from '../support/tools';
import { hint, world } from '../support/world';

const INIT_GLOBAL = '(cd; gitpeek-check init --global)';
const GLOBAL = [WITH_GLOBAL_PACKAGE, INIT_GLOBAL];
const WITHOUT_OWN_ENTRIES = `git config --remove-section hook.gitpeek-pre-push
  git config --remove-section hook.gitpeek-post-checkout`;

test('on an older Git, init --global says what it needs and changes nothing', () => {
  const { sandbox, ada } = world({ guarded: false });
  const git = ada.run('command -v git');
  sandbox.command('git', `[ "$1" != version ] || exec echo git version 2.53.1\nexec '${git}' "$@"`);
  const state = 'cat ~/.gitconfig; ls -A ~';
  const before = ada.run(state);

  expect(ada.cli('init --global')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Git 2.54 or later, and this is Git 2.53.1'),
  });
  expect(ada.run(state)).toBe(before);
});

onNewGit()('init --global', () => {
  test('guards a fresh clone, even when the package is gone, and its hints run', () => {
    const scene = packedWorld(GLOBAL);
    const { ada, push } = scene;
    const carol = scene.sandbox.folder('carol');
    ada.run('clone carol -b login');
    expect(ada.run('gitpeek-check init --global')).toBe('Nothing to change.');
    expect(carol.run('gitpeek-check doctor --strict')).toContain('the global pre-push reaches');
    expect(carol.attempt('git config core.hooksPath').stdout).toBe('');

    ada.run('npm rm -g gitpeek-check');
    expect(tryPushes(scene, carol)).toEqual(GUARDED);
    carol.run(hint(push('--force', { from: carol }).output, 'discard'));
    expect(push('--force', { from: carol }).landed).toBe(true);
  });

  test.each([
    ['husky', [WITH_PACKAGE, INIT]],
    ['native hooks', 'gitpeek-check init; commit_all'],
    ['lefthook', 'touch lefthook.yml; gitpeek-check init; commit_all'],
    [
      'husky alone',
      [WITH_PACKAGE, INIT, `rm -r .git/gitpeek; ${WITHOUT_OWN_ENTRIES}; node_modules/.bin/husky`],
    ],
    [
      'a line of their own',
      `printf '#!/bin/sh\\ngitpeek-check hook pre-push "$@"' >.git/hooks/pre-push; chmod +x .git/hooks/*`,
    ],
    ['hooks that cannot run', 'gitpeek-check init; commit_all; chmod -x .git/hooks/*'],
  ])('judges once in a repository with %s', (_, install) => {
    const scene = packedWorld(GLOBAL, install);

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(scene.ada.attempt('gitpeek-check doctor')).toMatchObject({ status: 0 });
  });

  test("runs no program of a stranger's branch", () => {
    const { ada } = packedWorld(WITH_GLOBAL_PACKAGE);
    ada.run(`git switch -qc stranger; mkdir -p node_modules/gitpeek-check/dist
      commit node_modules/gitpeek-check/dist/gitpeek-check 'console.log("hijacked")'; git switch -q login; ${INIT_GLOBAL}`);

    expect(ada.attempt('git switch -q stranger')).toMatchObject({ status: 0, output: '' });
  });

  test('with its files gone, fails no checkout, and doctor has the fix', () => {
    const scene = packedWorld(GLOBAL);
    const { ada } = scene;
    ada.run(`rm -r ~/.local/share/gitpeek-check; git switch -q main; git switch -q -`);

    ada.run(hint(ada.attempt('gitpeek-check doctor').stdout, 'fix'));

    expect(tryPushes(scene)).toEqual(GUARDED);
  });

  test('does not count for doctor where it is disabled', () => {
    const { ada } = packedWorld(GLOBAL);
    ada.run(`git config hook.gitpeek-pre-push.enabled false`);

    expect(ada.attempt('gitpeek-check doctor').status).toBe(1);
  });

  test('is undone by uninstall --global', () => {
    const { ada } = packedWorld(WITH_GLOBAL_PACKAGE);
    const before = ada.read('../.gitconfig');

    ada.run(`${INIT_GLOBAL}; gitpeek-check uninstall --global`);

    expect([ada.read('../.gitconfig'), ada.run('ls ~/.local/share')]).toEqual([before, '']);
  });
});
