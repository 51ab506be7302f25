import { hint, world } from '../support/world';

const IDEA = `bob 'git switch -qc idea; commit theirs; git push -q origin idea'`;

test.each([
  ['that I have not fetched', ':', '--mirror'],
  ['that I have fetched', 'git fetch -q', '--mirror'],
  ['when the remote is set to mirror', 'git config remote.origin.mirror true', ''],
])("refuses to delete a colleague's branch %s", (_, script, args) => {
  const { ada, push } = world({ after: IDEA });
  ada.run(script);

  expect(push(args)).toMatchObject({
    landed: false,
    output: expect.stringMatching(/✖ origin\/idea has 1 commit[^]*Edit theirs/),
  });
});

test('after the first hint, the same push leaves the branch', () => {
  const { ada, bob, remote, push } = world({ after: IDEA });

  ada.run(hint(push('--mirror').output, 'keep'));

  expect(push('--mirror').landed).toBe(true);
  expect(remote.sha('idea')).toBe(bob.sha());
});

test('an approval lets the deletion through, and it can be restored', () => {
  const { ada, bob, remote, push } = world({ after: IDEA });

  ada.run(hint(push('--mirror').output, 'discard'));
  expect(push('--mirror').landed).toBe(true);
  expect(remote.run('git branch --list idea')).toBe('');

  ada.run(hint(ada.cli('rescue').output, 'restore'));
  expect(remote.sha('idea')).toBe(bob.sha());
});

test('a mirror clone does not delete a branch that is newer than its last fetch', () => {
  const { sandbox, ada, push } = world();
  ada.run(`clone copy --mirror; ${IDEA}; cd ../copy; git branch topic login
           cp ../ada/.git/hooks/* hooks; git config gitpeek.bin "$PROJECT/dist/gitpeek-check"`);

  expect(push('', { from: sandbox.folder('copy') })).toMatchObject({
    landed: false,
    output: expect.stringContaining('Edit theirs'),
  });
});

test.each([
  ['has nothing to delete', ':'],
  [
    'deletes a merged branch',
    `${IDEA}; main_moves 'git merge -q idea'; git pull -q origin main:main`,
  ],
  [
    'deletes a branch of mine',
    'git switch -qc old; commit mine; git push -q origin old; git switch -q login; git branch -qD old',
  ],
])('passes when it %s', (_, script) => {
  const { ada, push } = world();
  ada.run(script, { HUSKY: '0' });

  expect(push('--mirror').landed).toBe(true);
});

test('a backup follows the deletions of this clone', () => {
  const { sandbox, ada } = world({ after: IDEA });
  ada.run(`
    git init -q --bare ../backup.git; git remote add --mirror=push backup ../backup.git
    git fetch -q origin idea:idea; git push -q --no-verify backup; git branch -qD idea; commit more`);

  ada.run('git push -q backup');

  expect(sandbox.folder('backup.git').run('git branch --list idea')).toBe('');
});

test.each([
  ['origin origin/login'],
  ...(process.platform === 'linux' ? [[`origin 'refs/*:refs/*'`]] : []),
])('`git push %s` sends tracking refs, and deletes nothing', (args) => {
  expect(world({ after: IDEA }).push(args).landed).toBe(true);
});

describe('where the command line cannot be read', () => {
  const callHook = (ada, pattern, flags = '') => {
    const format = `%(refname) %(objectname) %(refname) ${'0'.repeat(40)}`;
    ada.run(`git for-each-ref --format='${format}' ${pattern} >../input`);
    // Git sets this variable for every hook.
    const env = { GIT_EXEC_PATH: ada.run('git --exec-path') };
    return ada.cli(`hook pre-push ${flags} origin "$(git remote get-url origin)" <../input`, env);
  };

  test('all the tracking refs are the sign, and one of them is not', () => {
    const { ada } = world({ after: IDEA });

    expect(callHook(ada, 'refs/remotes').output).toContain('✖ origin/idea');
    expect(callHook(ada, 'refs/remotes/origin/login').status).toBe(0);
  });

  test('a remote that cannot be asked is judged by the last fetch, with a note', () => {
    const { ada } = world({ after: [IDEA, 'git fetch -q'] });

    expect(callHook(ada, 'refs/remotes', '--offline').output).toMatch(
      /could not be asked for them \(offline\)[^]*✖ origin\/idea/,
    );
  });
});
