import { GitConfig } from '../../src/git/config';
import { readRefFiles } from '../../src/git/refs/files';
import { world } from '../support/world';

const NAMES = ['HEAD', 'main', 'login', 'log', 'gone'].map((name) => `refs/remotes/origin/${name}`);
const LOGIN = '.git/refs/remotes/origin/login';

function read(script, names = NAMES) {
  const { ada } = world({ guarded: false });
  ada.run(script);
  const config = new GitConfig(ada.run('git config --list -z'));
  return { ada, refs: readRefFiles({ commonDir: ada.path('.git'), config }, names) };
}

test.each([
  ['as cloned', 'true'],
  ['packed', 'git tag -am v1 v1; git pack-refs --all'],
  [
    'moved since packing',
    'git pack-refs --all; commit more; git push -q; main_moves; git fetch -q',
  ],
  ['deleted', 'git pack-refs --all; git push -q origin :login'],
  ['pointing at nothing', 'git update-ref -d refs/remotes/origin/main'],
])('refs that are %s read as Git lists them', (_, script) => {
  const { ada, refs } = read(script);

  const lines = refs
    .filter(Boolean)
    .map(({ name, sha, target = '' }) => `${name} ${target} ${sha}`);

  expect(lines.sort().join('\n')).toBe(
    ada.run(`git for-each-ref --format='%(refname) %(symref) %(objectname)' ${NAMES.join(' ')}`),
  );
});

test.each([
  ['an empty file', `: >${LOGIN}`],
  ['a null id', `printf '%040d\\n' 0 >${LOGIN}`],
  ['a folder', `rm ${LOGIN}; mkdir ${LOGIN}`],
  ['a chain', 'git symbolic-ref refs/remotes/origin/log refs/remotes/origin/HEAD'],
  ['another storage', 'git config --global extensions.refStorage reftable'],
])('%s is left to Git', (_, script) => {
  expect(read(script).refs).toBeUndefined();
});

test('a name that leaves the folder is left to Git', () => {
  expect(read('true', ['refs/heads/../../HEAD']).refs).toBeUndefined();
});
