import { world } from '../support/world';

test('names pushed commits that are gone, and its hint keeps them', () => {
  const { ada } = world();
  ada.run(`bob 'git reset -q --hard HEAD~1; commit theirs; git push -qf'`);

  const findings = ada.findings('upstream-rewritten');
  expect(findings).toMatchObject([{ level: 'warn', commits: [{ subject: 'Edit session' }] }]);

  ada.run(findings[0].hints[0]);
  expect(ada.run('ls')).toMatch(/session\ntheirs/);
});

test.each([
  ['they were only rebased', `main_moves; bob 'git rebase -q main; git push -qf'`],
  ['they were only squashed', `bob 'git reset -q --soft main; git commit -qm All; git push -qf'`],
  [
    'the remote was pointed at a fork that never had them',
    `git clone -q --bare ../remote.git ../fork.git; commit more; git push -q
     git remote set-url origin "$WORLD/fork.git"; git fetch -q`,
  ],
  ['she rewrote them herself', 'amend; git push -qf; commit more'],
])('is silent when %s', (_, story) => {
  const { ada } = world();
  ada.run(story);

  expect(ada.findings('upstream-rewritten')).toEqual([]);
});

test.each([
  ['puts it back', 0, 'Edit session\nEdit form'],
  ['follows', 1, 'Edit form'],
])('after a rewind, a hint %s', (_, index, subjects) => {
  const { ada, remote } = world();
  ada.run(`bob 'git push -qf origin login~1:login'`);

  ada.run(`${ada.findings('upstream-rewritten')[0].hints[index]}; git push -q`);

  expect(remote.run('git log --format=%s main..login')).toBe(subjects);
});
