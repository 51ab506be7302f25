import { hint, world } from '../support/world';

const ADD_LIB = `
  git config --global user.name ada; git config --global user.email ada@example.com
  git clone -q --bare ../remote.git ../lib.git
  git submodule -q add "file://$WORLD/lib.git" lib; git commit -qm 'Add lib'`;

/** Ada's branch points `lib` at a commit that she has made, between two scripts run in `lib`. */
function withSubmodule(before = ':', after = ':') {
  const { ada, sandbox, push } = world({ after: ADD_LIB });
  ada.run(`(cd lib; ${before}; commit inner; ${after}); git commit -qam 'Move lib'`);
  return { ada, push, lib: sandbox.folder('lib.git'), id: ada.sha('HEAD:lib') };
}

const DETACH = 'git switch -q --detach';

test.each([
  ['a branch', ':', ':'],
  ['a detached HEAD', DETACH, ':'],
  ['a tag that was never pushed', DETACH, 'git tag -am v1 v1'],
])('names a commit on %s, and the hint publishes it', (_, before, after) => {
  const { ada, push, lib, id } = withSubmodule(before, after);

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

const RELEASE = 'git tag -am v1 v1; git push -q origin v1';

test.each([
  ['an annotated tag', RELEASE],
  ['a lightweight tag', 'git tag v1; git push -q origin v1'],
  ['a tag that is not here', `${RELEASE}; git tag -d v1`],
  ['the history of a tag', `commit more; ${RELEASE}; git checkout -q HEAD~`],
  ['a branch that is not fetched', 'git push -q "$WORLD/lib.git" HEAD:refs/heads/side'],
])('is silent about a commit that is published in %s', (_, script) => {
  const { push } = withSubmodule(DETACH, script);

  expect(push('-n').output).toMatch(/^(?![^]*unpushed-submodules)[^]*fast-forward/);
});

test("the submodule's branches are not taken for those of the outer remote", () => {
  const { ada } = withSubmodule('git switch -q login; commit x; git push -q');
  ada.cli('');

  expect(ada.attempt('git switch -qc other; git switch -q login').output).not.toContain('moved');
});

test('a tag is no reason to refuse when its remote cannot be asked', () => {
  const { ada, push } = withSubmodule(DETACH, RELEASE);
  ada.run(`echo 'checks: {unpushed-submodules: error}' >.gitpeek.yml; rm -r ../lib.git/HEAD`);

  expect(push('')).toMatchObject({
    landed: true,
    output: expect.stringMatching(/⚠ submodule lib .*could not be asked/),
  });
});
