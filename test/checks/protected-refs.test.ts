import { hint, world } from '../support/world';

test.each([
  ['a rewrite of main', '', 'git switch -q main; amend', '--force origin main'],
  ['a rewrite of the default branch', '', 'git remote set-head origin login; amend', '--force'],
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

test('gives hints that work', () => {
  const { ada, remote, push } = world();
  ada.run('main_moves; git switch -q main; commit hers');
  const { output } = push('');

  ada.run(hint(output, 'use a branch'));
  expect(remote.run('git branch --list "main-*" --format="%(subject)"')).toBe('Edit hers');
  ada.run(hint(output, 'catch up'));
  expect(push('').landed).toBe(true);
});
