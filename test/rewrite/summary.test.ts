import { stable, world } from '../support/world';

const REBASE = 'main_moves; git fetch -q; git rebase -q origin/main';
const MERGE = 'main_moves; git fetch -q; git merge -q --no-edit origin/main';
const SOFT_RESET = 'git fetch -q; git reset -q --soft origin/main; git commit -qm All';
const develop = (file) =>
  `bob 'git switch -q develop || git switch -qc develop main; commit ${file}; git push -q origin develop'; git fetch -q`;
const pushed = (script) => `${script}; git push -qf --no-verify`;

test.each([
  ['a rebase', REBASE, 'rewrite, rebased onto main, nothing changed'],
  ['a rebase and an amend', `${REBASE}; amend`, 'rewrite, rebased onto main, 1 same, 1 edited'],
  ['a rewind', 'git reset -q --hard HEAD~1', 'rewind, 1 dropped'],
  ['a replacement', 'git reset -q --hard HEAD~1; commit other', 'rewrite, 1 added, 1 dropped'],
  [
    'a reordering',
    'git reset -q --hard main; git cherry-pick origin/login origin/login~1',
    'rewrite, reordered, nothing changed',
  ],
  ['a new mode', 'chmod +x session; git commit -qa --amend --no-edit', 'rewrite, 1 edited'],
  [
    'an edit under a new name and date',
    `${pushed('commit long "a\\nb\\nc"')}; echo d >>long; git commit -qa --amend -m New --date=2001-01-01T00:00`,
    'rewrite, 1 edited',
  ],
  [
    'a squash of commits that change the same lines',
    `${pushed('edit form s/form/a/; edit form s/a/b/')}; git reset -q --soft main; git commit -qm All`,
    'rewrite, 4 squashed into 1, the same net change',
  ],
  [
    'a drop and an edit in one file',
    `${pushed('edit numbers s/^2$/two/; commit numbers end')}; git rebase -q --onto HEAD~2 HEAD~1; amend`,
    'rewrite, 1 edited, 1 dropped',
  ],
  [
    'an amend that changes the same line as a commit which it drops',
    `${pushed('edit numbers s/^2$/two/')}; git reset -q --hard HEAD~1; edit numbers s/^2$/zwei/; git reset -q --soft HEAD~1; amend`,
    'rewrite, 1 edited, 1 dropped',
  ],
  [
    'a rebase with an empty commit',
    `${pushed('git commit -q --allow-empty -m Nudge')}; ${REBASE}`,
    'rewrite, rebased onto main, nothing changed',
  ],
  [
    'a rebase that flattens a merge of the base',
    `${pushed("main_moves 'commit early'; git fetch -q; git merge -q --no-edit origin/main")}; ${REBASE}`,
    'rewrite, rebased onto main, nothing changed',
  ],
  [
    'a rebase that loses the work of a merge',
    `${pushed("main_moves 'commit early'; git fetch -q; git merge -q --no-edit origin/main; amend")}; ${REBASE}`,
    'rewrite, rebased onto main, 2 same, 1 dropped',
  ],
  [
    'a rebase onto a base that picked a commit',
    `main_moves 'commit early; git cherry-pick login'; ${REBASE}`,
    'rewrite, rebased onto main, nothing changed',
  ],
  [
    'a rebase onto another branch',
    `${develop('a')}; git rebase -q origin/develop`,
    'rewrite, rebased onto develop, nothing changed',
  ],
  [
    'a rebase onto a rewritten parent',
    `${develop('a')}; ${pushed('git rebase -q origin/develop')}; bob 'amend; git push -qf origin develop'; git fetch -q; git rebase -q --onto origin/develop HEAD~2`,
    'rewrite, rebased onto develop, nothing changed',
  ],
  [
    'an amend that another branch has already',
    'amend; git push -q origin HEAD:copy',
    'rewrite, 1 edited',
  ],
  [
    'a drop of what a backup has',
    `git push -q origin HEAD:backup; git reset -q --hard HEAD~1; ${REBASE}`,
    'rewrite, rebased onto main, 1 same, 1 dropped',
  ],
  ['an amend and a merge of the base', `amend; ${MERGE}`, 'rewrite, main merged in, 1 edited'],
  [
    'an amend that is merged into the base, the other way round',
    'amend; main_moves; git fetch -q; git reset -q --hard origin/main; git merge -q --no-edit @{1}',
    'rewrite, main merged in, 1 edited',
  ],
  [
    'a merge that is put under a commit',
    `git reset -q --hard HEAD~1; ${MERGE}; git cherry-pick origin/login`,
    'rewrite, main merged in, 1 same',
  ],
  [
    'a merge that takes nothing from the base',
    `amend; ${MERGE} -s ours`,
    'rewrite, main merged in without its changes to 1 file, 1 edited, 1 added',
  ],
  [
    'a rebase and a later merge',
    `${REBASE}; ${MERGE}`,
    'rewrite, rebased onto main, main merged in, 2 same',
  ],
  ['a merge taken off', `${pushed(MERGE)}; git reset -q --hard HEAD~1`, 'rewind, 1 merge dropped'],
  [
    'a squash of a stale branch onto the base',
    `main_moves 'commit trunk; commit readme'; ${SOFT_RESET}`,
    'rewrite, put on top of main without its changes to 2 files, 2 squashed into 1, a different net change',
  ],
  [
    'such a squash, where the base changed other lines of the same file',
    `${pushed('edit numbers s/^2$/two/')}; main_moves 'commit numbers end'; ${SOFT_RESET}`,
    'rewrite, put on top of main without its changes to 1 file, 3 squashed into 1, a different net change',
  ],
  [
    'a squash after a rebase',
    `${REBASE}; ${SOFT_RESET}`,
    'rewrite, rebased onto main, 2 squashed into 1, the same net change',
  ],
  [
    'a squash that hides an edit',
    `amend; ${SOFT_RESET}`,
    'rewrite, 2 squashed into 1, a different net change',
  ],
  [
    'a rebase whose conflict is settled for the branch',
    `main_moves 'commit session other; commit trunk'; git fetch -q; git rebase -q -X theirs origin/main`,
    'rewrite, rebased onto main, 1 same, 1 edited',
  ],
  [
    'a rebase that is taken back',
    `${pushed(REBASE)}; git reset -q --hard ORIG_HEAD`,
    'rewrite, based on an older commit of main, 2 same',
  ],
  [
    'a drop of what the base picked and reverted',
    `main_moves 'commit early; git cherry-pick login; git revert --no-edit HEAD'; ${REBASE}`,
    'rewrite, rebased onto main, 1 same, 1 dropped',
  ],
  [
    'a reset to a base that picked every commit',
    `main_moves 'commit early; git cherry-pick ..login'; ${REBASE}`,
    'rewrite, no change to its own commits',
  ],
])('%s', (_, script, summary) => {
  const { ada, push } = world();
  ada.run(script);

  expect(push('--force').output).toContain(`ℹ origin/login: ${summary}  [commits-to-push]`);
});

