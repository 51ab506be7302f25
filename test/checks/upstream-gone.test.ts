import { hint, world } from '../support/world';

test.each([
  ['before', ''],
  ['after', 'git fetch -q --prune'],
])('warns a push %s a prune', (_, prune) => {
  const { ada, push } = world();
  ada.run(`bob 'git push -q origin :login'; ${prune}`);

  expect(push('').output).toContain(
    '⚠ origin/login was deleted on the remote; this push brings it back',
  );
});

test('warns a manual run and a checkout, and its hint ends that', () => {
  const { ada } = world();
  ada.run(`bob 'git push -q origin :login'`);
  expect(ada.findings('upstream-gone')).toHaveLength(1);

  const { output } = ada.attempt('git fetch -q --prune; git switch -q main; git switch -q login');
  ada.run(hint(output, 'stop following'));
  expect(ada.findings('upstream-gone')).toEqual([]);
});

test('is silent on the first push from a clone of an empty remote', () => {
  const { ada } = world();
  const { output } =
    ada.attempt(`git init -q --bare ../empty.git; git clone -q ../empty.git ../new 2>/dev/null; cd ../new; guard
      git -c user.name=a -c user.email=a@example.com commit -q --allow-empty -m First; git push -q`);

  expect(output).toMatch(/^ℹ origin\/main: new branch[^⚠]*$/);
});

test('is silent about a branch that the remote had only at its old URL', () => {
  const { ada, push } = world();
  ada.run(`commit more; git push -q; git init -q --bare ../new.git
           git remote set-url origin "$WORLD/new.git"`);

  expect(push('').output).toMatch(/^(?![^]*upstream-gone)[^]*new branch/);
});

describe.each([
  ['without', ':'],
  ['with', `git config --add remote.origin.fetch '+refs/pull/*/head:refs/remotes/origin/pr/*'`],
])("a pull request's ref, %s a tracking ref", (_, setting) => {
  const after = [
    `bob 'commit first; git push -q origin HEAD:refs/pull/7/head'
     git fetch -q origin refs/pull/7/head:patch; git -c core.hooksPath=none switch -q patch
     git config branch.patch.remote origin; git config branch.patch.merge refs/pull/7/head`,
    setting,
  ];

  test('is followed as it moves, and not called gone at a checkout', () => {
    const { ada } = world({ after });
    ada.run(`bob 'commit second; git push -q origin HEAD:refs/pull/7/head'`);

    const { findings } = ada.json('check');

    expect(findings.map(({ check }) => check)).not.toContain('upstream-gone');
    expect(findings.find(({ check }) => check === 'commits-to-merge').commits).toMatchObject([
      { subject: 'Edit second' },
    ]);
    expect(ada.attempt('git switch -q login; git switch -q patch').output).not.toContain('gone');
  });

  test('is gone when the remote says so', () => {
    const { ada, remote } = world({ after });
    remote.run('git update-ref -d refs/pull/7/head');

    expect(ada.findings('upstream-gone')).toMatchObject([
      { message: 'refs/pull/7/head on origin does not exist' },
    ]);
  });
});
