// On Git 2.54 and later, the guard needs no file in the hooks folder.
import { existsSync } from 'node:fs';
import {
  adopt,
  GUARDED,
  INIT,
  packedWorld,
  tryPushes,
  WITH_HUSKY,
  WITH_PACKAGE,
} from '../support/packed';
import { onNewGit } from '../support/tools';

const GITHOOKS = 'git config core.hooksPath .githooks';
const NATIVE = [WITH_PACKAGE, 'cli init --native; commit_all'];

onNewGit()("the clone's configured hooks", () => {
  test.each([
    ['after every ignored file is deleted', adopt(), 'git clean -qfdx', 'ada', 'login'],
    [
      "after the cone of a colleague's sparse checkout has changed",
      adopt(),
      'clone carol --sparse -b login; cd ../carol; install_packages; git sparse-checkout set app',
      'carol',
      'login',
    ],
    [
      "after an old branch's install has run plain husky",
      [...WITH_HUSKY, INIT],
      'git switch -q old; node_modules/.bin/husky; rm -r node_modules',
      'ada',
      'old',
    ],
    [
      'after plain husky has run on this branch',
      adopt(),
      'node_modules/.bin/husky',
      'ada',
      'login',
    ],
    [
      'on a branch from before a committed hooks folder',
      adopt({ scripts: { prepare: GITHOOKS } }).toSpliced(-1, 0, GITHOOKS),
      'clone carol -b login; cd ../carol; install_packages; git switch -q old; test ! -e .husky',
      'carol',
      'old',
    ],
    [
      'in a worktree from before husky 8, of a clone that has moved',
      [WITH_PACKAGE, `git config core.hooksPath .husky; ${INIT}`],
      'mv ../ada ../moved; git worktree add -q ../linked old',
      'linked',
      'old',
    ],
    [
      'where the user points core.hooksPath elsewhere',
      adopt(),
      "git config core.hooksPath '~/mine'",
      'ada',
      'login',
    ],
    [
      'after a tool has replaced the hook',
      NATIVE,
      "echo '#!/bin/sh' >.git/hooks/pre-push",
      'ada',
      'login',
    ],
  ])('guard it %s', (_, install, change, folder, branch) => {
    const scene = packedWorld(install);
    const clone = scene.sandbox.folder(folder);
    scene.ada.run(change);

    expect(tryPushes(scene, clone, { branch })).toEqual(GUARDED);
    // The tests' tarball lies outside the project, of which doctor rightly warns.
    const faults = clone
      .json('doctor')
      .findings.filter(({ check, level }) => check !== 'dependency' && /warn|error/.test(level));
    expect(faults).toEqual([]);
  });

  test.each([
    ['husky', adopt()],
    ['native hooks', NATIVE],
  ])('start no second Node beside %s', (_, install) => {
    const { sandbox, ada } = packedWorld(install);
    sandbox.command('node', 'echo started');

    expect(ada.attempt('git push -qn origin HEAD:refs/heads/new').output).toBe('started\n');
  });

  test('heed HUSKY=0 in init.sh', () => {
    const { ada } = packedWorld(adopt());
    ada.run(`git clean -qfdx; commit more; mkdir -p ~/.config/husky
      echo export HUSKY=0 >~/.config/husky/init.sh`);

    expect(ada.attempt('git push -q').output).toBe('gitpeek-check: skipped, since HUSKY=0\n');
  });

  test('fail nothing once their files are gone', () => {
    const { ada } = packedWorld(NATIVE);

    expect(
      ada.attempt('rm -r .git/gitpeek .git/hooks; git push -q; git switch -q main'),
    ).toMatchObject({ status: 0, output: '' });
  });

  test('go with uninstall', () => {
    const { ada } = packedWorld(adopt());

    ada.run('cli uninstall');

    expect(ada.read('.git/config')).not.toContain('hook');
    expect(existsSync(ada.path('.git/gitpeek/pre-push'))).toBe(false);
  });
});
