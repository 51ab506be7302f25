// The history that `keep` leaves.
import { BIN, quote } from '../support/sandbox';
import { withTerminal } from '../support/terminal';
import { withOtherFilesystem } from '../support/tools';
import { hint, repositoryState, stable, world } from '../support/world';
import {
  after,
  everything,
  files,
  HERS,
  history,
  NET_CHANGE,
  passes,
  REBASE,
  refused,
  SECRET,
} from './stories';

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
    [...HERS, 'bob: Edit theirs'],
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
    [HERS[0], NET_CHANGE],
    'form theirs',
  ],
  [
    'they took a secret out, and she only added',
    `${SECRET}; commit more`,
    [...HERS, 'ada: Edit code', 'ada: Edit more'],
    'code form more session',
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
    [...HERS, 'ada: Edit code', NET_CHANGE, 'bob: Edit theirs'],
    'code form session theirs trunk',
  ],
  [
    'they squashed with a change, and she dropped a commit',
    `bob 'git reset -q --soft main; commit theirs; git push -qf'; git reset -q --hard HEAD~1`,
    [HERS[0], NET_CHANGE],
    'form theirs',
  ],
  [
    'their merge has work of its own',
    `main_moves; bob 'git merge -q --no-commit main; commit fix; git push -q'; git fetch -q; git rebase -q origin/main`,
    [...HERS, NET_CHANGE],
    'fix form session trunk',
  ],
  [
    'their merge settles a conflict with a main that she lacks',
    `main_moves 'commit form clash; commit trunk'; bob '! git merge -q main; echo both >form; git commit -qam Merge; git push -q'; amend`,
    [...HERS, NET_CHANGE],
    'afterthought form session trunk',
  ],
  [
    'their commit edits a file of a main that she lacks',
    `main_moves; bob 'git merge -q --no-edit main; commit trunk; git push -q'; amend`,
    [...HERS, NET_CHANGE, 'bob: Edit trunk'],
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
  'when %s, the hint leaves her version with their work, the push passes, and the undo takes it back',
  (_, story, commits, names) => {
    const { ada, remote, command } = refused(story);
    const before = [everything(ada), remote.run('git for-each-ref')];

    ada.run(command);
    expect([history(ada), files(ada), passes(ada, '--force-with-lease')]).toEqual([
      commits,
      names,
      true,
    ]);

    ada.cli('keep --undo');
    expect([everything(ada), remote.run('git for-each-ref')]).toEqual(before);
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

  ada.run(hint(output, 'undo'));
  expect(ada.sha()).toBe(before);
  ada.run(hint(ada.run(command), 'push'));
  expect(remote.sha('login')).toBe(ada.sha());
});

