import { LOGIN_FIXED, MAIN_FIXED, saidByHand, SQUASH, story } from './stories';

const BOTH = 'error: Edit audit, Fix both';
const ONE_LINE = `bob_pushes form; git fetch -q`;

test('the hook refuses a squash by soft reset on a stale branch, and names what it undoes', () => {
  const { ada, push } = story(MAIN_FIXED, SQUASH);

  const { landed, output } = push('--force-with-lease');

  expect(landed).toBe(false);
  expect(output).toContain(
    `✖ ${ada.sha().slice(0, 7)} undoes 2 commits by bob and does not say so: it was committed after a reset onto them, with the earlier state of audit, numbers and readme  [silent-revert]`,
  );
  expect(output).toMatch(
    /Edit audit +bob.*\n.*Fix both +bob.*\n +restore them: .*\n +push anyway: /,
  );
});

test.each([
  ['a mixed reset', 'git reset -q origin/main; git add -A; git commit -qm Login', ''],
  ['an amend', `${SQUASH}; amend; git commit -q --amend -m 'Log in'`, ''],
  [
    'a later commit that only mentions it',
    `${SQUASH}; git commit -q --allow-empty -m "See $(git rev-parse HEAD)"`,
    '',
  ],
  ['more commits', `${SQUASH}; commit form; commit readme mine`, ''],
  ['a second try', `${SQUASH}; git reset -q --soft HEAD~; git commit -qm Again`, ''],
  ['a reset in two steps', `git reset -q --soft HEAD~2; ${SQUASH}`, ''],
  [
    'a reset there, back and there',
    `git reset -q --soft origin/main; git reset -q --soft @{1}; ${SQUASH}`,
    '',
  ],
  ['a rebase', `${SQUASH}; main_moves; git pull -q --rebase origin main`, ''],
  [
    'a rebase and a new message',
    `${SQUASH}; main_moves; git pull -q --rebase origin main; git commit -q --amend -m Other`,
    '',
  ],
  [
    'a merge that was taken back',
    `git merge -q --no-edit origin/main; git reset -q --hard ORIG_HEAD; ${SQUASH}`,
    '',
  ],
  [
    'a merge that was taken back with a later commit',
    `git merge -q --no-edit origin/main; commit more; git reset -q --hard HEAD~2; ${SQUASH}`,
    '',
  ],
  [
    'a rebase that was taken back',
    `git rebase -q origin/main; git reset -q --hard ORIG_HEAD; ${SQUASH}`,
    '',
  ],
  ['`git update-ref`', 'git update-ref refs/heads/login origin/main; git commit -qm Login', ''],
  [
    'a look at main',
    `git -c core.hooksPath=none switch -q main; git merge -q; git -c core.hooksPath=none switch -q -; ${SQUASH}`,
    '',
  ],
  [
    'a split into two commits',
    'git reset -q origin/main; git add form; git commit -qm Form; git add -A; git commit -qm Rest',
    '',
  ],
  [
    'a new branch',
    'git reset -q --soft origin/main; git -c core.hooksPath=none switch -qc tidy; git commit -qm Login',
    'origin tidy',
  ],
  [
    'a detached HEAD',
    `git -c core.hooksPath=none switch -q --detach; ${SQUASH}`,
    'origin HEAD:login',
  ],
  ['a switch away', `${SQUASH}; git -c core.hooksPath=none switch -q main`, 'origin login'],
])('the hook sees it through %s', (_, script, target) => {
  const { landed, output } = story(MAIN_FIXED, script).push(`--force ${target}`);

  expect(output).toMatch(/✖ \w+ undoes 2 commits by bob/);
  expect(landed).toBe(false);
});

test('the hook reads the reflog of a linked worktree', () => {
  const { ada } = story(
    MAIN_FIXED,
    `git worktree add -q --detach ../linked; cp .gitpeek.local.yml ../linked; cd ../linked; ${SQUASH}`,
  );

  expect(ada.attempt('cd ../linked; git push origin HEAD:refs/heads/tidy').output).toContain('✖');
});

test.each([
  ['one line of one file', ONE_LINE, 'git reset -q --soft @{u}; commit other', 'error: Edit form'],
  ['a file that they added', 'main_moves; git fetch -q', SQUASH, 'error: Edit trunk'],
  [
    'the deletion of a file',
    `main_moves 'git rm -q readme; git commit -qm Drop'; git fetch -q`,
    SQUASH,
    'error: Drop',
  ],
  [
    'the renaming of a file',
    `main_moves 'git mv numbers digits; git commit -qm Rename'; git fetch -q`,
    SQUASH,
    'error: Rename',
  ],
  [
    'a file that they added, and that a new one of mine resembles',
    `main_moves 'seq 20 >first; git add first; git commit -qm First'; git fetch -q`,
    `seq 21 >second; git add second; ${SQUASH}`,
    'warn: First',
  ],
  ['work in a file that I changed too', MAIN_FIXED, `edit numbers 30s/.*/mine/; ${SQUASH}`, BOTH],
  [
    'the very line that I changed too',
    `main_moves 'edit numbers 1s/.*/theirs/'; git fetch -q`,
    `edit numbers 1s/.*/mine/; ${SQUASH}`,
    'error: Change numbers',
  ],
  [
    'work in a file that I renamed',
    `main_moves 'edit numbers 1s/.*/theirs/'; git fetch -q`,
    `git mv numbers digits; git commit -qm Rename; ${SQUASH}`,
    'error: Change numbers',
  ],
  [
    'what is left after I put some back',
    MAIN_FIXED,
    'git reset -q --soft origin/main; git checkout -q HEAD -- numbers readme; git commit -qm Login',
    'error: Edit audit',
  ],
  [
    'my own work from another clone',
    `bob 'git config user.name ada; git config user.email ada@example.com'; ${ONE_LINE}`,
    'git reset -q --soft @{u}; commit other',
    'error: Edit form',
  ],
  [
    'the work of two stale squashes in a row',
    MAIN_FIXED,
    `${SQUASH}; main_moves; git fetch -q; ${SQUASH}`,
    'error: Edit trunk, Edit audit, Fix both',
  ],
  [
    'work in the one file that I added after a mixed reset',
    MAIN_FIXED,
    'git reset -q --hard main; echo mine >>numbers; git reset -q origin/main; git add numbers; git commit -qm More',
    'warn: Fix both',
  ],
])('names %s', (_, start, script, expected) => {
  expect(saidByHand(story(start, script).ada)).toEqual([expected]);
});

