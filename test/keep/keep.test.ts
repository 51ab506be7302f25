import { hint, repositoryState, stable, world } from '../support/world';

const SECRET = `echo TOKEN=1 >.env; git add .env; commit code; git push -q; bob 'git pull -q; git rm -q .env; git commit -q --amend --no-edit; git push -qf'`;
const REBASE = 'main_moves; git fetch -q origin main; git rebase -q origin/main';
const CLASH = `bob 'echo theirs >session; git commit -qam Theirs; git push -q'; echo hers >session; git commit -qa --amend --no-edit`;
const HERS = ['ada: Edit form', 'ada: Edit session'];
const SUM = 'bob: Take in the changes of origin/login up to <id>';

const history = (clone, branch = 'login') =>
  stable(
    clone.run(
      `git log --reverse --topo-order --format='%an: %s' ${branch} --not main $(git rev-parse -q --verify origin/main)`,
    ),
  ).split('\n');
const files = (clone) =>
  clone
    .run('git ls-tree --name-only login')
    .split('\n')
    .filter((name) => !/numbers|readme/.test(name))
    .join(' ');

function refused(story, args = '--force') {
  const scene = world();
  scene.ada.run(story);
  const { landed, output } = scene.push(args);
  if (landed) throw new Error(`the push was not refused:\n${output}`);
  return { ...scene, command: hint(output, 'keep') };
}

test.each([
  [
    'she rebased',
    `bob_pushes; ${REBASE}`,
    [...HERS, 'bob: Edit theirs'],
    'form session theirs trunk',
  ],
  [
    'she amended',
    'bob_pushes a; bob_pushes b; echo fixed >session; git commit -qa --amend --no-edit',
    [...HERS, 'bob: Edit a', 'bob: Edit b'],
    'a b form session',
  ],
  [
    'she squashed',
    'bob_pushes; git reset -q --soft main; git commit -qm All',
    ['ada: All', 'bob: Edit theirs'],
    'form session theirs',
  ],
  [
    'she dropped a commit',
    'bob_pushes; git reset -q --hard HEAD~1',
    [HERS[0], 'bob: Edit theirs'],
    'form theirs',
  ],
  [
    'she amended, and they merged main in and went on',
    `main_moves; bob 'git merge -q --no-edit main'; bob_pushes; git commit -q --amend -m Better`,
    [HERS[0], 'ada: Better', 'bob: Edit theirs'],
    'form session theirs',
  ],
  [
    'she had picked one of two',
    'bob_pushes a; bob_pushes b; git fetch -q; amend; git cherry-pick origin/login~1',
    [...HERS, 'bob: Edit a', 'bob: Edit b'],
    'a afterthought b form session',
  ],
  [
    'she amended, and they added a file and took it out again',
    `bob_pushes debug; bob 'git rm -q debug; git commit -qm Tidy'; bob_pushes; amend`,
    [...HERS, 'bob: Edit debug', 'bob: Tidy', 'bob: Edit theirs'],
    'afterthought form session theirs',
  ],
  [
    'she amended, and they took out a part of what they had added',
    `bob 'touch debug; git add debug; commit theirs; git rm -q debug; git commit -qm Tidy; git push -q'; amend`,
    [...HERS, 'bob: Edit theirs', 'bob: Tidy'],
    'afterthought form session theirs',
  ],
  [
    'she amended, and they took back one of two lines that they had changed',
    `bob "edit numbers 's/^3$/a/; s/^27$/b/'; edit numbers s/b/27/; git push -q"; amend`,
    [...HERS, 'bob: Change numbers', 'bob: Change numbers'],
    'afterthought form session',
  ],
  [
    'she had made the second of their changes herself',
    `bob 'edit numbers s/^3$/a/; edit numbers s/^27$/b/; git push -q'; edit numbers s/^27$/b/; git reset -q --soft HEAD~2; git commit -qm Hers`,
    [HERS[0], 'ada: Hers', 'bob: Change numbers'],
    'form session',
  ],
  [
    'she dropped a commit that they had squashed into one of theirs',
    `bob 'git reset -q --soft HEAD~1; commit theirs; git push -qf'; git reset -q --hard HEAD~1`,
    [HERS[0], SUM],
    'form theirs',
  ],
  [
    'they took a secret out, and she only added',
    `${SECRET}; commit more`,
    [...HERS, 'ada: Edit code', 'ada: Edit more'],
    'code form more session',
  ],
  [
    'they dropped her last commit, and she only added',
    `bob 'git push -qf origin login~1:login'; commit more`,
    [HERS[0], 'ada: Edit more'],
    'form more',
  ],
  [
    'they squashed and added, and she only added',
    `bob 'git reset -q --soft main; git commit -qm All; commit theirs; git push -qf'; commit more`,
    ['bob: All', 'bob: Edit theirs', 'ada: Edit more'],
    'form more session theirs',
  ],
  [
    'they squashed and added, and she amended',
    `bob 'git reset -q --soft main; git commit -qm All; commit theirs; git push -qf'; amend`,
    [...HERS, 'bob: Edit theirs'],
    'afterthought form session theirs',
  ],
  [
    'both rewrote',
    `${SECRET}; bob_pushes; ${REBASE}`,
    [...HERS, 'ada: Edit code', SUM, 'bob: Edit theirs'],
    'code form session theirs trunk',
  ],
  [
    'they squashed with a change, and she dropped a commit',
    `bob 'git reset -q --soft main; commit theirs; git push -qf'; git reset -q --hard HEAD~1`,
    [HERS[0], SUM],
    'form theirs',
  ],
  [
    'their merge has work of its own',
    `main_moves; bob 'git merge -q --no-commit main; commit fix; git push -q'; git fetch -q; git rebase -q origin/main`,
    [...HERS, SUM],
    'fix form session trunk',
  ],
  [
    'their merge settles a conflict with a main that she lacks',
    `main_moves 'commit form clash; commit trunk'; bob '! git merge -q main; echo both >form; git commit -qam Merge; git push -q'; amend`,
    [...HERS, SUM.replace('bob', 'ada')],
    'afterthought form session trunk',
  ],
  [
    'their commit edits a file of a main that she lacks',
    `main_moves; bob 'git merge -q --no-edit main; commit trunk; git push -q'; amend`,
    [...HERS, SUM.replace('bob', 'ada')],
    'afterthought form session trunk',
  ],
  [
    'she merged main in, and they added',
    'main_moves; git fetch -q; git merge -q -m Update origin/main; bob_pushes',
    [...HERS, 'ada: Update', 'bob: Edit theirs', 'ada: Merge origin/login'],
    'form session theirs trunk',
  ],
  [
    'she merged main in, and had picked one of two',
    'main_moves; bob_pushes a; bob_pushes b; git fetch -q; git merge -q -m Update origin/main; git cherry-pick origin/login~1',
    [...HERS, 'ada: Update', 'bob: Edit a', 'bob: Edit b'],
    'a b form session trunk',
  ],
  [
    'she merged main in, and they took a secret out',
    `${SECRET}; main_moves; git fetch -q origin main; git merge -q -m Update origin/main`,
    [...HERS, 'ada: Edit code', 'ada: Update'],
    'code form session trunk',
  ],
])(
  'when %s, the hint leaves her version with their work, and the push passes',
  (_, story, commits, names) => {
    const { ada, remote, push, command } = refused(story);
    const before = remote.run('git for-each-ref');

    ada.run(command);

    expect(remote.run('git for-each-ref')).toBe(before);
    expect(push('--force-with-lease').landed).toBe(true);
    expect([history(remote), files(remote)]).toEqual([commits, names]);
  },
);