test('--dry-run changes nothing, and JSON says the same', () => {
  const { ada, bob } = refused('bob_pushes; amend');
  const [state, before] = [repositoryState(ada), ada.sha()];

  expect(ada.cli('keep --dry-run').stdout).toMatch(
    /^✔ Would put 1 commit from origin\/login on top of login\n.*Edit theirs.*\n$/,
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

test.each([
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
  [
    'a new branch that tracks main',
    'git switch -qc topic --track origin/main; commit more; main_moves',
    '',
    'there is no origin/topic',
  ],
  ['--undo and --from', '', '--undo --from login', 'cannot be used together'],
  ['a detached HEAD', 'git switch -q --detach', '', 'with --from'],
  ['an unreachable remote', 'rm -rf ../remote.git', '', 'could not read origin/login'],
])('with %s it exits 2 and changes nothing', (_, setUp, args, cause) => {
  const { ada } = world({ guarded: false, after: 'bob_pushes; amend' });
  ada.run(setUp);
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

test('a commit that she overwrote and restored is not taken for their removal of hers', () => {
  const { ada, push } = after('bob_pushes; git fetch -q; commit more');
  ada.cli(`allow ${ada.sha('origin/login')}`);
  ada.run('git push -qf');
  ada.run(ada.json('rescue').points[0].restore);

  ada.run(hint(push('--force').output, 'keep'));

  expect([history(ada), passes(ada, '')]).toEqual([
    [...HERS, 'bob: Edit theirs', 'ada: Edit more'],
    true,
  ]);
});

test('a net change keeps the subjects and the authors of what it folds', () => {
  const { ada } = after(
    `bob 'git reset -q --hard HEAD~; GIT_AUTHOR_NAME=ann GIT_AUTHOR_EMAIL=ann@example.com commit parser
       touch lexer; git add lexer; git commit -qm Lexer -m "Co-authored-by: cy <cy@example.com>"
       git cherry-pick origin/login; echo fixed >session; git commit -qa --amend --no-edit; git push -qf'; amend`,
  );
  ada.cli('keep');

  expect(stable(ada.run(`git log -1 --format='%an: %B'`)).split('\n')).toEqual([
    NET_CHANGE,
    '',
    '* Edit parser',
    '* Lexer',
    '* Edit session',
    '',
    'Co-authored-by: cy <cy@example.com>',
    'Co-authored-by: ann <ann@example.com>',
  ]);
});

describe('on a protected branch', () => {
  const PUSHED = `git switch -q main; commit a; git push -q; main_moves 'git pull -q; commit theirs'`;
  const REWRITE = 'ada: Take in the rewrite of main up to <id>';

  test.each([
    [
      'an amend and a later commit',
      'amend; commit more',
      [REWRITE, 'ada: Edit more'],
      'afterthought\nmore',
    ],
    ['a new message', 'git commit -q --amend -m Better', [], ''],
    [
      'a commit made anew',
      'git reset -q --soft HEAD~; commit b; commit more',
      [REWRITE, 'ada: Edit more'],
      'b\nmore',
    ],
    [
      'a pull that she undid',
      'git pull -q; git reset -q --hard HEAD~; amend',
      [REWRITE],
      'afterthought',
    ],
  ])('%s goes on top of theirs, in a push that needs no force', (_, story, commits, changed) => {
    const { ada, remote } = after(PUSHED, story);
    const [before, theirs] = [everything(ada), remote.sha('main')];

    const { push } = ada.json('keep').commands;
    const log = stable(ada.run(`git log --reverse --format='%an: %s' ${theirs}..`));
    expect([push, log, ada.run(`git diff --name-only ${theirs}`), passes(ada, '')]).toEqual([
      'git push origin main',
      commits.join('\n'),
      changed,
      true,
    ]);

    ada.cli('keep --undo');
    expect(everything(ada)).toBe(before);
  });

  test('with nothing to keep, no push is printed that would be refused', () => {
    const { ada } = after('git switch -q main; commit a; git push -q; amend');

    expect(ada.cli('keep').stdout).toMatch(/^(?![^]*git push)[^]*is protected/);
  });

  test('that takes no direct pushes, the push goes to a new branch', () => {
    const { ada, remote } = after(
      PUSHED,
      `commit more; echo 'checks: {protected-refs: {direct-push: false}}' >.gitpeek.yml`,
    );

    ada.run(ada.json('keep').commands.push);

    expect(remote.run('git rev-parse --branches="main-*"')).toBe(ada.sha());
  });
});

test.each([
  [
    'a fetch of depth 1',
    'bob_pushes a; bob_pushes b; commit more; git fetch -q --depth 1',
    ['bob: Edit a', 'bob: Edit b', 'thin: Edit more'],
  ],
  [
    'an amend at depth 1',
    'bob_pushes; amend; amend',
    ['bob: Edit theirs', 'thin: Take in the rewrite of login up to <id>'],
  ],
])('after %s it names the fetch, and then keeps the branch on main', (_, story, commits) => {
  const { sandbox, remote } = after(`clone thin --depth 1 --branch login; cd ../thin; ${story}`);
  const thin = sandbox.folder('thin');
  const before = everything(thin);

  expect(thin.cli('keep')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git fetch --unshallow'),
  });
  expect(everything(thin)).toBe(before);

  thin.run('guard; git fetch -q --unshallow');
  thin.run(thin.json('keep').commands.push);
  expect(history(remote)).toEqual([...HERS, ...commits]);
});

const BOTH_AMENDED = `bob 'echo fixed >session; git commit -qa --amend --no-edit; commit theirs; git push -qf'; amend`;

describe('the commits that it makes', () => {
  test('have the identity and the signature that a conditional include sets', () => {
    const { sandbox, ada } = after(BOTH_AMENDED);
    sandbox.command(
      'sign',
      `cat >/dev/null; printf '\\n[GNUPG:] SIG_CREATED \\n' >&2; echo signed`,
    );
    ada.write(
      '../work.config',
      '[user]\nname = Ada at work\n[commit]\ngpgSign\n[gpg]\nprogram = sign\n',
    );
    ada.run('git config "includeIf.gitdir:$WORLD/ada/.path" "$WORLD/work.config"');

    ada.cli('keep');

    expect(
      ada.run(
        'git rev-parse HEAD HEAD~ | git cat-file --batch | grep -Ec "^(committer Ada at work|gpgsig signed)"',
      ),
    ).toBe('4');
  });

  test('are signed with a key that is named by a relative path', () => {
    const { sandbox, ada } = after('bob_pushes; amend');
    // Git passes the key after -f, and reads the signature from a file beside the last argument.
    sandbox.command('sign', 'until [ $1 = -f ]; do shift; done; cp "$2" "$3.sig"');
    ada.run(`echo key >.git/key; git config user.signingKey .git/key; git config commit.gpgSign true
      git config gpg.format ssh; git config gpg.ssh.program sign`);

    ada.cli('keep');

    expect(ada.run('git cat-file commit HEAD')).toMatch(/gpgsig key\n\nEdit theirs/);
  });

  test('follow the merge attributes of a folder', () => {
    const { ada } = after(
      `mkdir docs; commit docs/.gitattributes 'log merge=union'; commit docs/log; git push -q
       bob 'git pull -q; commit docs/log theirs; git push -q'; commit docs/log hers`,
    );

    expect([ada.json('keep').result, ada.read('docs/log')]).toEqual([
      'kept',
      'docs/log\ntheirs\nhers\n',
    ]);
  });
});

withOtherFilesystem()('with TMPDIR on another filesystem', (folder) => {
  test('the new commits arrive whole', () => {
    const { ada } = after(BOTH_AMENDED);

    ada.cli('keep', { TMPDIR: folder });

    expect(ada.run('git fsck --no-dangling; git show HEAD:session')).toBe('fixed');
  });
});

withTerminal('on a terminal', () => {
  test('slow work shows its progress, and clears it', () => {
    const { sandbox, ada } = after('bob_pushes; amend');
    sandbox.command(
      'slow-sign',
      `cat >/dev/null; sleep 1.2; printf '\\n[GNUPG:] SIG_CREATED \\n' >&2; echo signed`,
    );
    ada.run('git config commit.gpgSign true; git config gpg.program slow-sign');

    const { stdout } = ada.attempt(`script -qec ${quote(`node ${quote(BIN)} keep`)} /dev/null`, {
      NO_COLOR: '1',
      TERM: 'xterm',
    });

    expect(stdout).toContain('Rebasing (');
    expect(stdout).toContain('\r\x1b[K✔ Put');
  });
});

test('an emptied copy of one of their commits does not stand in for it', () => {
  const { ada } = after(`bob_pushes a; bob_pushes b; git fetch -q
    git commit -q --allow-empty -C origin/login~`);

  ada.cli('keep');

  expect(files(ada)).toBe('a b form session');
});

test('with push.default=upstream, it takes the upstream of another name', () => {
  const { ada } = after('bob_pushes; amend; git branch -m mine; git config push.default upstream');

  expect(ada.json('keep').from.ref).toBe('refs/heads/login');
  expect(history(ada, 'mine')).toEqual([...HERS, 'bob: Edit theirs']);
});
