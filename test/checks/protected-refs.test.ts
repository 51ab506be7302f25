import { hint, world } from '../support/world';

test.each([
  ['a rewrite of main', '', 'git switch -q main; amend', '--force origin main'],
  [
    'a rewrite of the default branch',
    '',
    'git -C ../remote.git symbolic-ref HEAD refs/heads/login; git remote set-head origin -a; amend',
    '--force',
  ],
  [
    'a rewrite of the default branch, which was renamed since the clone',
    '',
    `git -C ../remote.git branch -m main stable; git -c remote.origin.followRemoteHEAD=never fetch -q --prune
     git switch -q stable; commit hers; git push -q; amend`,
    '--force',
  ],
  ['a rewrite of the configured base', 'base: login', 'amend', '--force'],
  [
    'a deletion that matches a glob',
    'checks: {protected-refs: {branches: "release/**"}}',
    'git push -q origin login:release/1/x',
    'origin :release/1/x',
  ],
  [
    'a moved tag',
    'checks: {protected-refs: {tags: [v*]}}',
    'git tag v1 HEAD~1; git push -q origin v1; git tag -f v1',
    '--force origin v1',
  ],
  ['a direct push', 'checks: {protected-refs: {direct-push: false}}', '', 'origin login:main'],
])('refuses %s', (_, policy, story, args) => {
  const { ada, push } = world();
  ada.write('.gitpeek.yml', policy);
  ada.run(story);

  expect(push(args)).toMatchObject({
    landed: false,
    output: expect.stringMatching(/✖ .* is protected.*\[protected-refs\]/),
  });
});

test('lets a fast-forward through, and matches on the destination', () => {
  const { ada, push } = world();
  expect(push('origin login:main').landed).toBe(true);

  ada.run('git switch -q main');
  expect(push('--force origin main:login').landed).toBe(true);
});

test('its hint puts a rewrite on a branch of its own', () => {
  const { ada, remote, push } = world();
  ada.run('git switch -q main; git commit -q --amend -m Better');

  ada.run(hint(push('--force').output, 'use a branch'));

  expect(remote.run('git branch --list "main*" --format="%(subject)"')).toBe('Edit readme\nBetter');
});

test.each([
  ['by default', '', 0],
  ['when the policy names the branch', 'checks: {protected-refs: {branches: main}}', 1],
])("a deploy remote's main, %s", (_, policy, status) => {
  const { ada } = world();
  ada.write('.gitpeek.yml', policy);
  ada.run(`git init -q --bare ../deploy.git; git remote add deploy ../deploy.git
           git switch -qc topic; git push -q deploy topic:main; amend`);

  expect(ada.attempt('git push -f deploy topic:main').status).toBe(status);
});

test.each([
  ['says to fetch first', '', /not a fast-forward: fetch first/],
  ['does not say so after a fetch', 'git fetch -q', /not a fast-forward {2}\[/],
])('a push that is behind main %s', (_, fetch, message) => {
  const { ada, push } = world();
  ada.run(`main_moves; git switch -q main; commit hers; ${fetch}`);

  expect(push('--force').output).toMatch(message);
});

test("the server's default branch beats the one that the clone remembers", () => {
  const { ada, push } = world();
  ada.run('git remote set-head origin login; amend');

  expect(push('--force').landed).toBe(true);
});
