import { existsSync } from 'node:fs';
import { NO_CONFIGURED_HOOKS } from '../support/packed';
import { onPosix } from '../support/tools';
import { hint, repositoryState, world } from '../support/world';

/** Without the configured hooks, which would make up for most of these faults. */
function installed(setUp = '') {
  const init = `${setUp}\nnode "$PROJECT/dist/gitpeek-check" init; commit_all`;
  return world({ guarded: false, after: [NO_CONFIGURED_HOOKS, init] });
}

test('proves both hooks in every worktree, and changes nothing', () => {
  const { ada, remote } = installed('project');
  ada.run(
    'git worktree add -q --detach ../linked; echo "touch .git/ran" >>.husky/pre-push; echo "touch .git/ran" >>.husky/post-checkout',
  );
  const before = repositoryState(ada) + remote.run('git for-each-ref');

  const { ok, findings } = ada.json('doctor');

  expect(ok).toBe(true);
  expect(findings.map(({ check, level }) => `${check} ${level}`)).toEqual(
    ['versions', 'reflogs', 'policy', 'pre-push', 'post-checkout', 'pre-push', 'post-checkout'].map(
      (check) => `${check} ok`,
    ),
  );
  expect(repositoryState(ada) + remote.run('git for-each-ref')).toBe(before);
  expect(existsSync(ada.path('.git/ran'))).toBe(false);
});

onPosix('finds, and its fix repairs,', () => {
  test.each([
    ['a missing hook', '', 'rm .git/hooks/pre-push', 'does not exist'],
    [
      'a hook of something else',
      '',
      'printf "#!/bin/sh\\nsleep 100\\n" >.git/hooks/pre-push',
      'does not call gitpeek-check',
    ],
    ['a lost run bit', '', 'chmod -x .git/hooks/post-checkout', 'is not executable'],
    ['CRLF', 'project', `perl -pi -e 's/$/\\r/' .husky/pre-push`, 'has CRLF line endings'],
    ['a kept copy that is gone', '', 'rm -r .git/gitpeek/package', 'it is not installed'],
    [
      'husky never switched on',
      'project',
      'git config --unset core.hooksPath; rm -r .husky/_ .git/gitpeek',
      'does not exist',
    ],
    [
      'a stub that another tool has replaced',
      'project',
      'printf "#!/bin/sh\\n" >.husky/_/pre-push',
      'does not call gitpeek-check',
    ],
    [
      'a worktree that was added without hooks',
      'project',
      'git -c core.hooksPath=none worktree add -q ../linked main',
      'linked',
    ],
    ['stubs that have been cleaned away', 'project', 'git clean -qfdx', 'git clean -x'],
    [
      'a run of husky alone on an old branch',
      'project',
      'git switch -q main; node "$PROJECT/node_modules/husky/bin.js"',
      'a run of husky alone',
    ],
    [
      'hooks that are switched off',
      'project',
      'git config core.hooksPath /dev/null',
      'not a folder',
    ],
    ['hooks that are disabled', '', 'git config hook.pre-push.enabled false', 'enabled is false'],
    [
      'an exit in front of the guard',
      '',
      `perl -pi -e 'print "exit 0\\n" if $. == 2' .git/hooks/pre-push`,
      'ends without reaching',
    ],
    [
      'a reader in front of the guard',
      '',
      `perl -pi -e 'print "cat\\n" if $. == 2' .git/hooks/pre-push`,
      'ends without reaching',
    ],
  ])('%s', (_, setUp, breakIt, cause) => {
    const { ada } = installed(setUp);
    ada.run(breakIt);

    const { status, stdout } = ada.cli('doctor');
    expect({ status, stdout }).toEqual({
      status: 1,
      stdout: expect.stringMatching(`✖ .*${cause}`),
    });

    ada.run(hint(stdout, 'fix'));
    expect(ada.cli('doctor')).toMatchObject({ status: 0 });
  });
});

test.each([
  ['HUSKY=0', '', { HUSKY: '0' }, 'HUSKY=0 is set'],
  ['a skipped lease', '', { GITPEEK_SKIP: 'force-push-lease' }, 'GITPEEK_SKIP skips'],
  [
    'a lease that is off',
    'echo "checks: {force-push-lease: off}" >.gitpeek.local.yml',
    {},
    'in .gitpeek.local.yml',
  ],
  ['a broken policy', 'echo "a: b" >.gitpeek.yml', {}, '.gitpeek.yml:1:1'],
  [
    'a refusal that is ignored',
    `printf '#!/bin/sh\\nnode "$PROJECT/dist/gitpeek-check" hook pre-push "$@" || true\\n' >.git/hooks/pre-push`,
    {},
    'ignores a refusal',
  ],
  [
    'drained input',
    `printf '#!/bin/sh\\ncat\\nnode "$PROJECT/dist/gitpeek-check" hook pre-push "$@"\\n' >.git/hooks/pre-push`,
    {},
    'its input does not arrive',
  ],
])('exits 1 for %s', (_, breakIt, env, cause) => {
  const { ada } = installed();
  ada.run(breakIt);

  expect(ada.cli('doctor', env)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(cause),
  });
});

