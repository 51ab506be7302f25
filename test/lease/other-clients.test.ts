// Other clients word their reflog entries in their own ways. These are written as they write them.
import { world } from '../support/world';

const DIVERGED = `bob 'commit session theirs; git push -q'; commit session hers; git fetch -q`;
const detach = (message, to = 'origin/login') =>
  `git update-ref --no-deref -m "${message}" HEAD ${to}`;
const attach = (message) => `git symbolic-ref -m "${message}" HEAD refs/heads/login`;
const AWAY_AND_BACK =
  'git -c core.hooksPath=none switch -q main; git -c core.hooksPath=none switch -q -';

test.each([
  [
    'a rebase that libgit2 aborted',
    `${detach('rebase: checkout origin/login')}; ${attach('rebase: aborting')}`,
  ],
  [
    'a rebase that JGit aborted',
    `${detach('checkout: moving from login to $(git rev-parse origin/login)')}; ${attach('rebase: aborting')}`,
  ],
  ["lazygit's undo of a checkout", `${detach('[lazygit undo]')}; ${attach('[lazygit redo]')}`],
  ['a client that is not known', `${detach('some client')}; ${attach('some client')}`],
])('a commit that HEAD passed in %s was not had', (_, story) => {
  const { ada, push } = world({ after: DIVERGED });
  ada.run(`${story}; ${AWAY_AND_BACK}`);

  expect(push('--force')).toMatchObject({
    landed: false,
    output: expect.stringContaining('1 commit that was never on your branch'),
  });
});

test('nor was it on a detached HEAD, after a rebase that libgit2 aborted', () => {
  const { ada, push } = world({ after: DIVERGED });
  ada.run(
    `git switch -q --detach; ${detach('rebase: checkout origin/login')}; ${detach('rebase: aborting', 'login')}`,
  );

  expect(push('--force origin HEAD:login').landed).toBe(false);
});

test("a tip in the branch's own reflog was had, whatever its entry says", () => {
  const { ada, push } = world({ after: DIVERGED });
  ada.run(`hers=$(git rev-parse HEAD); git update-ref -m GitButler refs/heads/login origin/login
           git update-ref -m GitButler refs/heads/login $hers`);

  expect(push('--force').landed).toBe(true);
});

test('a deleted branch has had what HEAD held on it before a rebase', () => {
  const { ada, push } = world();
  ada.run(`bob_pushes; main_moves; ${AWAY_AND_BACK}; git pull -q; git rebase -q origin/main
           git switch -q main; git branch -qD login`);

  expect(push('origin :login').landed).toBe(true);
});

test("JGit's entry for a push counts as a push", () => {
  const { ada, push } = world();
  ada.run(`git switch -q --detach; commit more; git push -q "$WORLD/remote.git" HEAD:login
           git update-ref -m 'push: fast forward' refs/remotes/origin/login HEAD; git switch -q login; amend`);

  expect(push('--force').landed).toBe(true);
});

test("GitButler's call of the hook, with the tracking ref's name, is judged as a push of the branch", () => {
  const { ada } = world({ after: DIVERGED });
  const line = `refs/heads/login ${ada.sha()} refs/remotes/origin/login ${ada.sha('origin/login')}`;

  expect(ada.cli(`hook pre-push origin "file://$WORLD/remote.git" <<<'${line}'`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('✖ origin/login has 1 commit that was never on your branch'),
  });
});

test("Git's own push to a ref of that name is no push of the branch", () => {
  const { ada, push } = world();
  ada.run('git switch -q main; git push -q origin main:refs/remotes/origin/main; amend');

  expect(push('--force origin main:refs/remotes/origin/main').landed).toBe(true);
});
