import { BIN, quote } from '../support/sandbox';
import { after, CLASH, everything, passes } from './stories';

const AMENDED = 'bob_pushes; amend';
const PURGE = `commit secret; commit code; git push -q; bob 'git pull -q; git rebase -q --onto HEAD~2 HEAD~; git push -qf'; commit more`;

test.each([
  ['the undo', `node ${quote(BIN)} keep --undo`],
  ['a reset', 'commit later; git reset -q --hard login@{2}; amend'],
])('after %s, what they purged still cannot be pushed back', (_, back) => {
  const { ada } = after(PURGE);
  ada.cli('keep');

  ada.run(back);
  expect(passes(ada)).toBe(false);

  ada.cli('keep');
  expect([passes(ada), ada.run('git log --oneline -- secret')]).toEqual([true, '']);
});

test('a rebase that drops what keep has brought is no undo, though it ends on the old tip', () => {
  const { ada, push } = after('bob_pushes', `node ${quote(BIN)} keep`);

  ada.run('git rebase -q --onto HEAD~ HEAD');

  expect(push('--force')).toMatchObject({
    landed: true,
    output: expect.stringContaining('that you had and left out'),
  });
});

test.each([
  ['a later commit', 'commit later', 'has gained 1 commit'],
  ['a later amend', 'amend', 'has been rewritten'],
  ['a push', 'git push -qf --no-verify', 'pushed to origin/login'],
  [
    'a push that they have rewritten since',
    `git push -qf --no-verify; bob 'git fetch -q; git reset -q --hard @{u}; amend; git push -qf'; git fetch -q`,
    'pushed to origin/login',
  ],
  ['a push to another branch', 'git push -q --no-verify origin HEAD:copy', 'pushed to origin/copy'],
  ['an edit in a file of theirs', 'echo draft >>theirs', 'in the way: theirs'],
  ['an undo', `node ${quote(BIN)} keep --undo`, 'no run of keep to undo'],
  ['a rebase of her own', '! git rebase -q --exec false main', '`git rebase` is in progress'],
])('after %s it stops and says so', (_, steps, cause) => {
  const { ada } = after(AMENDED, `node ${quote(BIN)} keep`);
  ada.run(steps);
  const before = everything(ada);

  expect(ada.cli('keep --undo')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(everything(ada)).toBe(before);
});

test('it follows a rename of the branch', () => {
  const { ada } = after(AMENDED, `node ${quote(BIN)} keep`);
  const before = ada.sha('login@{1}');

  ada.run('git branch -m mine');

  expect([ada.json('keep --undo').branch, ada.sha('mine')]).toEqual(['mine', before]);
});

test('--dry-run changes nothing, and JSON names both tips', () => {
  const { ada } = after(AMENDED, `node ${quote(BIN)} keep`);
  const before = everything(ada);

  expect(ada.json('keep --undo --dry-run')).toMatchObject({
    result: 'undone',
    dryRun: true,
    branch: 'login',
    before: ada.sha('login@{1}'),
    after: ada.sha(),
  });
  expect(everything(ada)).toBe(before);
});

test.each([
  ['is not checked out', 'git switch -q main', 'login'],
  ['is a detached HEAD', 'git switch -q --detach', '--from login'],
])('it takes back a run on a branch that %s', (_, setUp, args) => {
  const { ada } = after(AMENDED, setUp);
  const state = () => ada.run('git rev-parse HEAD login origin/login; git status --porcelain; ls');
  const before = state();
  expect(ada.json(`keep ${args}`).result).toBe('kept');

  ada.cli('keep --undo');

  expect(state()).toBe(before);
});

// `setsid` stands in for a terminal, which signals the whole process group.
(process.platform === 'linux' ? describe : describe.skip)('after Ctrl-C', () => {
  const INTERRUPT = 'kill -INT 0; sleep 1';
  const onRef = (stage, ref) =>
    `printf '#!/bin/sh\\nif [ $1 = ${stage} ] && grep -q " ${ref}$"; then ${INTERRUPT}; fi\\n' >.git/hooks/reference-transaction; chmod +x .git/hooks/*`;
  const TWO = 'bob_pushes a; bob_pushes b; amend';

  test.each([
    [
      'as it writes the files',
      TWO,
      `mkdir -p .git/info; echo 'b filter=stop' >.git/info/attributes; git config filter.stop.smudge '${INTERRUPT}'`,
    ],
    ['before the branch moves', TWO, onRef('prepared', 'refs/heads/login')],
    ['once the branch has moved', TWO, onRef('committed', 'refs/heads/login')],
    ['on the way to a conflict', `bob_pushes; ${CLASH}`, onRef('committed', 'HEAD')],
  ])('%s, the undo puts everything back', (_, story, trap) => {
    const { ada } = after(story, 'echo draft >>form');
    const before = everything(ada);
    ada.run(trap);

    expect(ada.attempt(`setsid -w node ${quote(BIN)} keep`).stdout).toBe('');
    ada.run('rm -f .git/hooks/reference-transaction .git/info/attributes');

    expect(ada.cli('keep --undo').status).toBe(0);
    expect([everything(ada), passes(ada)]).toEqual([before, false]);
  });
});
