// Once installed, the guard is on whatever is checked out, and the team's other hooks run as before.
import {
  adopt,
  GUARDED,
  hooksRunBy,
  INIT,
  NO_CONFIGURED_HOOKS,
  notingHook,
  packedWorld,
  pathWith,
  setFields,
  tryPushes,
  WITH_HUSKY,
  WITH_PACKAGE,
} from '../support/packed';
import { hint } from '../support/world';

const ON_OLD = { branch: 'old' };

describe("husky's stubs keep the guard on", () => {
  test.each([
    ['on a branch from before init', 'git switch -q old', 'ada', 'old'],
    ['in a worktree of that branch', 'git worktree add -q ../linked old', 'linked', 'old'],
    ['without development dependencies', 'npm prune --omit=dev', 'ada', 'login'],
    [
      'after every ignored file is deleted, from the next install',
      'mv node_modules ..; git clean -qfdx; mv ../node_modules .; prepare; git switch -q old',
      'ada',
      'old',
    ],
    [
      'in a worktree that was added to a worktree',
      'git worktree add -q ../first main; git -C ../first worktree add -q ../linked old',
      'linked',
      'old',
    ],
    [
      'in a worktree that was added without hooks, from the next install',
      'git -c core.hooksPath=none worktree add -q ../linked old; prepare',
      'linked',
      'old',
    ],
    ['in a clone that has moved', 'git switch -q old; mv ../ada ../moved', 'moved', 'old'],
    [
      'in a new worktree of a clone that has moved',
      'mv ../ada ../moved; git worktree add -q ../linked old',
      'linked',
      'old',
    ],
    [
      'in a copy whose original is not guarded',
      'git switch -q old; cp -R . ../copy; rm -r .git/gitpeek .husky/_',
      'copy',
      'old',
    ],
    [
      "in a colleague's sparse checkout",
      'clone carol --sparse -b login; cd ../carol; git sparse-checkout set app; install_packages',
      'carol',
      'login',
    ],
    [
      'in a worktree of a clone whose path has to be quoted',
      `git clone -q -b login ../remote.git '../é [a] "b" \\*'; cd ../é*
       git config user.name ada; git config user.email ada@example.com
       ../ada/node_modules/.bin/gitpeek-check husky; git worktree add -q ../linked old`,
      'linked',
      'old',
    ],
  ])('%s', (_, change, folder, branch) => {
    const scene = packedWorld(adopt({ type: 'module' }), NO_CONFIGURED_HOOKS);
    scene.ada.run(change);

    expect(tryPushes(scene, scene.sandbox.folder(folder), { branch })).toEqual(GUARDED);
  });

  test("on an old branch of a colleague's clone, though the project's own husky rewrites them", () => {
    const scene = packedWorld(WITH_HUSKY, INIT);
    scene.ada.run(`${NO_CONFIGURED_HOOKS}; clone carol -b login; cd ../carol
      install_packages; prepare; git switch -q old`);

    expect(tryPushes(scene, scene.sandbox.folder('carol'), ON_OLD)).toEqual(GUARDED);
  });
});

describe('the kept copy', () => {
  const KEPT = '.git/gitpeek/package/dist/gitpeek-check';

  test("gives way to the project's own, and an install refreshes it", () => {
    const scene = packedWorld(adopt());
    scene.ada.run(`echo 'throw 1' >${KEPT}`);
    expect(tryPushes(scene)).toEqual(GUARDED);

    scene.ada.run('prepare; rm -r node_modules');
    expect(tryPushes(scene)).toEqual(GUARDED);
  });

  test('prints hints that run, and its init changes nothing', () => {
    const { ada, push } = packedWorld(adopt());
    ada.run(`rm -r node_modules; bob 'git pull -q'; bob_pushes`);

    ada.run(hint(push('--force').output, 'discard'));

    expect(push('--force').landed).toBe(true);
    expect(ada.run(`node ${KEPT} init`)).toBe('Nothing to change.');
  });
});

