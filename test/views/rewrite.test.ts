import { repositoryState, stable, world } from '../support/world';

const REBASE = 'main_moves; git fetch -q; git rebase -q origin/main';
const SNEAK = 'echo sneaked >>session; git commit -qa --amend --no-edit';
const changedLines = (patch) => patch.match(/^[-+](?![-+]{2}).*/gm);

test('outgoing shows the pairs, and the interdiff has nothing of the base', () => {
  const { ada } = world();
  ada.run(`${REBASE}; ${SNEAK}`);
  const before = repositoryState(ada);

  expect(stable(ada.cli('outgoing').stdout)).toMatchSnapshot();
  const { commits, interdiff } = ada.json('outgoing --interdiff');
  expect(commits).toHaveLength(3);
  expect(changedLines(interdiff.patch)).toEqual(['+sneaked']);
  expect(repositoryState(ada)).toBe(before);
});

test('an interdiff whose replay conflicts says so, and shows the resolution', () => {
  const { ada } = world();
  ada.run(`
    main_moves 'commit session theirs'; git fetch -q; ! git rebase -q origin/main
    echo both >session; git add session; git rebase --continue`);

  expect(stable(ada.cli('outgoing --interdiff').stdout)).toMatchSnapshot();
  expect(ada.json('outgoing --interdiff').interdiff.conflicts).toEqual(['session']);
});

test('an interdiff with nothing in it says why', () => {
  const { ada } = world();
  expect(ada.cli('outgoing --interdiff').stdout).toContain('Nothing was rewritten');

  ada.run(REBASE);
  expect(ada.cli('outgoing --interdiff').stdout).toContain('The net change is the same.');
});

test.each([
  ['before a fetch', ':'],
  ['after a fetch', 'git fetch -q'],
])('incoming pairs a rewritten upstream %s, without my unpushed commit', (_, script) => {
  const { ada } = world();
  ada.run(`main_moves; bob 'git rebase -q main; ${SNEAK}; git push -qf'; commit mine; ${script}`);

  const { rewrite, interdiff } = ada.json('incoming --interdiff');

  expect(rewrite.commits.map(({ status }) => status)).toEqual(['edited', 'same']);
  expect(changedLines(interdiff.patch)).toEqual(['+sneaked']);
});

test('neither my own amend nor a base that moved is a rewrite by someone else', () => {
  const { ada } = world();
  ada.run('amend; main_moves');

  for (const view of ['incoming', 'incoming origin/main', 'outgoing origin/main']) {
    expect(ada.json(view)).not.toHaveProperty('rewrite');
  }
});

test('any earlier version can be named', () => {
  const { ada } = world();
  ada.run(`commit more; ${SNEAK}`);

  expect(changedLines(ada.json(`outgoing 'login@{1}' --interdiff`).interdiff.patch)).toEqual([
    '+sneaked',
  ]);
});
