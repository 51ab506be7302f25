import { world } from '../support/world';

test("counts the base's commits apart after a merge", () => {
  const { ada, push } = world();
  ada.run(
    `main_moves 'commit a; commit b; commit c'; git fetch -q; git merge -q --no-edit origin/main; commit d`,
  );

  const { output } = push('');

  expect(output).toContain(
    'origin/login: fast-forward, 2 commits by ada, 1 file, 3 other commits already published',
  );
  expect(output).not.toContain('Edit a');
});

test('lists no more than `show`', () => {
  const { ada } = world();
  ada.run(
    `commit a; commit b; commit c; echo 'checks: {commits-to-push: {show: 1}}' >.gitpeek.yml`,
  );

  expect(ada.findings('commits-to-push')).toMatchObject([
    { commits: [{ subject: 'Edit c' }], omitted: 2 },
  ]);
  expect(ada.cli('').stdout).toContain('… and 2 more');
});

test('lists only the new commits of a first push, with no main and no origin/HEAD', () => {
  const { ada, push } = world();
  ada.run('git branch -qD main; git remote set-head origin -d; git switch -qc topic; commit a');

  expect(push('origin topic').output).toContain(
    'origin/topic: new branch, 1 commit by ada, 1 file',
  );
});

test("does not list the base's history on a first push to a fork", () => {
  const { ada } = world();
  ada.run(
    'git clone -q --bare ../remote.git ../fork.git; git remote add fork ../fork.git; git switch -qc topic main; commit a',
  );

  expect(ada.attempt('git push -q fork HEAD').output).toContain(
    'fork/topic: new branch, 1 commit by ada',
  );
});

test('handles an empty remote without a warning', () => {
  const { ada } = world();
  ada.run('git init -q --bare ../empty.git; git remote add empty ../empty.git');

  expect(ada.attempt('git push -q empty main').output).toMatch(
    /^ℹ empty\/main: new branch, 1 commit by bob[^⚠✖]*$/,
  );
});

test('counts a push that is too large to list, and all of it is still searched', () => {
  const { ada, push } = world();
  const commit = (subject) =>
    `commit refs/heads/login\ncommitter a <a@example.com> 1800000000 +0000\ndata 3\n${subject}\n`;
  ada.write('.git/stream', `${commit('WIP')}from login^0\n${commit('Add').repeat(6000)}`);
  ada.run('git fast-import --quiet <.git/stream');

  const { output } = push('origin login:main');

  expect(output).toMatch(
    /fast-forward, 6001 commits, 2 other commits already published[^]*and 5991 more[^]*1 unfinished commit/,
  );
});

test('sums up many tags in one line', () => {
  const { ada, push } = world();
  ada.run('for n in $(seq 40); do echo "create refs/tags/v$n HEAD"; done | git update-ref --stdin');

  expect(push('-q --tags').output).toBe(
    'ℹ origin: 40 tags (v1, v10, v11 and 37 more; new: 40)  [commits-to-push]\n',
  );
});

test('lists once the commits that both a branch and its tags send', () => {
  const { ada, push } = world();
  ada.run('commit a; git tag -am One v1; git switch -q --detach; commit b; git tag v2; git tag v3');

  const { output } = push('origin v1 v2 v3 login');

  expect(output.match(/Edit \w+/g).sort()).toEqual(['Edit a', 'Edit b']);
  expect(output).toContain('origin/login: fast-forward, 1 commit');
});

test.each([
  ['the base', 'git worktree add -q -b topic ../topic main'],
  ['another branch', 'git worktree add -q -b topic ../topic login'],
  [
    'a base that was pulled',
    'main_moves; git worktree add -q ../topic main; cd ../topic; git pull -q origin main; git switch -qc topic',
  ],
])('in a bare clone, a first push of one commit on %s is one commit', (_, script) => {
  const { sandbox, ada } = world();
  ada.run(`
    clone hub --bare; cd ../hub; cp "$PROJECT/hooks/pre-push" hooks/
    git config gitpeek.bin "$PROJECT/dist/gitpeek-check"; ${script}; cd ../topic; commit new`);
  const topic = sandbox.folder('topic');

  expect(topic.json('outgoing').commits).toHaveLength(1);
  expect(topic.attempt('git push -u origin topic').output).toContain('new branch, 1 commit by hub');
  expect(topic.attempt('commit more; git push').output).toMatch(/fast-forward, 1 commit[^⚠]*$/);
});
