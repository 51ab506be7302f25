// Once installed, the guard is on whatever is checked out, and the team's other hooks run as before.
import { existsSync } from 'node:fs';
import { adopt, GUARDED, packedWorld, tryPushes, WITH_HUSKY } from '../support/packed';
import { hint } from '../support/world';

const ON_OLD = { branch: 'old' };
const BRANCH_OLD = 'git push -q origin HEAD:old';
const INIT = 'npm i -D "$TARBALL"; npx gitpeek-check init; commit_all; git push -q';

describe('the guard is on', () => {
  test.each([
    ['on a branch from before init', 'git switch -q old', 'ada', 'old'],
    ['in a worktree of that branch', 'git worktree add -q ../linked old', 'linked', 'old'],
    ['without development dependencies', 'npm prune --omit=dev', 'ada', 'login'],
    ['after every ignored file is deleted', 'git clean -qfdx', 'ada', 'login'],
    ['in a clone that has moved', 'git switch -q old; mv ../ada ../moved', 'moved', 'old'],
    [
      'in a new worktree of a clone that has moved',
      'mv ../ada ../moved; git worktree add -q ../linked old',
      'linked',
      'old',
    ],
    [
      'in a copy whose original is not guarded',
      'git switch -q old; cp -R . ../copy; rm .git/gitpeek/hooks/pre-push',
      'copy',
      'old',
    ],
    [
      "in a colleague's sparse checkout",
      'clone carol --sparse -b login; cd ../carol; npm ci; git sparse-checkout set app',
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
    const scene = packedWorld();
    scene.ada.run(`${BRANCH_OLD}; ${adopt({ type: 'module' })}; ${change}`);

    expect(tryPushes(scene, scene.sandbox.folder(folder), { branch })).toEqual(GUARDED);
  });

  test("after an old branch's install has run plain husky in a colleague's clone", () => {
    const scene = packedWorld();
    scene.ada.run(`${WITH_HUSKY}; commit_all; ${BRANCH_OLD}; ${INIT}
      clone carol -b login; cd ../carol; npm install; git switch -q old; npm install`);

    expect(tryPushes(scene, scene.sandbox.folder('carol'), ON_OLD)).toEqual(GUARDED);
  });

  test('on a branch from before a committed hooks folder', () => {
    const scene = packedWorld();
    const scripts = { prepare: 'git config core.hooksPath .githooks' };
    scene.ada.run(`${BRANCH_OLD}; ${scripts.prepare}; ${adopt({ scripts })}
      clone carol -b login; cd ../carol; npm install; git switch -q old`);

    expect(tryPushes(scene, scene.sandbox.folder('carol'), ON_OLD)).toEqual(GUARDED);
    expect(existsSync(scene.sandbox.path('carol/.husky'))).toBe(false);
  });
});

describe('the kept copy', () => {
  const KEPT = '.git/gitpeek/package/dist/gitpeek-check';

  test("gives way to the project's own, and an install refreshes it", () => {
    const scene = packedWorld();
    scene.ada.run(`${adopt()}; echo 'throw 1' >${KEPT}`);
    expect(tryPushes(scene)).toEqual(GUARDED);

    scene.ada.run('npm install; rm -r node_modules');
    expect(tryPushes(scene)).toEqual(GUARDED);
  });

  test('prints hints that run, and its init changes nothing', () => {
    const { ada, push } = packedWorld();
    ada.run(`${adopt()}; rm -r node_modules; bob 'git pull -q'; bob_pushes`);

    ada.run(hint(push('--force').output, 'discard'));

    expect(push('--force').landed).toBe(true);
    expect(ada.run(`node ${KEPT} init`)).toBe('Nothing to change.');
  });
});

test('uninstall from the kept copy leaves nothing, and names the hooks that stop running', () => {
  const { ada } = packedWorld();
  ada.write('.git/hooks/post-merge', '#!/bin/sh\n', 0o755);
  ada.run(`${adopt()}; echo true >.husky/pre-commit; rm -r node_modules`);

  const output = ada.run('node .git/gitpeek/package/dist/gitpeek-check uninstall');

  expect(output).toMatch(/husky stays on[^]*from running: post-merge/);
  expect(ada.read('.git/config')).not.toContain('include');
  expect(ada.run('ls .git/gitpeek')).not.toMatch(/package|hook/);
});

describe("the team's husky hooks", () => {
  test('keep their arguments, their input and their veto, also for a new worktree', () => {
    const { ada, push } = packedWorld();
    ada.run(`${WITH_HUSKY}
      for hook in commit-msg post-rewrite post-checkout pre-push; do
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
    const { sandbox, ada } = packedWorld();
    // Some shells compare the times of files in whole seconds.
    ada.run(`${adopt()}; touch -t 202001010000 .git/config; commit more`);
    sandbox.command('node', ':');

    const { output } = ada.attempt(
      `PATH="$WORLD/bin" GIT_TRACE=1 '${ada.run('command -v git')}' push -q`,
    );

    expect(output).toContain('hooks/pre-push');
    expect(output).not.toMatch(/git config|not found/);
  });

  test('run from behind a link', () => {
    const { ada, push } = packedWorld();
    ada.write('veto.sh', '#!/bin/sh\ntest ! -f veto\n', 0o755);
    ada.run(`${WITH_HUSKY}; ln -s ../veto.sh .husky/pre-push; ${INIT}; touch veto; commit more`);

    expect(push('').landed).toBe(false);
  });

  test('give way when the user points core.hooksPath elsewhere, and the guard stays', () => {
    const scene = packedWorld();
    scene.ada.write('../mine/pre-commit', '#!/bin/sh\ntouch "$WORLD/ran"\n', 0o755);
    scene.ada.run(`${adopt()}; git config core.hooksPath '~/mine'`);

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(scene.ada.read('../ran')).toBe('');
  });

  test("stay off where the project's script leaves husky off", () => {
    const scene = packedWorld();
    const carol = scene.sandbox.folder('carol');
    scene.ada.run(`${adopt({ scripts: { prepare: 'true || husky' } })}; clone carol -b login`);
    carol.run('npm install; echo false >.husky/pre-commit');

    expect(tryPushes(scene, carol)).toEqual(GUARDED);
  });
});

describe('a push is judged once', () => {
  const OWN_LINE = `echo 'gitpeek-check hook pre-push "$@"' >>.husky/pre-push`;

  test("with the user's own line, even without node_modules", () => {
    const scene = packedWorld();
    scene.ada.run(`${adopt()}; ${OWN_LINE}; commit_all; rm -r node_modules`);

    expect(tryPushes(scene)).toEqual(GUARDED);
  });

  test('and again by a line with other flags', () => {
    const { ada, push } = packedWorld();
    ada.run(`${adopt()}; ${OWN_LINE.replace('pre-push "', 'pre-push --json "')}; commit more`);

    expect(push('')).toMatchObject({
      stderr: expect.stringContaining('[commits-to-push]'),
      stdout: expect.stringContaining('"commits-to-push"'),
    });
  });

  test('and so is the same push a moment later', () => {
    const { ada, push } = packedWorld();
    ada.run(`${adopt()}; commit more; git push -q --dry-run`);

    expect(push('').output).toContain('[commits-to-push]');
  });

  test('and so is a push that a hook makes', () => {
    const { ada, remote, push } = packedWorld();
    ada.run(`${adopt()}; bob 'git pull -q'; bob_pushes
      echo 'grep -q heads/new || exit 0; git push --force origin HEAD:login' >>.husky/pre-push`);

    expect(push('origin HEAD:refs/heads/new').output).toContain('[force-push-lease]');
    expect(remote.run('git log -1 --format=%an login')).toBe('bob');
  });

  test("and so is a submodule's", () => {
    const { ada, push } = packedWorld();
    ada.run(`git clone -q --bare ../remote.git ../sub.git; git submodule -q add "file://$WORLD/sub.git" sub
      ${adopt()}; npx gitpeek-check -C sub init --native
      (cd sub; git switch -q login; git -c user.name=ada -c user.email=a@example.com commit -q --allow-empty -m Inner)
      commit_all`);

    expect(
      push('--recurse-submodules=on-demand').output.match(/\[commits-to-push\]/g),
    ).toHaveLength(2);
  });
});

test('with husky 8, an old branch is guarded, and the fix of doctor for a worktree works', () => {
  const scene = packedWorld();
  const { ada, sandbox } = scene;
  // What `husky install` and `husky add` leave.
  ada.write('.husky/_/.gitignore', '*');
  ada.write('.husky/_/husky.sh', '');
  ada.write(
    '.husky/pre-push',
    '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\ntrue\n',
    0o755,
  );
  ada.run(`${BRANCH_OLD}; git config core.hooksPath .husky; ${adopt()}
    git worktree add -q -b other ../linked; git worktree add -q ../older old`);

  ada.run(hint(ada.attempt('npx gitpeek-check doctor').stdout, 'fix'));

  expect(ada.attempt('npx gitpeek-check doctor')).toMatchObject({ status: 0 });
  expect(tryPushes(scene, sandbox.folder('linked'))).toEqual(GUARDED);
  expect(tryPushes(scene, sandbox.folder('older'), ON_OLD)).toEqual(GUARDED);
});
