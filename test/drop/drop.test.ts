import { repositoryState, world } from '../support/world';

const history = (clone) => clone.run('git log --topo-order --format=%s main..').split('\n').sort();

test('later commits stay, with their authors, and uncommitted work is left alone', () => {
  const { ada } = world({ guarded: false });
  ada.run(
    `GIT_AUTHOR_NAME=eve commit later; echo staged >>form; git add form; echo idea >untracked`,
  );

  expect(ada.json('drop HEAD~1')).toMatchObject({ commits: [{ subject: 'Edit session' }] });

  expect(ada.run('git log --format=%an:%s main..')).toBe('eve:Edit later\nada:Edit form');
  expect(ada.run('git status --porcelain; ls')).toBe(
    'M  form\n?? untracked\nform\nlater\nnumbers\nreadme\nuntracked',
  );
});

test('a file that is ignored once the commit is gone stays on disk', () => {
  const { ada } = world({ guarded: false });
  ada.run(`commit .gitignore .env; echo KEY=1 >.env; git add -f .env; git commit -qm Key`);

  ada.json('drop HEAD');

  expect([ada.read('.env'), ada.run('git ls-files .env')]).toEqual(['KEY=1\n', '']);
});

test('another branch is changed without a switch', () => {
  const { ada } = world({ guarded: false });
  ada.run('git switch -q main');

  ada.json('drop --branch=login login~1');

  expect(ada.run('git branch --show-current; git log --format=%s main..login')).toBe(
    'main\nEdit session',
  );
});

describe('beneath a merge whose conflict was resolved', () => {
  const after = `main_moves 'commit form clash'; git fetch -q; commit extra
    ! git merge -q origin/main; echo both >form; git commit -qam Merge`;

  test('the resolution stays, and the merged commits are not copied', () => {
    const { ada } = world({ guarded: false, after });

    ada.json('drop HEAD~1');

    expect(ada.sha('HEAD^2')).toBe(ada.sha('origin/main'));
    expect(ada.run('cat form; ls')).toBe('both\nform\nnumbers\nreadme\nsession');
  });

  test('the resolution goes with the commit that caused the conflict', () => {
    const { ada } = world({ guarded: false, after });

    ada.json('drop HEAD~3');

    expect(ada.run('cat form')).toBe('clash');
    expect(history(ada)).toEqual(['Edit extra', 'Edit form', 'Edit session', 'Merge']);
  });
});

test.each([
  ['a later commit builds on it', 'commit session more', 'HEAD~1', /builds on .* in session/],
  ['an edit is in the way', 'echo draft >>session', 'HEAD', /uncommitted work .* session/],
  ['it is on another branch', 'git switch -q main', 'login', /is not on main/],
  ['it is the first commit', '', 'main', /has no parent/],
  ['it is no commit', '', 'nowhere', /"nowhere" is not a commit/],
])('nothing changes when %s', (_, story, revision, message) => {
  const { ada } = world({ guarded: false });
  ada.run(story);
  const before = repositoryState(ada);

  expect(ada.cli(`drop ${revision}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(repositoryState(ada)).toBe(before);
});
