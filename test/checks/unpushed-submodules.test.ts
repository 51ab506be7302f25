import { hint, world } from '../support/world';

/** Ada's branch points `lib` at a commit that only she has. */
function withSubmodule(before = ':') {
  const { ada, sandbox, push } = world();
  ada.run(`
    git config --global user.name ada; git config --global user.email ada@example.com
    git clone -q --bare ../remote.git ../lib.git
    git submodule -q add "file://$WORLD/lib.git" lib; git commit -qm 'Add lib'
    (cd lib; ${before}; commit inner); git commit -qam 'Move lib'`);
  return { ada, push, lib: sandbox.folder('lib.git'), id: ada.sha('HEAD:lib') };
}

test.each([
  ['a branch', ':'],
  ['a detached HEAD', 'git switch -q --detach'],
])('names a commit made on %s, and the hint publishes it', (_, script) => {
  const { ada, push, lib, id } = withSubmodule(script);

  const { output } = push('--dry-run');

  expect(output).toContain(`submodule lib points at ${id.slice(0, 7)}, which`);
  ada.run(hint(output, 'push it'));
  expect(lib.run(`git for-each-ref --contains ${id}`)).not.toBe('');
  expect(push('').output).not.toContain('unpushed-submodules');
});

test.each([
  ['git -c push.recurseSubmodules=on-demand push'],
  ['git -c submodule.recurse=true push'],
  ...(process.platform === 'linux' ? [['git push --recurse-submodules=on-demand']] : []),
])('is silent when `%s` pushes it too', (command) => {
  const { ada, lib, id } = withSubmodule('git switch -q login');

  expect(ada.attempt(command).output).not.toContain('unpushed-submodules');
  expect(lib.sha('login')).toBe(id);
});

test('looks into the submodule from a linked worktree, whose hooks inherit GIT_DIR', () => {
  const { ada } = withSubmodule();
  ada.run(`
    git worktree add -q -b other ../linked HEAD~1; cd ../linked; git submodule -q update --init
    (cd lib; commit more); git commit -qam 'Move lib'`);

  expect(ada.attempt('cd ../linked; git push -n origin other').output).toContain(
    '[unpushed-submodules]',
  );
});

test.each([
  ['is not checked out', 'git submodule -q deinit -f lib'],
  [
    'lacks the commit',
    `git update-index --cacheinfo 160000,${'1'.repeat(40)},lib; git commit -q --amend --no-edit`,
  ],
])('is silent about a submodule that %s', (_, script) => {
  const { ada } = withSubmodule();
  ada.run(script);

  expect(ada.findings('unpushed-submodules')).toEqual([]);
});