test.each([
  ['as it is', '', ['bob: Edit a', 'bob: Edit b', 'ada: Edit more']],
  ['and added to it', 'amend', ['ada: Edit more', 'bob: Edit a', 'bob: Edit b']],
])('a commit that she has picked %s is not there twice', (_, change, commits) => {
  const { ada, remote, push } = refused(
    `bob_pushes a; bob_pushes b; git fetch -q; commit more; git cherry-pick origin/login~1; ${change}`,
  );

  ada.cli('keep');

  expect(push('--force-with-lease').landed).toBe(true);
  expect(history(remote)).toEqual([...HERS, ...commits]);
});

test('what they purged stays out of history when she only added', () => {
  const { ada, command } = refused(`${SECRET}; commit more`);
  ada.run(command);

  expect(ada.run('git log --format=%s -- .env')).toBe('');
});

test('it says what it did, and its commands push and undo', () => {
  const { ada, remote, command } = refused(
    `${SECRET}; bob_pushes; amend; git config push.useForceIfIncludes true`,
  );
  const before = ada.sha();

  const output = ada.run(command);
  expect(stable(output)).toMatchSnapshot();

  ada.run(hint(output, 'push'));
  expect(remote.sha('login')).toBe(ada.sha());
  ada.run(hint(output, 'undo'));
  expect(ada.sha()).toBe(before);
});

test('after an undo the push is refused again', () => {
  const { ada, push, command } = refused('bob_pushes; amend');
  ada.run(hint(ada.run(command), 'undo'));

  expect(push('--force-with-lease').landed).toBe(false);
});

test('--dry-run changes nothing, and JSON says the same', () => {
  const { ada, bob } = refused('bob_pushes; amend');
  const [state, before] = [repositoryState(ada), ada.sha()];

  expect(ada.cli('keep --dry-run').stdout).toMatch(
    /^✔ Would put the work of origin\/login on top of login: 1 of its commits\n.*Edit theirs.*\n$/,
  );
  expect(repositoryState(ada)).toBe(state);
  expect(ada.json('keep')).toMatchObject({
    result: 'kept',
    way: 'pick',
    from: { remote: 'origin', ref: 'refs/heads/login', sha: bob.sha() },
    before,
    after: ada.sha(),
    commits: [{ sha: bob.sha() }],
  });
  expect(ada.json('keep').result).toBe('nothing');
});

