import { readdirSync } from 'node:fs';
import stringWidth from 'string-width';
import { quote } from '../support/sandbox';
import { withTerminal } from '../support/terminal';
import { hint, stable, world } from '../support/world';

const TOPIC = `bob 'git switch -qc topic main; commit theirs; git push -qu origin topic'`;

function refused(story, args = '--force', env = {}) {
  const scene = world();
  scene.ada.run(story);
  const { landed, output } = scene.push(args, { env });
  if (landed) throw new Error(`the push was not refused:\n${output}`);
  return { ...scene, output };
}

test.each([
  [
    'a rewrite over new commits',
    'bob_pushes redirect; bob_pushes expiry; amend; git fetch -q',
    '--force-with-lease',
  ],
  [
    'a push that undoes a removal',
    `bob 'git rebase -q --onto main login~1; git push -qf'; commit more`,
    '--force',
  ],
  ['a plain push that is behind', 'bob_pushes; commit more', ''],
  ['a plain push to main that is behind', 'main_moves; git switch -q main; commit more', ''],
  ["a push over a colleague's branch", TOPIC, '--force origin login:topic'],
])('the refusal of %s', (_, story, args) => {
  expect(stable(refused(story, args).output)).toMatchSnapshot();
});

describe('a plain push that is behind', () => {
  test('lands after its hint, with both sides in a line', () => {
    const { ada, remote, push, output } = refused(
      'main_moves; git switch -q main; commit more',
      '',
    );
    ada.run(hint(output, 'keep'));

    expect(push('').landed).toBe(true);
    expect(remote.run('git log --format=%s main')).toBe('Edit more\nEdit trunk\nEdit readme');
  });

  test('is not told to fetch once she has', () => {
    const { output } = refused('bob_pushes; git fetch -q; commit more', '--force');

    expect(output).toContain('never on your branch: catch up first');
    expect(output).not.toContain('fetch first');
  });

  test("has each check's finding in JSON", () => {
    const { ada, remote } = refused('main_moves; git switch -q main; commit more', '');
    const line = `refs/heads/main ${ada.sha()} refs/heads/main ${remote.sha('main')}`;

    const { findings } = ada.json(`hook pre-push origin "file://$WORLD/remote.git" <<<'${line}'`);

    expect(findings.map(({ check }) => check)).toEqual([
      'commits-to-push',
      'stale-fetch',
      'force-push-lease',
      'protected-refs',
    ]);
  });
});

test.each([
  ['a deletion', 'bob_pushes', 'origin :login'],
  [
    'a tag',
    `bob 'commit theirs; git tag -am v1 v1; git push -q origin v1'; git tag v1`,
    '--force origin v1',
  ],
  ["a colleague's branch", TOPIC, '--force origin login:topic'],
  [
    'a deploy branch with a fix on top of her work',
    `bob 'commit theirs; git push -q origin login:staging'`,
    '--force origin login:staging',
  ],
])('for %s, the hint sets their commits aside and leaves her branch alone', (_, story, args) => {
  const { ada, remote, push, output } = refused(story, args);
  const before = ada.sha();

  ada.run(hint(output, 'keep'));

  expect([push(args).landed, ada.sha()]).toEqual([true, before]);
  expect(remote.run('git log -1 --format=%s --branches="rescued/*"')).toBe('Edit theirs');
});

test("the other hint for a colleague's branch pushes hers under its own name", () => {
  const { ada, bob, remote, output } = refused(
    `${TOPIC}; commit more`,
    '--force origin login:topic',
  );
  ada.run(hint(output, 'or push'));

  expect([remote.sha('login'), remote.sha('topic')]).toEqual([ada.sha(), bob.sha()]);
});

test('a hint is quoted for the shell', () => {
  const name = `"it's;\\$(touch\\\${IFS}owned)&\u202e"`;
  const { ada, output } = refused(
    `git push -q origin HEAD:${name}; git branch -q --unset-upstream; bob 'git fetch -q; commit theirs'
     git -C ../bob push -q origin HEAD:${name}; amend`,
    `--force origin HEAD:${name}`,
  );
  ada.run(hint(output, 'keep'));

  expect(output).not.toContain('\u202e');
  expect(readdirSync(ada.dir)).toContain('theirs');
  expect(readdirSync(ada.dir)).not.toContain('owned');
});

test.each([
  [
    'a rewrite of main',
    'git switch -q main; git commit -q --amend -m Better',
    '--force',
    'main',
    'Better',
  ],
  [
    'a check that the policy makes an error',
    `echo 'checks: {unfinished-commits: error}' >.gitpeek.yml; git commit -q --allow-empty -m WIP`,
    'origin login:main',
    'main',
    'WIP',
  ],
])('the way through %s makes that very push', (_, story, args, branch, subject) => {
  const { ada, remote, output } = refused(story, args);
  ada.run(hint(output, 'push anyway'));

  expect(remote.run(`git log -1 --format=%s ${branch}`)).toBe(subject);
});

test('skipping protected-refs does not skip the lease', () => {
  const { ada, remote, output } = refused(
    'main_moves; git switch -q main; git commit -q --amend -m Better',
  );

  expect(ada.attempt(hint(output, 'push anyway')).status).not.toBe(0);
  expect(remote.run('git log -1 --format=%s main')).toBe('Edit trunk');
});

describe('a coding agent', () => {
  const AGENT = { AI_AGENT: 'some-agent' };

  test('gets keep, and no command that discards', () => {
    const { ada, push, output } = refused('bob_pushes; amend', '--force', AGENT);
    expect(stable(output)).toMatchSnapshot();
    expect(ada.cli('--json', AGENT).stdout).not.toContain(' allow ');

    ada.run(hint(output, 'keep'));
    expect(push('--force-with-lease', { env: AGENT }).landed).toBe(true);
  });

  test('gets no command that skips', () => {
    const { output } = refused('git switch -q main; amend', '--force', AGENT);

    expect(output).toContain('stop and ask the person');
    expect(output).not.toContain('GITPEEK_SKIP');
  });
});

withTerminal('on a terminal', () => {
  test('a refusal fits 80 columns and lines up, and its commands stay whole', () => {
    const { ada } = world();
    ada.run(`bob_pushes ${'長'.repeat(40)}; bob_pushes short; amend`);

    const output = ada
      .attempt(`script -qec ${quote('stty cols 80 rows 24; git push -qf')} /dev/null`, {
        NO_COLOR: '1',
      })
      .stdout.replaceAll('\r\n', '\n');

    const lines = output.split('\n');
    const bylines = lines
      .filter((line) => line.includes('bob, '))
      .map((line) => stringWidth(line.split('bob, ')[0]));
    expect(bylines).toEqual([bylines[0], bylines[0]]);
    expect(
      lines.filter((line) => stringWidth(line) > 80 && !/^ {4}node |^error/.test(line)),
    ).toEqual([]);
    expect(output).toMatch(/ node \S+ allow \w{12}\n/);
  });
});