test('uninstall from the kept copy leaves nothing, and names the hooks that stop running', () => {
  const { ada } = packedWorld(adopt());
  ada.write('.git/hooks/post-merge', '#!/bin/sh\n', 0o755);
  ada.run(`echo true >.husky/pre-commit; rm -r node_modules`);

  const output = ada.run('node .git/gitpeek/package/dist/gitpeek-check uninstall');

  expect(output).toMatch(/husky stays on[^]*from running: post-merge/);
  expect(ada.read('.git/config')).not.toMatch(/include|gitpeek-p/);
  expect(ada.attempt('ls .git/gitpeek').stdout).not.toMatch(/package|hook|push|checkout/);
  expect(ada.attempt('grep -rl gitpeek .husky').stdout).toBe('');
});

test("uninstall on an older branch leaves husky on for the default branch's hooks", () => {
  const { ada } = packedWorld(adopt());
  ada.run(`${notingHook('.husky/pre-commit', 'team')}; commit_all; git push -q origin HEAD:main
    git fetch -q; git remote set-head origin main; git switch -q old`);

  ada.run('node .git/gitpeek/package/dist/gitpeek-check uninstall; git switch -q login');

  expect(hooksRunBy(ada, 'commit more')).toEqual(['team']);
});

describe("the team's husky hooks", () => {
  test.each([
    ['another script', { prepare: 'npm run hooks', hooks: 'husky' }],
    ['a program', { prepare: 'node prepare.mjs' }],
  ])('that %s switches on do not wake the hooks that husky had switched off', (_, scripts) => {
    const { ada } = packedWorld(WITH_HUSKY);
    ada.run(`${setFields({ scripts })}; echo "import husky from 'husky'; husky();" >prepare.mjs
      ${notingHook('.husky/pre-commit', 'team')}; ${notingHook('.git/hooks/pre-commit', 'stale')}`);

    expect(hooksRunBy(ada, 'cli init; commit more')).toEqual(['team']);
  });

  test('keep their arguments, their input and their veto, also for a new worktree', () => {
    const { ada, push } = packedWorld(WITH_HUSKY);
    ada.run(`for hook in commit-msg post-rewrite post-checkout pre-push; do
        echo "echo $hook \\$# \\$(wc -l) >>'$WORLD/ran'; test ! -f veto" >.husky/$hook
      done
      ${INIT}; rm ../ran; amend; git worktree add -q ../linked main; git push -qf; touch veto`);

    expect(ada.read('../ran')).toBe(
      'commit-msg 1 0\npost-rewrite 1 1\npost-checkout 3 0\npre-push 2 1\n',
    );
    expect(ada.attempt('commit more').status).toBe(1);
    expect(push('origin HEAD:refs/heads/new').landed).toBe(false);
  });

  test('cost no program where they have nothing but the guard', () => {
    const { sandbox, ada } = packedWorld(adopt());
    ada.run(`${NO_CONFIGURED_HOOKS}; commit more`);
    sandbox.command('node', ':');

    const { output } = ada.attempt(
      `PATH="$WORLD/bin" GIT_TRACE=1 '${ada.run('command -v git')}' push -q`,
    );

    expect(output).toContain('_/pre-push');
    expect(output).not.toMatch(/git (config|rev-parse)|not found/);
  });

  test('run from behind a link', () => {
    const { ada, push } = packedWorld(WITH_HUSKY);
    ada.write('veto.sh', '#!/bin/sh\ntest ! -f veto\n', 0o755);
    ada.run(`ln -s ../veto.sh .husky/pre-push; ${INIT}; touch veto; commit more`);

    expect(push('').landed).toBe(false);
  });

  test('give way when the user points core.hooksPath elsewhere, and an install runs both', () => {
    const scene = packedWorld(adopt(), NO_CONFIGURED_HOOKS);
    const { ada } = scene;
    ada.run(`${notingHook('../mine/pre-commit', 'mine')}; ${notingHook('.husky/pre-commit', 'team')}
      git config core.hooksPath '~/mine'`);
    expect(hooksRunBy(ada, 'commit a')).toEqual(['mine']);

    expect(hooksRunBy(ada, 'prepare; prepare; commit b')).toEqual(['mine', 'team']);
    expect(tryPushes(scene)).toEqual(GUARDED);

    ada.run('rm .husky/pre-commit; cli uninstall');
    expect(ada.run('git config core.hooksPath')).toBe('~/mine');
  });

  test("stay off where the project's script leaves husky off", () => {
    const scene = packedWorld(adopt({ scripts: { prepare: 'true || husky' } }));
    const carol = scene.sandbox.folder('carol');
    scene.ada.run(`${NO_CONFIGURED_HOOKS}; clone carol -b login`);
    carol.run('install_packages; echo false >.husky/pre-commit');

    expect(tryPushes(scene, carol)).toEqual(GUARDED);
  });

  test('have the guard after the init.sh that chooses their Node', () => {
    const { ada } = packedWorld(adopt());
    ada.run(`commit more; mkdir -p ~/.config/husky; echo "PATH='$PATH'" >~/.config/husky/init.sh`);
    expect(ada.attempt(`${pathWith()}; git push -n`).output).toContain('[commits-to-push]');

    ada.run('echo export HUSKY=0 >~/.config/husky/init.sh');
    expect(ada.attempt('git push -q').output).toBe('gitpeek-check: skipped, since HUSKY=0\n');
  });
});

