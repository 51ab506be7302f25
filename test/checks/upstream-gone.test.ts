import { hint, world } from '../support/world';

test.each([
  ['before', ''],
  ['after', 'git fetch -q --prune'],
])('warns a push %s a prune', (_, prune) => {
  const { ada, push } = world();
  ada.run(`bob 'git push -q origin :login'; ${prune}`);

  expect(push('').output).toContain(
    '⚠ origin/login was deleted on the remote; this push brings it back',
  );
});

test('warns a manual run and a checkout, and its hint ends that', () => {
  const { ada } = world();
  ada.run(`bob 'git push -q origin :login'`);
  expect(ada.findings('upstream-gone')).toHaveLength(1);

  const { output } = ada.attempt('git fetch -q --prune; git switch -q main; git switch -q login');
  ada.run(hint(output, 'stop following'));
  expect(ada.findings('upstream-gone')).toEqual([]);
});

test('is silent on the first push from a clone of an empty remote', () => {
  const { ada } = world();
  const { output } =
    ada.attempt(`git init -q --bare ../empty.git; git clone -q ../empty.git ../new 2>/dev/null; cd ../new; guard
      git -c user.name=a -c user.email=a@example.com commit -q --allow-empty -m First; git push -q`);

  expect(output).toMatch(/^ℹ origin\/main: new branch[^⚠]*$/);
});
