import { hint, world } from '../support/world';

const SECRET = `echo TOKEN=1 >.env; git add .env; commit client; git push -q; bob 'git pull -q'`;
const REWIND = `bob 'git reset -q --hard HEAD~1; git push -qf'`;
const PURGE = `bob 'git rm -q .env; git commit -q --amend --no-edit; git push -qf'`;
const REPLACE = `bob 'git reset -q --hard HEAD~1; commit theirs; git push -qf'`;
const level = (name) => `echo 'checks: {brings-back: ${name}}' >.gitpeek.local.yml`;

const RETURNS = [
  ['as it was, before a fetch', `${REWIND}; commit more`, ['more']],
  ['as it was, after a fetch', `${REWIND}; git fetch -q; commit more`, ['more']],
  [
    'after a fetch that was not logged as forced',
    `${REWIND}; git update-ref -m 'fetch origin' refs/remotes/origin/login HEAD~1; commit more`,
    ['more'],
  ],
  [
    'through a merge',
    `commit more; ${REPLACE}; git pull -q --no-rebase --no-edit`,
    ['more', 'theirs'],
  ],
  [
    'through a merge of their purged version',
    `commit more; ${PURGE}; git pull -q --no-rebase --no-edit`,
    ['client', 'more'],
  ],
  [
    'as a rebased copy',
    `commit more; ${REPLACE}; git fetch -q; git rebase -q origin/login`,
    ['more', 'theirs'],
  ],
  [
    'as the part that a rebase onto their purged version leaves',
    `commit more; ${PURGE}; git fetch -q; git rebase -q origin/login`,
    ['client', 'more'],
  ],
  [
    'from another branch, after pushes without it',
    `git branch old; ${REWIND}; git fetch -q; git reset -q --hard origin/login; commit more; git push -q; git merge -q --no-edit old`,
    ['more'],
  ],
];

test('a shallow clone is told of a commit that returns', () => {
  const { sandbox, ada } = world({ after: SECRET });
  ada.run(`clone thin --depth 2 -b login; ${REWIND}; cd ../thin; git fetch -q; commit more`);

  expect(sandbox.folder('thin').findings('brings-back')).toMatchObject([
    { commits: [{ subject: 'Edit client' }] },
  ]);
});

test.each(RETURNS)(
  'with error, a commit that returns %s is refused until the hint takes it off',
  (_, story, files) => {
    const { ada, remote, push } = world({ after: SECRET });
    ada.run(`${story}; ${level('error')}; echo draft >>form`);
    const { landed, output } = push('');
    expect({ landed, output }).toEqual({
      landed: false,
      output: expect.stringMatching(
        /✖ this push brings back 1 commit that was taken off origin\/login .*\n.*Edit client/,
      ),
    });

    ada.run(`${hint(output, 'if the removal was meant')}; git push -q`);

    expect(remote.run('git log --format=%s login -- .env')).toBe('');
    expect(remote.run('git diff --name-only main login').split('\n')).toEqual(
      ['form', 'session', ...files].sort(),
    );
    expect(ada.run('git diff --name-only')).toBe('form');
  },
);

test('by default the push goes through, and the hint still works afterwards', () => {
  const { ada, remote, push } = world({ after: SECRET });
  ada.run(`${REWIND}; commit more`);
  const { landed, output } = push('');
  expect({ landed, output }).toEqual({
    landed: true,
    output: expect.stringMatching(/ℹ this push brings back 1 commit/),
  });

  ada.run(hint(output, 'if the removal was meant'));

  expect(remote.run('git log --format=%s main..login')).toBe('Edit more\nEdit session\nEdit form');
});

test('on a protected branch, the hint says that it rewrites one, and gets through', () => {
  const { ada, remote, push } = world();
  ada.run(`git switch -q main; commit secret; git push -q
    bob 'git switch -q main; git pull -q'; ${REWIND}; commit more`);
  const { output } = push('');
  expect(output).toContain('rewriting a protected branch');

  ada.run(hint(output, 'if the removal was meant'));

  expect(remote.run('git log --format=%s main -- secret more')).toBe('Edit more');
});

test('a file that was purged from history alone is noticed too', () => {
  const { ada } = world({ after: SECRET });
  ada.run(`git rm -q .env client; git commit -qm Oops; git push -q; ${REWIND}`);

  expect(ada.findings('brings-back')).toMatchObject([
    { commits: [{ subject: 'Oops' }, { subject: 'Edit client' }] },
  ]);
});

test.each([
  ['a live ref has the commit', `bob 'git push -q origin HEAD:split'; ${REWIND}; commit more`],
  [
    'the ref has a copy of it',
    `main_moves; bob 'git rebase -q main; git push -qf'; git pull -q --no-rebase --no-edit`,
  ],
  ['the base has a copy of it', `main_moves 'git cherry-pick login'; ${REWIND}; commit more`],
  [
    'it is a clean merge',
    `main_moves; git pull -q --no-rebase --no-edit origin main; git push -q; bob 'git push -qf'; commit more`,
  ],
  ['she took it off herself', 'git push -qf origin login~1:login'],
  [
    'the remote was pointed at a copy that lags',
    `git clone -q --bare ../remote.git ../new.git; commit more; git push -q; git remote set-url origin "$WORLD/new.git"`,
  ],
  [
    'that copy was fetched only after a run had seen the new URL',
    `git clone -q --bare ../remote.git ../new.git; commit more; git push -q; git remote set-url origin "$WORLD/new.git"
     git push -q --dry-run; git fetch -q`,
  ],
  [
    'the push URL is a mirror that lags',
    `git clone -q --bare ../remote.git ../mirror.git; commit more; git push -q; git remote set-url --push origin "$WORLD/mirror.git"`,
  ],
])('it is silent when %s', (_, story) => {
  const { ada, push } = world({ after: SECRET });
  ada.run(`${story}; ${level('error')}`);

  expect(push('')).toMatchObject({ status: 0, output: expect.not.stringContaining('brings-back') });
});

test('what is taken off after a change of URL is noticed', () => {
  const { ada, push } = world();
  ada.run(`commit first; git push -q; git clone -q --bare ../remote.git ../new.git; git remote set-url origin "$WORLD/new.git"
           commit more; git push -q; git -C ../new.git update-ref refs/heads/login login~1`);

  expect(push('').output).toContain('brings back 1 commit');
});

test('after she has followed a rewrite, her push asks the remote nothing', () => {
  const { ada, push } = world({ after: SECRET });
  ada.run(`${REPLACE}; git pull -q --rebase; commit more`);

  const { landed, output } = push('', { env: { GIT_TRACE: '1' } });

  expect(output).not.toMatch(/git (fetch|ls-remote)|brings-back/);
  expect(landed).toBe(true);
});
