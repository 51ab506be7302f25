import { hint, world } from '../support/world';

const SQUASH = 'git merge -q --squash login; git commit -qm Login';
const merged = (how) => `main_moves; main_moves '${how}'; git fetch -q`;

test.each([
  ['a merge', merged('git merge -q --no-edit login')],
  ['a fast-forward', `main_moves 'git merge -q login'; git fetch -q`],
  ['a squash', merged(SQUASH)],
  ['a rebase', merged('git cherry-pick ..login')],
  ['a squash whose lines were changed since', merged(`${SQUASH}; edit form s/form/other/`)],
  ['a rebase whose lines were changed since', merged('git cherry-pick ..login; edit form s/f/F/')],
  ['a squash that deleted the branch', `${merged(SQUASH)}; bob 'git push -q origin :login'`],
  [
    'a merge that I rebased onto',
    `${merged('git cherry-pick ..login')}; git rebase -q origin/main`,
  ],
  ['a squash that I merged back', `${merged(SQUASH)}; git merge -q --no-edit origin/main`],
])('after %s, the hint leaves just the new commits on the base', (_, script) => {
  const { ada, push } = world();
  ada.run(`${script}; commit late; commit later`);

  const { landed, output } = push('--force');

  expect(landed).toBe(true);
  expect(output).toContain('no pull request will carry 2 new commits');
  ada.run(hint(output, 'move them'));
  expect(ada.run('git branch --show-current')).toMatch(/^login-/);
  expect(ada.run('git log --format=%s origin/main..')).toBe('Edit later\nEdit late');
  expect(ada.sha('HEAD~2')).toBe(ada.sha('origin/main'));
});

test.each([
  ['is not merged', 'main_moves; git fetch -q'],
  ['is merged in part', merged('git cherry-pick login~1')],
  ['has files that the base changed otherwise', merged('commit form x; commit session x')],
  ['starts at the base', 'git switch -qc topic main; git push -qu origin topic'],
  [
    'starts at a base that has moved on',
    'git switch -qc topic main; git push -qu origin topic; main_moves; git fetch -q',
  ],
  [
    'has only an empty commit',
    'git switch -qc topic main; git commit -q --allow-empty -m Open; git push -qu origin topic; main_moves; git fetch -q',
  ],
  ['is long-lived', `git switch -qc release/1; git push -qu origin HEAD; ${merged(SQUASH)}`],
  [
    'is protected',
    `echo 'checks: {protected-refs: {branches: login}}' >.gitpeek.yml; ${merged(SQUASH)}`,
  ],
])('is silent for a branch that %s', (_, script) => {
  const { ada, push } = world();
  ada.run(`${script}; commit late`);

  expect(push('').output).toMatch(/^(?![^]*already-merged)[^]*fast-forward/);
});

test('a hook goes by the last fetch, and a manual run asks', () => {
  const { ada, push } = world();
  ada.run(`main_moves '${SQUASH}'; commit late`);

  expect(push('--dry-run').output).not.toContain('already-merged');
  expect(ada.findings('already-merged')).toMatchObject([
    { level: 'info', commits: [{ subject: 'Edit late' }] },
  ]);
});
