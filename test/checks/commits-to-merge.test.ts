import { hint, world } from '../support/world';

test('gives the age of the data beside the count, and a hint that works', () => {
  const { ada, bob } = world();
  ada.run('bob_pushes; git fetch -q; git switch -q main');

  const { output } = ada.attempt('git switch -q login');
  expect(output).toMatch(
    /login is 1 commit behind origin\/login \(last fetched (just now|\d+ seconds ago)\)/,
  );

  ada.run(hint(output, 'update'));
  expect(ada.sha()).toBe(bob.sha());
});

test('sees commits that were not fetched', () => {
  const { ada } = world();
  ada.run('bob_pushes; commit more');

  expect(ada.findings('commits-to-merge')).toMatchObject([
    {
      message: 'login has diverged from origin/login: 1 commit to merge, 1 to push (as of now)',
      commits: [{ author: 'bob' }],
    },
  ]);
});

test('after a rewrite of her own, says that and what a force push would lose', () => {
  const { ada } = world();
  ada.run('amend; git switch -q main');
  expect(ada.attempt('git switch -q login').output).toMatch(
    /^ℹ you rewrote login; a force push to origin\/login would lose nothing \(last fetched [^\n]*\n$/,
  );

  ada.run('bob_pushes');
  const [finding] = ada.findings('commits-to-merge');
  expect(finding).toMatchObject({
    message: expect.stringContaining('would lose work'),
    commits: [{ subject: 'Edit theirs' }],
  });

  ada.run(finding.hints[0]);
  expect(ada.run('git log --format=%s main..')).toBe('Edit theirs\nEdit session\nEdit form');
});

test('with a fork, counts what is left to push against the fork', () => {
  const { ada } = world({ guarded: false });
  ada.run(`git init -q --bare ../fork.git; git remote add fork ../fork.git; git config remote.pushDefault fork
           commit a; git push -q; commit b; bob_pushes`);

  expect(ada.findings('commits-to-merge')[0].message).toContain('1 commit to merge, 1 to push');
});
