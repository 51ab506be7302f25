import { world } from '../support/world';

test('checks HEAD as a change that is proposed for the base', () => {
  const { ada } = world();
  ada.run(
    `main_moves 'commit form clash'; git fetch -q; git commit -q --allow-empty -m WIP; git switch -q --detach`,
  );

  const { event, findings } = ada.json('check --event ci --base origin/main');

  expect(event).toBe('ci');
  expect(findings.map(({ check, commits }) => [check, commits.length])).toEqual([
    ['commits-to-push', 3],
    ['unfinished-commits', 1],
    ['merge-conflicts', 0],
  ]);
  expect(ada.json('check --event ci').findings).toEqual(findings);
  expect(ada.cli('check --event ci --base origin/main --strict').status).toBe(1);
});

test('a shallow clone gives no counts, and says how to get them', () => {
  const { sandbox, ada } = world();
  ada.run('main_moves; clone thin --depth 1 --no-single-branch -b login');
  const thin = sandbox.folder('thin');

  const { findings } = thin.json('check --event ci --base origin/main');
  expect(findings.map(({ check }) => check)).toContain('silent-revert');
  expect(findings.map(({ message }) => message)).toEqual(
    Array(6).fill(expect.stringContaining('git fetch --unshallow')),
  );

  thin.run('git fetch -q --unshallow');
  expect(thin.json('check --event ci --base origin/main').findings).toMatchObject([
    { check: 'commits-to-push' },
  ]);
});

test.each(['--base origin/main', ''])('a base that was not fetched exits 2 with `%s`', (flag) => {
  const { sandbox, ada } = world();
  ada.run('clone thin --depth 1 -b login');

  expect(sandbox.folder('thin').cli(`check --event ci ${flag}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/fetch (it|the base)/i),
  });
});
