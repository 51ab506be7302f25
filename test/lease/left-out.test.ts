import { hint, world } from '../support/world';

const STRICT = `echo 'checks: {force-push-lease: {left-out: error}}' >.gitpeek.yml`;
const PULL_UNDONE =
  'bob_pushes; commit more; git pull -q --rebase; git reset -q --hard ORIG_HEAD; amend';
const REVIEWED = `bob 'git switch -qc topic main; commit theirs; git push -qu origin topic'; git fetch -q; git switch -q topic; git switch -q login`;

describe.each([
  ['a pull that she undid', PULL_UNDONE, '--force origin login'],
  ['a branch that she once checked out', REVIEWED, 'origin :topic'],
  [
    'a branch that she once checked out, and has deleted',
    `${REVIEWED}; git branch -qD topic`,
    'origin :topic',
  ],
])("a colleague's commit from %s", (_, story, args) => {
  test('goes with a warning by default', () => {
    const { ada, push } = world();
    ada.run(story);

    expect(push(args)).toMatchObject({
      landed: true,
      output: expect.stringMatching(/⚠ .* loses 1 commit by bob that you had and left out/),
    });
  });

  test('stops the push with left-out: error, until the hint has kept it', () => {
    const { ada, remote, push } = world();
    ada.run(`${story}; ${STRICT}`);
    const { landed, output } = push(args);
    expect({ landed, output }).toEqual({
      landed: false,
      output: expect.stringMatching(/✖ .* left out/),
    });

    ada.run(hint(output, 'keep'));

    expect(push(args).landed).toBe(true);
    expect(remote.run('git log --branches --format=%an:%s')).toContain('bob:Edit theirs');
  });
});

test.each([
  ['edited it', 'bob_pushes; git pull -q; echo other >theirs; git commit -qa --amend --no-edit'],
  [
    'squashed it and changed some of its lines',
    `bob "edit numbers 's/^3$/three/; s/^20$/twenty/'; git push -q"; git pull -q
     edit numbers 's/^three$/drei/'; git reset -q --soft main; git commit -qm All`,
  ],
  [
    'has pushed on top of it herself',
    'bob_pushes; git pull -q; commit more; git push -q; git reset -q --hard HEAD~2',
  ],
  [
    'dropped it after it was merged',
    `bob_pushes; git pull -q; main_moves 'git merge -q --no-edit login'; git reset -q --hard HEAD~1`,
  ],
  [
    'dropped it after its change had landed on main',
    `bob_pushes; git pull -q; main_moves 'commit trunk; git cherry-pick login'; git reset -q --hard HEAD~1`,
  ],
  [
    'rebased over a merge that settled a conflict',
    `main_moves 'commit form clash'; bob '! git merge -q main; echo both >form; git commit -qam Merge; git push -q'
     git pull -q; git rebase -q -X theirs origin/main`,
  ],
])('a commit is not left out when she %s', (_, story) => {
  const { ada, push } = world();
  ada.run(`${story}; ${STRICT}`);

  expect(push('--force')).toMatchObject({
    landed: true,
    output: expect.not.stringContaining('left out'),
  });
});

test('a backport is left out, although main has its change', () => {
  const { ada, push } = world();
  ada.run(`git switch -qc release/2; git push -qu origin HEAD; main_moves 'commit fix'
           bob 'git fetch -q; git switch -q release/2; git cherry-pick main; git push -q'
           git pull -q; git reset -q --hard HEAD~1; ${STRICT}`);

  expect(push('--force')).toMatchObject({
    landed: false,
    output: expect.stringMatching(/✖ .* left out/),
  });
});

test.each([
  ['her address', `bob 'git config user.email ada@example.com'`],
  ['her address as an author', 'git config author.email bob@example.com'],
  ['her address in brackets, which Git trims', `git config user.email '<Bob@example.com>'`],
  [
    'another address of hers, by mailmap.file',
    `echo 'Ada <bob@example.com> <ada@example.com>' >../map; git config mailmap.file "$WORLD/map"`,
  ],
  [
    'an address that .mailmap gives her',
    `echo 'Ada <bob@example.com> <ada@example.com>' >.mailmap`,
  ],
  [
    'another address of hers, by .mailmap',
    `echo 'Ada <ada@example.com> <bob@example.com>' >.mailmap`,
  ],
])('a commit with %s, made elsewhere, only warns, and needs no network', (_, setUp) => {
  const { ada, push } = world();
  ada.run(`${setUp}; ${PULL_UNDONE}; ${STRICT}`);

  const { landed, output } = push('--force', { env: { GIT_TRACE: '1' } });

  expect({ landed, output }).toEqual({
    landed: true,
    output: expect.stringMatching(/⚠ .* left out/),
  });
  expect(output).not.toMatch(/git (fetch|ls-remote)/);
});
