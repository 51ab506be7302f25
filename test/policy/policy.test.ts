import { parse } from 'yaml';
import { world } from '../support/world';

test('config shows each value with the file that it came from', () => {
  const { ada } = world();
  ada.write('.gitpeek.yaml', 'base: 1.10\nchecks: { stale-fetch: { level: error, max-age: 1h } }');
  ada.write('.gitpeek.local.yml', 'checks: { stale-fetch: { max-age: 2w } }');

  const { policy, sources } = ada.json('config');

  expect(policy.checks['stale-fetch']).toMatchObject({ level: 'error', 'max-age': '2w' });
  expect(sources.checks['stale-fetch']).toEqual({
    level: '.gitpeek.yaml',
    events: 'default',
    'max-age': '.gitpeek.local.yml',
  });
  expect(parse(ada.cli('config').stdout)).toMatchObject({ base: '1.10', checks: policy.checks });
});

test('overrides match the destination, each ref by itself, and the later one wins', () => {
  const { ada, push } = world();
  ada.write(
    '.gitpeek.yml',
    `overrides:
      - { branches: ['scratch/**'], checks: { force-push-lease: warn } }
      - { branches: [scratch/kept], checks: { force-push-lease: error } }`,
  );
  ada.run(`bob 'commit theirs; git push -q origin login:scratch/a/b login:scratch/kept'; amend`);

  const both = push('--force origin login:scratch/a/b login:scratch/kept');

  expect(both.output).toMatch(
    /⚠ origin\/scratch\/a\/b has 1 commit[^]*✖ origin\/scratch\/kept has 1 commit/,
  );
  expect(both.landed).toBe(false);
  expect(push('--force origin login:scratch/a/b').landed).toBe(true);
  expect(ada.json('config scratch/x').policy.checks['force-push-lease'].level).toBe('warn');
});

test('events decide when a check runs', () => {
  const { ada, push } = world();
  ada.run(`commit more; echo 'checks: {commits-to-push: {events: manual}}' >.gitpeek.yml`);

  expect(ada.findings('commits-to-push')).toHaveLength(1);
  expect(push('-q').output).toBe('');
});

test('a level of error fails a manual run, and --config names another file', () => {
  const { ada } = world();
  ada.run(`commit more; echo 'checks: {commits-to-push: error}' >../other.yml`);

  expect([ada.cli('').status, ada.cli('--config ../other.yml').status]).toEqual([0, 1]);
});

test.each([
  [
    'a wrong key',
    'echo "checks: {stale: warn}" >.gitpeek.yml',
    '',
    /\.gitpeek\.yml:1:10: .*"stale-fetch"\?\n {2}Allowed here: stale-fetch, /,
  ],
  ['a wrong local file', 'echo "a: b" >.gitpeek.local.yml', '', /\.gitpeek\.local\.yml:1:1/],
  [
    'two policies',
    'touch .gitpeek.yml .gitpeek.yaml',
    '',
    /both \.gitpeek\.yml and \.gitpeek\.yaml exist/,
  ],
  ['a huge file', 'yes "# padding" | head -n 110000 >.gitpeek.yml', '', /over 1 MB/],
  ['deep nesting', `yes [ | head -n 50000 | tr -d '\\n' >.gitpeek.yml`, '', /\.gitpeek\.yml/],
  ['a folder', 'mkdir .gitpeek.yml', '', /not a regular file/],
  ['a missing --config', '', '--config nope.yml', /nope\.yml: no such file/],
])('%s exits 2', (_, setUp, args, message) => {
  const { ada } = world();
  ada.run(setUp);

  const { status, stdout, stderr } = ada.cli(`--json ${args}`);

  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(stderr).not.toContain('    at ');
});

test('a pattern that never finishes is given up, and is no pass', () => {
  const { ada, push } = world();
  ada.write('.gitpeek.yml', 'checks: { unfinished-commits: { level: error, patterns: "(a+)+$" } }');
  ada.run(`git commit -q --allow-empty -m ${'a'.repeat(60)}!`);

  expect(push('origin login:main')).toMatchObject({
    landed: false,
    output: expect.stringContaining('could not be decided'),
  });
});
