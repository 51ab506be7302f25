import { repositoryState, world } from '../support/world';

const VIEWS = ['preview origin/main', 'preview HEAD --into origin/main', 'incoming origin/main'];

test('a named tracking ref is the branch as the remote has it now', () => {
  const { ada } = world();
  ada.run(`main_moves 'commit form other'`);
  const before = repositoryState(ada);

  expect([...VIEWS, 'preview origin/HEAD'].map((view) => ada.json(view))).toMatchObject([
    { live: true, result: 'conflicts' },
    { live: true, result: 'conflicts' },
    { live: true, commits: [{ author: 'bob' }] },
    { live: true, result: 'conflicts' },
  ]);
  expect(ada.findings('merge-conflicts', '--base origin/main')).toHaveLength(1);
  expect(repositoryState(ada)).toBe(before);
});

test('a remote that was not reached comes first, and there is no green tick', () => {
  const { ada } = world();
  ada.run('mv ../remote.git ../away');

  for (const view of [...VIEWS, 'incoming', 'outgoing', 'preview']) {
    expect(ada.cli(view).stdout).toMatch(/^⚠ Could not reach origin .*last fetched[^✔]*$/);
  }
});

test('a tracking ref whose branch is gone is shown as out of date', () => {
  const { ada } = world();
  ada.run(`bob 'git push -q origin :login'`);

  expect(ada.cli('preview origin/login').stdout).toMatch(/^⚠ origin\/login is gone/);
});

test('.mailmap names the authors everywhere', () => {
  const { ada } = world();
  ada.write('.mailmap', 'Ada L <a@example.org> <ada@example.com>\nRobert <bob@example.com>\n');
  ada.run('bob_pushes; amend');

  for (const view of ['check', 'outgoing', 'incoming', 'preview']) {
    const { stdout } = ada.cli(view);
    expect(stdout).toMatch(/Ada L|Robert/);
    expect(stdout + JSON.stringify(ada.json(view))).not.toMatch(/\b(ada|bob),|"(ada|bob)"|ada@/);
  }
});