describe.each([
  ['a commit', `${CLASH}; bob_pushes`],
  [
    'a net change',
    `bob 'echo theirs >session; git commit -qa --amend --no-edit; commit theirs; git push -qf'; echo hers >session; git commit -qa --amend --no-edit`,
  ],
  [
    'her new commit',
    `bob 'echo theirs >session; git commit -qa --amend --no-edit; commit theirs; git push -qf'; commit session hers`,
  ],
])('a conflict in %s', (_, story) => {
  test("goes on with Git's --continue, and the push passes", () => {
    const { ada, remote, push, command } = refused(story);
    const { status, stdout } = ada.attempt(command);
    expect({ status, stdout }).toEqual({
      status: 1,
      stdout: expect.stringContaining('conflict in session'),
    });

    ada.run(`echo both >session; git add session; ${hint(stdout, 'continue')}`);

    expect(push('--force-with-lease').landed).toBe(true);
    expect(remote.run('git show login:session login:theirs')).toBe('both\ntheirs');
  });

  test("ends with Git's --abort, and the push is still refused", () => {
    const { ada, push, command } = refused(story);
    const before = ada.sha();

    ada.run(hint(ada.attempt(command).stdout, 'undo'));

    expect([
      ada.sha(),
      ada.run('git status --porcelain'),
      push('--force-with-lease').landed,
    ]).toEqual([before, '', false]);
  });
});

test.each([
  ['she rewrote', 'bob_pushes; amend'],
  ['they rewrote', `${SECRET}; commit more`],
])('edits in other files stay when %s', (_, story) => {
  const { ada, command } = refused(story);
  ada.run(`echo draft >>form; echo note >note; ${command}`);

  expect([ada.read('form'), ada.run('git status --porcelain')]).toEqual([
    'form\ndraft\n',
    ' M form\n?? note',
  ]);
});

test.each([
  ['a staged edit', 'echo draft >>form; git add form', '', 'in the way: form'],
  ['an edit in a file of theirs', 'echo draft >>readme', '', 'in the way: readme'],
  [
    'an ignored file that they add',
    'echo theirs >.git/info/exclude; echo mine >theirs',
    '',
    'in the way: theirs',
  ],
  ['a rebase in progress', '! git rebase -q --exec false main', '', '`git rebase` is in progress'],
  [
    'a merge in progress',
    'main_moves; git fetch -q; git merge -q --no-commit origin/main',
    '',
    '`git merge` is in progress',
  ],
  [
    'a branch in another worktree',
    'git switch -q main; git worktree add -q ../linked login',
    'login',
    'is checked out in',
  ],
  ['an unknown branch', '', 'nope', 'no local branch "nope"'],
  ['a branch that the remote lacks', '', '--from nope', 'there is no origin/nope'],
  ['a detached HEAD', 'git switch -q --detach', '', 'with --from'],
  ['an unreachable remote', 'rm -rf ../remote.git', '', 'could not read origin/login'],
])('with %s it exits 2 and changes nothing', (_, setUp, args, cause) => {
  const { ada } = world({ guarded: false });
  ada.run(`mkdir -p .git/info; bob_pushes; bob_pushes readme; amend; ${setUp}`);
  const before = repositoryState(ada);

  expect(ada.cli(`keep ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(repositoryState(ada)).toBe(before);
});

test.each([
  ['is not checked out', 'git switch -q main', 'origin login', 'main'],
  ['has another name', 'git branch -m mine', 'origin mine:login', 'mine'],
  ['is a detached HEAD', 'git switch -q --detach', 'origin HEAD:login', ''],
  ['is pushed to a path', '', '../remote.git login', 'login'],
])('the hint works on a branch that %s', (_, setUp, args, current) => {
  const { ada, remote, push, command } = refused(`bob_pushes; amend; ${setUp}`, `--force ${args}`);

  ada.run(command);

  expect([ada.run('git branch --show-current'), push(`--force ${args}`).landed]).toEqual([
    current,
    true,
  ]);
  expect(files(remote)).toBe('afterthought form session theirs');
});

test('a long-lived branch is merged, and needs no force, even if she has picked a commit of it', () => {
  const { ada, remote, push, command } = refused(
    `git switch -qc develop main; git push -qu origin develop
     bob 'git switch -qc develop main; commit a; commit b; git push -q origin develop'
     git fetch -q; git merge -q --no-ff -m Land login; git cherry-pick origin/develop~1`,
    '--force origin develop',
  );
  const theirs = remote.sha('develop');

  ada.run(command);

  expect([push('origin develop').landed, remote.sha('develop^2')]).toEqual([true, theirs]);
});
