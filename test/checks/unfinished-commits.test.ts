import { world } from '../support/world';

const unfinished = `for s in 'fixup! a' 'squash! a' 'amend! a' 'WIP: b' '[wip] c' 'Wipe the cache'; do git commit -q --allow-empty -m "$s"; done`;

test('is silent on an ordinary branch, and warns when the same commits reach main', () => {
  const { ada, push } = world();
  ada.run(unfinished);

  expect(push('').output).not.toContain('unfinished');
  expect(push('origin login:main')).toMatchObject({
    landed: true,
    output: expect.stringContaining('⚠ 5 unfinished commits headed for origin/main'),
  });
});

test('takes patterns and a level', () => {
  const { ada, push } = world();
  ada.write(
    '.gitpeek.yml',
    'checks: { unfinished-commits: { level: error, patterns: ^edit FORM } }',
  );

  expect(push('origin login:main')).toMatchObject({
    landed: false,
    output: expect.stringContaining('✖ 1 unfinished commit'),
  });
});
