// A conflict is the user's to settle, in any way, and is never a dead end.
import { hint } from '../support/world';
import { after, CLASH, everything, HER_CLASH, passes, REBASE } from './stories';

const THEIR_AMEND = `bob 'echo theirs >session; git commit -qa --amend --no-edit; commit theirs; git push -qf'`;
const RESOLVE = 'echo both >session; git add session';

function stopped(...stories) {
  const scene = after(...stories);
  const before = everything(scene.ada);
  const { status, stdout, output } = scene.ada.cli('keep');
  if (status !== 1) throw new Error(`keep did not stop at a conflict:\n${output}`);
  return { ...scene, before, stdout };
}

describe.each([
  ['a commit', `${CLASH}; bob_pushes`],
  ['a net change', `${THEIR_AMEND}; ${HER_CLASH}`],
  ['her new commit', `${THEIR_AMEND}; commit session hers`],
  [
    'a merge',
    `main_moves; git fetch -q; git merge -q -m Update origin/main; commit session hers; bob_pushes session; bob_pushes`,
  ],
  [
    'a net change that needs a newer main',
    `main_moves; bob 'git merge -q --no-commit main; commit session; commit trunk; commit theirs; git push -q'; ${HER_CLASH}`,
  ],
])('a conflict in %s', (_, story) => {
  test("goes on with Git's --continue, and the push passes", () => {
    const { ada, remote, stdout } = stopped(story);
    expect(stdout).toContain('conflict in session');

    ada.run(`${RESOLVE}; ${hint(stdout, 'continue')}; ${hint(stdout, 'then push')}`);

    expect(remote.run('git show login:session login:theirs')).toBe('both\ntheirs');
    expect(remote.run('git rev-list login..main')).toBe('');
  });

  test('is taken back by the undo, half-resolved, and the push is still refused', () => {
    const { ada, before, stdout } = stopped(story);

    ada.run(`${RESOLVE}; ${hint(stdout, 'undo')}`);

    expect([everything(ada), passes(ada)]).toEqual([before, false]);
  });
});

const FINISH = `${RESOLVE}; git rebase --continue`;
const TICKET_HOOK = `printf '#!/bin/sh\\nsed -i.old "1s/^/ABC-1 /" "$1"\\n' >.git/hooks/prepare-commit-msg; chmod +x .git/hooks/prepare-commit-msg`;

test.each([
  ['her own message', `${RESOLVE}; git commit -qm 'fix: both'; git rebase --continue`, true],
  ['a hook that changes the subject', `${TICKET_HOOK}; ${FINISH}`, true],
  [
    'her side alone',
    'git checkout -q --ours session; git add session; git rebase --continue',
    true,
  ],
  ['--skip', 'git rebase --skip', true],
  ['a later amend and rebase', `${FINISH}; git commit -q --amend -m Better; ${REBASE}`, true],
  ['a later squash', `${FINISH}; git reset -q --soft main; git commit -qm All; amend`, true],
  [
    'a later squash with another edit',
    `${FINISH}; git reset -q --soft main; echo more >extra; git add extra; git commit -qm All`,
    true,
  ],
  ['a later rename of the branch', `${FINISH}; git branch -m mine`, true],
  ['--abort', 'git rebase --abort', false],
  ['--quit', 'git rebase --quit; git checkout -qf login', false],
  ['a reset to before the run', `${FINISH}; git reset -q --hard login@{1}; amend`, false],
  [
    'a rebase that drops their commit',
    `${FINISH}; commit more; git rebase -q --onto HEAD~2 HEAD~`,
    false,
  ],
  ['more work of theirs', `${FINISH}; bob_pushes`, false],
])('a conflict that ends with %s gets the verdict that it should', (_, steps, expected) => {
  const { ada } = stopped(CLASH);

  ada.run(`{ ${steps}; } >/dev/null`, { GITPEEK_SKIP: 'stale-fetch' });

  expect(passes(ada, '--force origin HEAD:login')).toBe(expected);
});