test.each([
  ['hooks that go with the branch', 'node "$PROJECT/node_modules/husky/bin.js"'],
  [
    'a worktree whose link is broken',
    'git worktree add -q ../linked main; echo gitdir: /gone >../linked/.git',
  ],
  ['disabled reflogs', 'git config core.logAllRefUpdates false'],
  ['reflogs that gc erases', 'git config gc.reflogExpireUnreachable now'],
])('warns of %s, with a fix', (_, breakIt) => {
  const { ada } = installed('project');
  ada.run(breakIt);

  const { status, stdout } = ada.cli('doctor');
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('⚠') });

  ada.run(hint(stdout, 'fix'));
  expect(ada.cli('doctor --strict').status).toBe(0);
});

test.each([
  [
    'husky has switched off',
    `project '"scripts": {"prepare": "husky"}'`,
    'pre-commit',
    'call them',
  ],
  ['has no stub yet', 'project', 'post-index-change', 'run init'],
])('warns of a hook that %s', (_, setUp, hook, advice) => {
  const { ada } = installed(setUp);
  ada.write(`.git/hooks/${hook}`, '#!/bin/sh\n', 0o755);

  expect(ada.cli('doctor').stdout).toMatch(new RegExp(`⚠ .* from running: ${hook}; ${advice}`));
});

test.each([
  ['git+file:///home/ada/gitpeek-check', 'warn'],
  ['file:../gitpeek-check-0.1.0.tgz', 'warn'],
  ['/tmp/gitpeek-check-0.1.0.tgz', 'warn'],
  ['link:../gitpeek-check', 'warn'],
  ['file:.yarn/ignored.tgz', 'warn'],
  ['file:gitpeek-check-0.1.0.tgz', undefined],
  ['git+https://example.com/gitpeek-check.git', undefined],
])('judges a dependency on %s', (spec, level) => {
  const { ada } = installed('project');
  ada.write('package.json', JSON.stringify({ devDependencies: { 'gitpeek-check': spec } }));

  expect(ada.json('doctor').findings.find(({ check }) => check === 'dependency')?.level).toBe(
    level,
  );
});

test('mentions a submodule that has no guard, with a fix', () => {
  const { ada } = installed('git submodule -q add "file://$WORLD/remote.git" "sub module"');

  const { status, stdout } = ada.cli('doctor --strict');
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/ℹ .*sub module/),
  });

  ada.run(hint(stdout, 'fix'));
  expect(ada.cli('doctor').stdout).not.toContain('sub module');
});

onPosix('gives a diagnosis, and no error of its own,', () => {
  const LINKED = 'git worktree add -q ../linked main';

  test.each([
    [
      'in a clone that has moved',
      `${LINKED}; mv ../ada ../moved; cd ../moved`,
      0,
      'worktree repair',
    ],
    ['in a worktree of it', `${LINKED}; mv ../ada ../moved; cd ../linked`, 1, 'worktree repair'],
    ['with a worktree that was deleted', `${LINKED}; rm -r ../linked`, 0, 'reaches'],
    [
      'with a link to nowhere',
      'ln -sf nowhere .husky/pre-push; mkdir .git/hooks/pre-rebase',
      0,
      'reaches',
    ],
    ['with a folder for a hook', 'rm .husky/_/pre-push; mkdir .husky/_/pre-push', 1, 'not a file'],
    ["with a file for Git's hooks folder", 'rmdir .git/hooks; touch .git/hooks', 0, 'reaches'],
    ['with a file for husky', 'rm -r .husky; touch .husky', 1, 'does not exist'],
    ['with links in a circle', 'rm -r .husky/_; ln -s _ .husky/_', 1, 'does not exist'],
    [
      'with nothing that works',
      'echo { >package.json; rm -r .git/gitpeek/package/dist',
      1,
      'not installed',
    ],
    ['with a broken Git configuration', "echo '[' >>.git/config", 1, 'bad config'],
  ])('%s', (_, breakIt, status, words) => {
    const { ada } = installed('project');

    const doctor = ada.attempt(`${breakIt}; node "$PROJECT/dist/gitpeek-check" doctor`);

    expect(doctor).toMatchObject({ status, stderr: '', stdout: expect.stringContaining(words) });
    expect(doctor.stdout).toContain('pre-push');
    expect(doctor.stdout).not.toMatch(/ENOTDIR|EISDIR|ENOENT|ELOOP/);
  });
});

test('says that a committed hooks folder leaves older branches unguarded', () => {
  const { ada } = installed('git config core.hooksPath .githooks');

  expect(ada.json('doctor').findings).toContainEqual(
    expect.objectContaining({ check: 'other-branches', level: 'warn' }),
  );
});