test('lists the commits that differ, and keeps the new ones in the JSON', () => {
  const { ada } = world();
  ada.run(`${REBASE}; amend`);

  expect(stable(ada.cli('').stdout)).toMatch(
    /\[commits-to-push]\n +<id> +edited: Edit session .*\n(?! )/,
  );
  expect(ada.findings('commits-to-push')).toMatchObject([
    {
      commits: [{ subject: 'Edit session' }, { subject: 'Edit form' }],
      rewrite: { kind: 'changed', commits: [{ status: 'edited' }, { status: 'same' }] },
    },
  ]);
});

test('a pairing that fails leaves the plain summary and the verdict', () => {
  const { sandbox, ada, push } = world();
  ada.run('amend');
  sandbox.command(
    'git',
    `case "$*" in *%B*) exit 1;; esac; exec ${ada.run('command -v git')} "$@"`,
  );

  const { landed, output } = push('--force', { env: { GIT_EXEC_PATH: sandbox.path('bin') } });

  expect(landed).toBe(true);
  expect(output).toContain('origin/login: rewrite, 1 commit by ada, 2 files');
});

test('starts as many processes for many commits as for few', () => {
  const processes = (commits) => {
    const { sandbox, ada } = world();
    ada.run(`${pushed(`for n in $(seq ${commits}); do commit file$n; done`)}; ${REBASE}`);
    ada.run(`git rebase -q origin/main --exec 'echo 1 >>form; git commit -qa --amend --no-edit'`);
    ada.cli('outgoing --offline', { GIT_TRACE: sandbox.path('trace') });
    return sandbox
      .folder('.')
      .read('trace')
      .match(/built-in: git/g).length;
  };

  expect(processes(15)).toBe(processes(1));
});

test('in a hook, a partial clone downloads nothing for it', () => {
  const { sandbox, ada } = world();
  ada.run(
    `${pushed('edit form s/form/a/; edit form s/a/b/')}; clone thin --filter=blob:none -b login`,
  );
  const thin = sandbox.folder('thin');
  thin.run(`
    guard; echo 'checks: {force-push-lease: off}' >.gitpeek.yml
    git reset -q --soft origin/main; git commit -qm All`);

  const { output } = thin.attempt('git push --force --dry-run', {
    GIT_TRACE: sandbox.path('trace'),
  });

  expect(output).toContain('origin/login: rewrite, 1 commit by thin');
  expect(sandbox.folder('.').read('trace')).not.toMatch(/built-in: git fetch.*--filter/);
});

test('in a bare clone, the base that a rebase brings is not listed', () => {
  const { sandbox, ada } = world();
  ada.run(`
    clone hub --bare; cd ../hub; cp "$PROJECT/hooks/pre-push" hooks/
    git config gitpeek.bin "$PROJECT/dist/gitpeek-check"; git worktree add -q ../login login
    main_moves; git fetch -q origin main:main; cd ../login; git rebase -q main`);

  expect(sandbox.folder('login').attempt('git push -f origin login').output).toMatch(
    /rewrite, rebased onto \w+, nothing changed/,
  );
});
