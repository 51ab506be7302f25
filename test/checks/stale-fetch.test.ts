import { age, hint, stable, world } from '../support/world';

const staleness = (clone, args = '--offline') =>
  clone.findings('stale-fetch', args).map(({ message }) => message);
const STALE = ['origin was last fetched 3 days ago'];

test('a push warns of an old fetch, and the hint ends that', () => {
  const { ada, push } = world();
  ada.run('git fetch -q; commit a');
  age(ada, 72);

  const { landed, output } = push('');
  expect({ landed, output }).toEqual({
    landed: true,
    output: expect.stringContaining(`⚠ ${STALE[0]}`),
  });

  ada.run(`${hint(output, 'update')}; commit b`);
  expect(push('').output).not.toContain('stale-fetch');
});

test.each([
  ['a push', 'commit a; git push -q'],
  ['a failed fetch', 'mv ../remote.git ../away; ! git fetch -q; mv ../away ../remote.git'],
  ['a fetch from another remote', 'git remote add other ../bob; git fetch -q other'],
  ['a FETCH_HEAD from the future', 'git fetch -q; touch -t 209901010000 .git/FETCH_HEAD'],
])('%s is no fetch', (_, script) => {
  const { ada } = world();
  age(ada, 72);
  ada.run(script);

  expect(staleness(ada)).toEqual(STALE);
});

test.each([
  ['a fetch that brings nothing', 'git fetch -q'],
  ['a fetch in another worktree', 'git worktree add -q ../linked main; git -C ../linked fetch -q'],
  ['a fetch that writes no FETCH_HEAD', 'bob_pushes; git fetch -q --no-write-fetch-head'],
  [
    'a fetch through a rewritten URL',
    'git config url."file://$WORLD/".insteadOf here:; git remote set-url origin here:remote.git/; git fetch -q',
  ],
  [
    'a fetch that was noted before FETCH_HEAD was overwritten',
    'git fetch -q; git switch -q main; git fetch -q ../bob',
  ],
])('%s counts', (_, script) => {
  const { ada } = world();
  age(ada, 72);
  ada.run(script);

  expect(staleness(ada)).toEqual([]);
});

test('a clone counts, even of one branch', () => {
  const { sandbox, ada } = world();
  ada.run('clone thin --single-branch -b login');

  expect([staleness(ada), staleness(sandbox.folder('thin'))]).toEqual([[], []]);
});

test('with no evidence it says so', () => {
  const { ada } = world();
  ada.run('git reflog expire --expire=all --all');

  expect(staleness(ada)).toEqual([expect.stringContaining('no record of a fetch from origin')]);
});

test("the remote's word beats the clock in both directions", () => {
  const { ada } = world();
  age(ada, 72);
  expect(staleness(ada, '')).toEqual([]);

  ada.run('git fetch -q; main_moves');
  expect(staleness(ada, '')).toEqual(['origin/main has moved since your last fetch']);
});

test('an unrelated branch that moved is no reason to warn', () => {
  const { ada } = world();
  ada.run(`bob 'git push -q origin login:other'`);

  expect(staleness(ada, '')).toEqual([]);
});

test('a new branch with no upstream hears of an old fetch too', () => {
  const { ada } = world();
  age(ada, 72);

  expect(ada.attempt('git switch -qc topic').output).toContain(STALE[0]);
});

test('max-age sets the limit', () => {
  const { ada } = world();
  age(ada, 72);
  ada.write('.gitpeek.yml', 'checks: { stale-fetch: { max-age: 4 days } }');

  expect(staleness(ada)).toEqual([]);
});

test('a fork that is only pushed to need not be fetched', () => {
  const { ada } = world();
  ada.run(
    'git init -q --bare ../fork.git; git remote add fork ../fork.git; git config remote.pushDefault fork; git push -q; commit a',
  );

  expect(ada.attempt('git push').output).toMatch(/^ℹ fork\/login: fast-forward[^⚠]*$/);
});

test('where a clone has only ever pushed, the clock starts at its first push', () => {
  const { sandbox } = world();
  sandbox.folder('.').run('git init -q --bare own.git; git init -q solo');
  const solo = sandbox.folder('solo');
  solo.run(`
    git config user.name solo; git config user.email solo@example.com
    git remote add origin ../own.git; commit a; git push -qu origin main`);
  expect(staleness(solo)).toEqual([]);

  age(solo, 72);
  solo.run('commit b; git push -q');
  expect(staleness(solo)).toEqual([
    'origin has not been fetched since your first push, 3 days ago',
  ]);

  solo.run('git fetch -q');
  expect(staleness(solo)).toEqual([]);
});

describe('what a live look has seen', () => {
  const ON_MAIN = 'git -c core.hooksPath=none switch -q main; git fetch -q';
  // The look comes after the copy, which makes the last fetch as young as it was in the original.
  const looked = (script, view = 'status --all') => {
    const scene = world({ after: [ON_MAIN, script] });
    scene.ada.cli(view);
    return scene;
  };
  const checkOut = (clone, branch = 'login') =>
    stable(clone.attempt(`git switch -q ${branch}`).output);
  const MOVED = 'origin/login has moved since your last fetch (seen just now)';

  test.each(['status --all', 'check', 'incoming'])(
    'is said at the next checkout after `%s`, with no network',
    (view) => {
      const { ada } = looked('bob_pushes', view);
      ada.run('rm -rf ../remote.git');

      expect(checkOut(ada)).toContain(MOVED);
    },
  );

  test('is said after a refused push too', () => {
    const { ada } = world({ after: ON_MAIN });
    ada.run('bob_pushes; ! git push -q origin login 2>/dev/null');

    expect(checkOut(ada)).toContain(MOVED);
  });

  test('is said only of the branch that moved, and outlasts a fetch of another', () => {
    const { ada } = looked('bob_pushes');
    ada.run('git fetch -q origin main');

    expect([checkOut(ada), checkOut(ada, 'main')]).toEqual([expect.stringContaining(MOVED), '']);
  });

  test('tells an offline status that it is out of date', () => {
    const { ada } = looked('bob_pushes');
    ada.run('git -c core.hooksPath=none switch -q login');

    expect(ada.json('status --offline').notes[1]).toContain(
      'origin/login is known to have changed',
    );
  });

  test.each([
    ['a fetch', 'git fetch -q'],
    ['a fetch that finds the branch back', `bob 'git push -qf origin HEAD~:login'; git fetch -q`],
    [
      'a look that finds it back',
      `bob 'git push -qf origin HEAD~:login'; node "$PROJECT/dist/gitpeek-check" status`,
    ],
    ['a new URL', 'git remote set-url origin ../bob; git fetch -q origin main'],
    ['damage to the note', `echo '{"version":1,"tips":7' >.git/gitpeek/seen/origin.json`],
  ])('ends with %s', (_, script) => {
    const { ada } = looked('bob_pushes');
    ada.run(script);

    expect(checkOut(ada)).not.toContain('stale-fetch');
  });

  test('includes a deletion, until a push brings the branch back', () => {
    const { ada } = looked(`bob 'git push -q origin :login'`);
    expect(checkOut(ada)).toContain('origin/login has been deleted since your last fetch');

    ada.run('git push -q; git -c core.hooksPath=none switch -q main');
    expect(checkOut(ada)).toBe('');
  });
});
