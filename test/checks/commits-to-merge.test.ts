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