test.each([
  ['a squash onto the merge base', MAIN_FIXED, 'git reset -q --soft main; git commit -qm Login'],
  ['a squash after a rebase', MAIN_FIXED, `git rebase -q origin/main; ${SQUASH}`],
  ['a squash after a merge', MAIN_FIXED, `git merge -q --no-edit origin/main; ${SQUASH}`],
  [
    'a mixed reset after which I add only my files',
    MAIN_FIXED,
    'git reset -q origin/main; git add form session; git commit -qm Login',
  ],
  [
    'a hard reset and a squash merge',
    MAIN_FIXED,
    'git reset -q --hard origin/main; git merge -q --squash @{1}; git commit -qm Login',
  ],
  [
    'a hard reset, and the deletion of a file that came with it',
    MAIN_FIXED,
    'git reset -q --hard origin/main; git rm -q audit; commit other',
  ],
  [
    'a hard reset, and a new name for the one file that came with it',
    'main_moves; git fetch -q',
    'git reset -q --hard origin/main; git mv trunk stem; git commit -qm Rename',
  ],
  [
    'a squash of a branch that a hard reset had brought up to date, and that deletes one of their files',
    `${MAIN_FIXED}; bob 'git merge -q --no-edit main; git push -q'; git fetch -q`,
    `git reset -q --hard @{u}; git rm -q audit; git commit -qm Tidy; ${SQUASH}`,
  ],
  [
    'a hard reset, more work, the deletion of all that it brought, and a squash',
    'bob_pushes; git fetch -q',
    `git reset -q --hard @{u}; commit more; git rm -q theirs; git commit -qm Tidy
     git reset -q --soft @{u}; git commit -qm All`,
  ],
  [
    'a hard reset, and a setting turned back',
    ONE_LINE,
    'git reset -q --hard @{u}; echo form >form; git commit -qam Off',
  ],
  [
    'a hard reset, and a fix of the line that came with it',
    ONE_LINE,
    `git reset -q --hard @{u}; edit form 2s/.*/better/`,
  ],
  [
    'a hard reset, and more work in their files',
    LOGIN_FIXED,
    'git reset -q --hard @{u}; commit form',
  ],
  [
    'an amend that becomes a commit of its own',
    ':',
    'git rm -q form; git commit -q --amend --no-edit; git reset -q --soft @{u}; commit other',
  ],
  [
    'a reset onto the squash of my own earlier commits',
    `main_moves 'git merge -q --squash login; git commit -qm Squashed'; git fetch -q`,
    `git rm -q session; edit form s/.*/better/; ${SQUASH}`,
  ],
  [
    'a reset onto a commit of theirs that I had picked',
    `main_moves 'edit numbers 1s/.*/theirs/'; git fetch -q`,
    `git cherry-pick origin/main; edit numbers 1s/.*/better/; ${SQUASH}`,
  ],
  [
    'a commit that says so',
    MAIN_FIXED,
    `${SQUASH}; git commit -q --amend -m 'Roll back the audit'`,
  ],
  [
    'work that a later commit brings back',
    MAIN_FIXED,
    `${SQUASH}; git checkout -q origin/main -- .; git commit -qm Oops; edit readme 2s/.*/better/`,
  ],
  [
    'a commit that was thrown away',
    MAIN_FIXED,
    `${SQUASH}; git reset -q --hard HEAD~; commit readme`,
  ],
  [
    'what was pushed all the same',
    MAIN_FIXED,
    `${SQUASH}; git push -qf --no-verify; commit readme`,
  ],
])('is silent about %s', (_, start, script) => {
  expect(saidByHand(story(start, script).ada)).toEqual([]);
});

test.each([
  [
    'a squash of my own commits',
    'git reset -q --soft HEAD~2; git commit -qm Login; git push -qf --no-verify',
  ],
  ['a hard reset', 'git reset -q --hard origin/main; commit form; git push -qf --no-verify'],
])('the push after the one that followed %s is ordinary again', (_, script) => {
  const { ada } = story(MAIN_FIXED, `${script}; commit numbers`);

  ada.run('GIT_TRACE="$WORLD/trace" git push -q --dry-run');

  expect(ada.read('../trace')).toContain('built-in: git log');
  expect(ada.read('../trace')).not.toMatch(/built-in: git (rev-list|diff-tree)/);
});
