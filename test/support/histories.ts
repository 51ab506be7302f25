import fc from 'fast-check';
import { Sandbox } from './sandbox';
import { copyOf } from './starting-point';

export const BRANCHES = ['main', 'topic', 'team/fix', 'v2', 'v10'];
const FILES = ['a.txt', 'b c.txt', 'dir/d.txt', 'e.txt'];

const step = fc.record({
  branch: fc.constantFrom(...BRANCHES),
  other: fc.constantFrom(...BRANCHES),
  action: fc.constantFrom(
    ...'edit edit edit add rename delete binary merge merge cross pick'.split(' '),
  ),
  file: fc.constantFrom(...FILES),
  line: fc.integer({ min: 1, max: 40 }),
});

function script({ branch, other, action, file, line }, index) {
  const merge = (target) => `{ git merge -q --no-ff --no-edit ${target} || git add -A; }`;
  const actions = {
    edit: `[ -f '${file}' ] && sed '${line}s/$/ ${index}/' '${file}' >.new && mv .new '${file}'`,
    add: `echo ${index} >new-${line % 4}`,
    rename: `git mv '${file}' '${file}.${line % 2}'`,
    delete: `git rm -q '${file}'`,
    binary: `printf '\\0%s' ${index} >image`,
    merge: merge(other),
    // Each side merges the other's old tip, which leaves two merge bases.
    cross: `old=$(git rev-parse HEAD); ${merge(other)}; git commit -qm Crossed; git switch -q ${other}; tick; ${merge('$old')}`,
    pick: `git cherry-pick ${other} || git cherry-pick --abort`,
  };
  return `git switch -q ${branch}; tick; ${actions[action]}; git add -A; git commit -qm '${action} ${index}'`;
}

/** A repository whose branches edit, rename, delete, merge and cherry-pick, the same for each seed. */
export function generatedHistory(seed, steps = 24) {
  return copyOf(`history ${seed} ${steps}`, () => playHistory(seed, steps)).folder('repo');
}

function playHistory(seed, steps) {
  const sandbox = new Sandbox();
  sandbox
    .folder('.')
    .run(
      'git config --global user.name ada; git config --global user.email ada@example.com; git init -q repo',
    );
  sandbox.folder('repo').run(`
    now=1700000000
    tick() { now=$((now + 60)); export GIT_AUTHOR_DATE="$now +0000" GIT_COMMITTER_DATE="$now +0000"; }
    tick; mkdir dir
    ${FILES.map((file) => `seq -f '${file} %g' 40 >'${file}'`).join('\n')}
    git add .; git commit -qm Start
    ${BRANCHES.slice(1)
      .map((branch) => `git branch ${branch}`)
      .join('\n')}
    # A step that does not apply, such as editing a deleted file, is passed over.
    set +e
    ${fc.sample(step, { seed, numRuns: steps, unbiased: true }).map(script).join('\n')}
    git switch -q main
  `);
  return sandbox;
}

/** The files in Git's `--name-status -z` output. */
export function nameStatus(output) {
  const fields = output.split('\0');
  const files = [];
  while (fields.length > 1) {
    const status = fields.shift()[0];
    files.push(
      status === 'R'
        ? { status, from: fields.shift(), path: fields.shift() }
        : { status, path: fields.shift() },
    );
  }
  return files;
}
