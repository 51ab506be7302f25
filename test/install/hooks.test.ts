import { appendFileSync, existsSync } from 'node:fs';
import { pathWith } from '../support/packed';
import { quote } from '../support/sandbox';
import { world } from '../support/world';

const WITHOUT_NODE = pathWith();

describe('pre-push', () => {
  test('claims nothing when there is nothing to push', () => {
    const { ada, push } = world();

    expect(push('').output).toBe('Everything up-to-date\n');
    expect(ada.cli('hook pre-push origin url')).toMatchObject({ status: 0, output: '' });
  });

  test('keeps stdout for Git', () => {
    const { ada, push } = world();
    ada.run('commit more');

    expect(push('--porcelain').stdout).toMatch(/^To .*\n.*\nDone\n$/);
  });

  test('gives later commands the whole list of refs', () => {
    const { ada, push } = world();
    appendFileSync(ada.path('.git/hooks/pre-push'), 'cat >"$WORLD/ada/.git/seen"\n');
    ada.run(`git branch 'a$HOME'; git branch b`);

    push(`origin 'a$HOME' b`);

    const line = (name) => `refs/heads/${name} ${ada.sha()} refs/heads/${name} ${'0'.repeat(40)}\n`;
    expect(ada.read('.git/seen')).toBe(line('a$HOME') + line('b'));
  });

  test('refuses input that is not from Git', () => {
    expect(world().ada.cli('hook pre-push origin url <<<nonsense')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('line 1'),
    });
  });

  test('touches no network in an ordinary push or an amend', () => {
    const { ada } = world();
    const trace = ada.path('.git/trace');
    ada.run(
      'commit more; GIT_TRACE="$PWD/.git/trace" git push -q; amend; GIT_TRACE="$PWD/.git/trace" git push -qf',
    );

    expect(ada.run(`cat ${quote(trace)}`)).toContain('git rev-list');
    expect(ada.run(`cat ${quote(trace)}`)).not.toMatch(/git (fetch|ls-remote)/);
  });

  test.each([
    [{ HUSKY: '0' }, 'skipped, since HUSKY=0'],
    [
      { GITPEEK_SKIP: 'stale-fetch, force-push-lease' },
      'Skipped by GITPEEK_SKIP: stale-fetch, force-push-lease',
    ],
  ])('can be skipped with %j, and says so', (env, line) => {
    const { ada, push } = world();
    ada.run('bob_pushes; amend');

    expect(push('--force', { env })).toMatchObject({
      landed: true,
      output: expect.stringContaining(line),
    });
  });

  test('skips nothing for a misspelt GITPEEK_SKIP', () => {
    const { ada, push } = world();
    ada.run('bob_pushes; amend');

    expect(push('--force', { env: { GITPEEK_SKIP: 'force-push-leese' } })).toMatchObject({
      landed: false,
      output: expect.stringContaining('Did you mean "force-push-lease"?'),
    });
  });
});

describe('post-checkout', () => {
  test.each([
    ['a file checkout', 'git checkout -q -- form', false],
    ['a detached checkout', 'git checkout -q HEAD~1', false],
    ['a rebase', 'git rebase -qf main', false],
    ['a pull that rebases', 'bob_pushes; commit more; git pull -q --rebase', false],
    ['a bisection', 'git bisect start HEAD main; git bisect reset', false],
    ['a new worktree', 'git worktree add -q ../linked main', false],
    ['a branch switch', 'git switch -q main', true],
  ])('on %s, whether Node starts', (_, script, starts) => {
    const { sandbox, ada } = world();
    sandbox.command('node', 'touch "$WORLD/started"');

    ada.run(script);

    expect(existsSync(sandbox.path('started'))).toBe(starts);
  });

  test.each(['main', '--orphan pages'])('is silent on a switch to %s', (target) => {
    expect(world().ada.attempt(`git switch -q ${target}`)).toMatchObject({ status: 0, output: '' });
  });
});

describe.each([
  ['a broken policy', 'echo "checks: {stale-fetch: loud}" >.gitpeek.yml', '.gitpeek.yml:1:23'],
  ['the package gone', 'git config gitpeek.bin /nowhere', 'it is not installed'],
  ['no Node on PATH', WITHOUT_NODE, 'node is not on PATH; add its folder to PATH in'],
])('with %s', (_, breakIt, cause) => {
  test('a push is refused and a checkout works, each with one line', () => {
    const { ada } = world();
    ada.run('commit more');

    const pushed = ada.attempt(`${breakIt}; git push -q`);
    const switched = ada.attempt(`${breakIt}; git switch -q main`);

    expect(pushed).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^gitpeek-check: .*\nerror: failed to push.*\n$/),
    });
    expect(switched).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^gitpeek-check: .*\n$/),
    });
    expect(pushed.stderr).toContain(cause);
    expect(switched.stderr).toContain(cause);
  });
});

test('the fix for a missing Node works', () => {
  const { ada } = world();
  ada.run(`commit more; mkdir -p ~/.config/husky; echo "PATH='$PATH'" >~/.config/husky/init.sh`);

  expect(ada.attempt(`${WITHOUT_NODE}; git push -q`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('fast-forward'),
  });
});