describe('a push is judged once', () => {
  const OWN_LINE = `echo 'gitpeek-check hook pre-push "$@"' >>.husky/pre-push`;

  test("with the user's own line, even without node_modules", () => {
    const scene = packedWorld(adopt());
    scene.ada.run(`${OWN_LINE}; commit_all; rm -r node_modules`);

    expect(tryPushes(scene)).toEqual(GUARDED);
  });

  test('and again by a line with other flags', () => {
    const { ada, push } = packedWorld(adopt());
    ada.run(`${OWN_LINE.replace('pre-push "', 'pre-push --json "')}; commit more`);

    expect(push('')).toMatchObject({
      stderr: expect.stringContaining('[commits-to-push]'),
      stdout: expect.stringContaining('"commits-to-push"'),
    });
  });

  test('and so is the same push a moment later', () => {
    const { ada, push } = packedWorld(adopt());
    ada.run(`commit more; git push -q --dry-run`);

    expect(push('').output).toContain('[commits-to-push]');
  });

  test('and so is a push that a hook makes', () => {
    const { ada, remote, push } = packedWorld(adopt());
    ada.run(`bob 'git pull -q'; bob_pushes
      echo 'grep -q heads/new || exit 0; git push --force origin HEAD:login' >>.husky/pre-push`);

    expect(push('origin HEAD:refs/heads/new').output).toContain('[force-push-lease]');
    expect(remote.run('git log -1 --format=%an login')).toBe('bob');
  });

  test("and so is a submodule's", () => {
    const { ada, push } = packedWorld(adopt());
    ada.run(`git clone -q --bare ../remote.git ../sub.git; git -C ../sub.git branch -f login old
      git submodule -q add "file://$WORLD/sub.git" sub
      cli -C sub init --native
      (cd sub; git switch -q login; git -c user.name=ada -c user.email=a@example.com commit -q --allow-empty -m Inner)
      commit_all`);

    expect(
      push('--recurse-submodules=on-demand').output.match(/\[commits-to-push\]/g),
    ).toHaveLength(2);
  });
});

test('with husky 8, the fix of doctor for a worktree works', () => {
  const scene = packedWorld(WITH_PACKAGE);
  const { ada, sandbox } = scene;
  // What `husky install` and `husky add` leave.
  ada.write('.husky/_/.gitignore', '*');
  ada.write('.husky/_/husky.sh', '');
  ada.write(
    '.husky/pre-push',
    '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\ntrue\n',
    0o755,
  );
  ada.run(`git config core.hooksPath .husky; ${INIT}; git worktree add -q -b other ../linked`);

  ada.run(hint(ada.attempt('cli doctor').stdout, 'fix'));

  expect(ada.attempt('cli doctor')).toMatchObject({ status: 0 });
  expect(tryPushes(scene, sandbox.folder('linked'))).toEqual(GUARDED);
});
