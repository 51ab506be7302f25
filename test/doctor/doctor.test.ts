import { existsSync } from 'node:fs';
import { onPosix } from '../support/tools';
import { hint, repositoryState, world } from '../support/world';

function installed(setUp = '') {
  const scene = world({ guarded: false });
  scene.ada.run(`${setUp}\nnode "$PROJECT/dist/gitpeek-check" init; commit_all`);
  return scene;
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
    ['a package that has moved', '', 'git config gitpeek.bin /nowhere', 'it is not installed'],
    [
      'husky never switched on',
      'project',
      'git config --unset core.hooksPath; rm -r .husky/_',
      'does not exist',
    ],
    [
      'a worktree without hooks',
      'project',
      'git -c core.hooksPath=none worktree add -q --detach ../linked',
      'linked',
    ],
    [
      'a worktree on a branch from before init',
      'project',
      'git worktree add -q ../linked main',
      'on this branch',
    ],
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
  ['disabled reflogs', 'git config core.logAllRefUpdates false'],
  ['reflogs that gc erases', 'git config gc.reflogExpireUnreachable now'],
])('warns of %s, with a fix', (_, breakIt) => {
  const { ada } = installed();
  ada.run(breakIt);

  const { status, stdout } = ada.cli('doctor');
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining('⚠') });

  ada.run(hint(stdout, 'fix'));
  expect(ada.cli('doctor --strict').status).toBe(0);
});

test('warns of a hook that husky has switched off', () => {
  const { ada } = installed('project');
  ada.write('.git/hooks/pre-commit', '#!/bin/sh\n', 0o755);

  expect(ada.cli('doctor').stdout).toMatch(/⚠ .* from running: pre-commit/);
});