test('the undo goes back from `git rebase --quit`, and says where her edits are', () => {
  const { ada, before } = stopped(CLASH, 'echo draft >>form');
  ada.run('git rebase --quit');

  expect(ada.cli('keep --undo').stdout).toContain('git stash pop');

  ada.run('git stash pop');
  expect(everything(ada)).toBe(before);
});

test('the undo stops at a commit that she has made after her resolution', () => {
  const { ada } = stopped(CLASH);
  ada.run(`${RESOLVE}; git commit -qm Both; commit idea`);
  const before = everything(ada);

  expect(ada.cli('keep --undo')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('you have made 1 commit since'),
  });
  expect(everything(ada)).toBe(before);
});

test.each([
  ['the end', CLASH],
  ['a second conflict', `${CLASH}; bob_pushes form; commit form hers`],
])('an untracked file that `git add -A` swept in is back after %s and the undo', (_, story) => {
  const { ada, before } = stopped(story, 'echo precious >notes');
  ada.attempt('echo both >session; git add -A; git rebase --continue');

  ada.cli('keep --undo');

  expect(everything(ada)).toBe(before);
});

test('the undo takes back two conflicts that she has each settled with a commit', () => {
  const { ada, before } = stopped(`${CLASH}; bob_pushes form; commit form hers`);
  ada.run(`${RESOLVE}; git commit -qm One; ! git rebase --continue; git commit -qam Two`);

  ada.cli('keep --undo');

  expect(everything(ada)).toBe(before);
});

test('the undo leaves alone what she has committed after `git rebase --quit`', () => {
  const { ada } = stopped(CLASH);
  ada.run('git rebase --quit; git reset -q --hard; commit idea');

  ada.cli('keep --undo');

  expect(ada.run('git log -1 --format=%s; cat idea')).toBe('Edit idea\nidea');
});

test('an edit elsewhere that `git add -A` swept in is uncommitted after the undo', () => {
  const { ada } = stopped(CLASH);
  ada.run('echo both >session; echo precious >>form; git add -A; git rebase --continue');

  ada.cli('keep --undo');

  expect(ada.run('git status --porcelain; cat session form')).toBe(' M form\nhers\nform\nprecious');
});

test('the undo of a conflict that she skipped refuses the push again, though nothing moves', () => {
  const { ada } = stopped(CLASH);
  ada.run('git rebase --skip');

  expect([ada.cli('keep --undo').status, passes(ada)]).toEqual([0, false]);
});

test('a second run brings only what is new, and does not raise the conflict again', () => {
  const { ada } = stopped(CLASH);
  ada.run(`${FINISH}; bob_pushes`);

  expect(ada.json('keep')).toMatchObject({ result: 'kept', commits: [{ subject: 'Edit theirs' }] });
  expect([ada.read('session'), passes(ada)]).toEqual(['both\n', true]);
});

test('a subject alone proves nothing', () => {
  const { ada, bob } = after(CLASH);
  ada.run(
    `git commit -q --allow-empty -m 'Take in the changes of origin/login up to ${bob.sha().slice(0, 7)}'`,
  );

  expect(passes(ada)).toBe(false);
});

test('--dry-run names the conflict, and changes nothing', () => {
  const { ada } = after(CLASH);
  const before = everything(ada);

  expect(ada.cli('keep --dry-run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('would stop at a conflict in session'),
  });
  expect(everything(ada)).toBe(before);
});

test('the undo goes back to the branch that she was on', () => {
  const { ada } = after(CLASH, 'git switch -q main');
  const before = everything(ada);

  ada.run(hint(ada.cli('keep login').stdout, 'undo'));

  expect(everything(ada)).toBe(before);
});

test('a merge driver that needs the work tree gets it', () => {
  const { ada } = after(
    CLASH,
    `mkdir -p .git/info; echo 'session merge=form' >.git/info/attributes; git config merge.form.driver 'cp form %A'`,
  );

  expect([ada.json('keep').result, ada.read('session'), passes(ada)]).toEqual([
    'kept',
    'form\n',
    true,
  ]);
});
