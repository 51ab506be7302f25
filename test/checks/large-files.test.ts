import { selectPaths } from '../../src/policy/globs';
import { world } from '../support/world';

const limit = (size, more = '') =>
  `echo 'checks: {large-files: {max-size: ${size}, ${more}}}' >.gitpeek.yml`;
const add = (name, bytes) =>
  `head -c ${bytes} /dev/zero >${name}; git add ${name}; git commit -qm 'Add ${name}'`;
const messages = (clone, args?) =>
  clone.findings('large-files', args).map(({ message }) => message);

test.each([
  ['loose', ':'],
  ['packed', 'git gc -q'],
])('names a %s file that a later commit removed, with its size and commit', (_, script) => {
  const { ada, push } = world({
    after: `${add('dump', 50_000_001)}; git rm -q dump; git commit -qm Remove`,
  });
  ada.run(script);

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
    ${limit('1kB')}; ${add('dump', 2000)}; git push -q --no-verify; git mv dump moved; git commit -qm Move
    main_moves "${add('theirs', 3000)}"; git fetch -q; git merge -q --no-edit origin/main`);

  expect(messages(ada)).toEqual([]);
});

test('a partial clone downloads nothing, and still sizes what it has', () => {
  const { sandbox, ada } = world();
  ada.run(`${add('old', 2000)}; git rm -q old; git commit -qm Remove; git push -q --no-verify`);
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

const PUBLISHED = `${limit('1kB')}; ${add('dump', 2000)}; git push -q --no-verify`;

test.each([
  ['a rebase', 'main_moves; git fetch -q; git rebase -q origin/main'],
  ['an amend that renames it', 'git mv dump moved; git commit -q --amend -m Moved'],
  ['a copy', 'cp dump copy; git add copy; git commit -qm Copy'],
  ['a pick onto a new branch', 'git switch -qc topic main; git cherry-pick login'],
  [
    'a revert of its removal',
    'git rm -q dump; git commit -qm Remove; git push -q --no-verify; git revert --no-edit HEAD',
  ],
])('is silent about a file that the remote has had, after %s', (_, script) => {
  const { ada } = world({ after: PUBLISHED });
  ada.run(script, { HUSKY: '0' });

  expect(messages(ada)).toEqual([]);
});

test('a new version of a published file is new, and so is that file to the base', () => {
  const { ada } = world({ after: PUBLISHED });
  ada.run(add('dump', 3000));

  expect([messages(ada), messages(ada, '--event ci')]).toEqual([
    [expect.stringMatching(/^1 file .*: dump \(3 kB/)],
    [expect.stringMatching(/^2 files /)],
  ]);
});

test('ignore exempts paths, and not the same content elsewhere', () => {
  const { ada } = world();
  ada.run(`
    ${limit('1kB', 'ignore: ["assets/**", "*.psd"]')}; mkdir -p assets/video src
    seq 1000 | tee assets/video/intro >dump; seq 2000 >src/logo.psd
    git add assets src dump; git commit -qm Media`);

  expect(messages(ada)).toEqual([expect.stringMatching(/^1 file .*: dump \(/)]);
});

test.each([
  [['assets/**'], ['assets/a b.psd', 'assets/raw/b.mov']],
  [['*.psd'], ['a.psd', 'assets/a b.psd', 'src/assets/.c.psd']],
  [['/*.psd'], ['a.psd']],
  [['./assets/'], ['assets/a b.psd', 'assets/raw/b.mov']],
  [['assets/a b.psd'], ['assets/a b.psd']],
  [
    ['assets', '!raw/'],
    ['assets/a b.psd', 'src/assets/.c.psd'],
  ],
  [[], []],
])('ignore: %j selects %j', (globs, expected) => {
  const paths = ['a.psd', 'assets/a b.psd', 'assets/raw/b.mov', 'src/assets/.c.psd'];

  expect([...selectPaths(globs, paths)]).toEqual(expected);
});
