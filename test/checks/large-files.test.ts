import { world } from '../support/world';

const limit = (size) => `echo 'checks: {large-files: {max-size: ${size}}}' >.gitpeek.yml`;
const add = (name, bytes) =>
  `head -c ${bytes} /dev/zero >${name}; git add ${name}; git commit -qm 'Add ${name}'`;
const messages = (clone, args?) =>
  clone.findings('large-files', args).map(({ message }) => message);

test.each([
  ['loose', ':'],
  ['packed', 'git gc -q'],
])('names a %s file that a later commit removed, with its size and commit', (_, script) => {
  const { ada, push } = world();
  ada.run(`${add('dump', 50_000_001)}; git rm -q dump; git commit -qm Remove; ${script}`);

  expect(push('--dry-run').output).toContain(
    `ℹ 1 file over 50 MB in the new commits: dump (50 MB, in ${ada.sha('HEAD~1').slice(0, 7)})`,
  );
});

test.each([
  ['2kB', 2000],
  ['2 KiB', 2048],
  ['0.5 mb', 500_000],
])('%s allows %i bytes and no more', (size, bytes) => {
  const { ada } = world();
  ada.run(`${limit(size)}; ${add('fits', bytes)}; ${add('over', bytes + 1)}`);

  expect(messages(ada)).toEqual([expect.stringMatching(/^1 file over .*: over \(/)]);
});

test('a size needs its unit', () => {
  const { ada } = world();
  ada.run(limit(50));

  expect(ada.cli('')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('max-size must be a size with its unit'),
  });
});

test('finds a file that a merge itself adds, also in CI', () => {
  const { ada } = world();
  ada.run(`${limit('1kB')}; main_moves; git fetch -q; git merge -q --no-commit origin/main`);
  ada.run(add('dump', 2000));

  const found = [expect.stringContaining('dump (2 kB')];
  expect([messages(ada), messages(ada, '--event ci')]).toEqual([found, found]);
});

test('is silent about a published file that is moved, or that comes with the base', () => {
  const { ada } = world();
  ada.run(`
    ${limit('1kB')}; ${add('dump', 2000)}; git push -q; git mv dump moved; git commit -qm Move
    main_moves "${add('theirs', 3000)}"; git fetch -q; git merge -q --no-edit origin/main`);

  expect(messages(ada)).toEqual([]);
});

test('a partial clone downloads nothing, and still sizes what it has', () => {
  const { sandbox, ada } = world();
  ada.run(`${add('old', 2000)}; git rm -q old; git commit -qm Remove; git push -q`);
  ada.run('clone thin --filter=blob:none -b login');
  const thin = sandbox.folder('thin');
  thin.run(`${limit('1kB')}; ${add('new', 3000)}`);
  const objects = () => thin.run('git count-objects -v');
  const before = objects();

  expect(messages(thin, '--event ci --base origin/main')).toEqual([
    expect.stringMatching(/^1 file .*: new \(3 kB/),
  ]);
  expect(objects()).toBe(before);
});
