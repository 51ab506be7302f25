// Holds `status` against real merges. STATUS_CASES and STATUS_SEED try more of them.
import fc from 'fast-check';
import { Sandbox } from '../support/sandbox';
import { copyOf } from '../support/starting-point';

const CASES = Number(process.env.STATUS_CASES ?? 16);
const SEED = Number(process.env.STATUS_SEED ?? 1);

const TRACKED = ['a', 'b c', 'dir/d', 'dir/e'];
/** New names, among them a folder in a file's place, a file in a folder's, and an ignored file. */
const OTHERS = ['new', 'new/f', 'a/inner', 'dir', 'dir/g', 'moved/d', 'x.log'];

const WORDS = `
  # Removes whatever keeps a file from being written at a path.
  room() { [ -d "$(dirname "$1")" ] || { rm -f "$(dirname "$1")"; mkdir "$(dirname "$1")"; }; rm -rf "$1"; }
  change() { [ -f "$1" ] && [ ! -L "$1" ] && { sed "$2s/$/ $3/" "$1" >../line; cat ../line >"$1"; }; }
  create() { room "$1"; seq -f "$1 $2 %g" 9 >"$1"; }
  rename() { [ -e "$1" ] && { mv "$1" ../moving; room "$2"; mv ../moving "$2"; }; }
  link() { room "$1"; ln -s "$2" "$1"; }
  # A step that does not apply, such as editing a deleted file, is passed over.
  set +e`;

const tracked = fc.constantFrom(...TRACKED).map((path) => `'${path}'`);
const other = fc.constantFrom(...OTHERS);

function edits(author) {
  const text = fc.constantFrom(author, author, 'same');
  const step = (weight, ...words) => ({
    weight,
    arbitrary: fc
      .tuple(...words.map((word) => (typeof word === 'string' ? fc.constant(word) : word)))
      .map((parts) => parts.join(' ')),
  });
  return fc.oneof(
    step(6, 'change', tracked, fc.constantFrom(1, 1, 20), text),
    step(5, 'create', other, text),
    step(2, 'rm -f', tracked),
    step(2, 'rename', tracked, other),
    step(1, 'rename dir moved'),
    step(1, 'chmod +x', tracked),
    step(1, 'link', tracked, text),
  );
}

const staging = fc.constantFrom(
  ...[':', ':', ':', ':'],
  'git add -A',
  'git add -A',
  'git add -N .',
  'git rm -q --cached a',
);
const story = fc.record({
  theirs: fc.array(edits('theirs'), { minLength: 1, maxLength: 4 }),
  mine: fc.oneof(fc.constant([]), fc.array(edits('mine'), { minLength: 1, maxLength: 2 })),
  here: fc.array(fc.tuple(edits('here'), staging), { minLength: 1, maxLength: 2 }),
});

function play({ theirs, mine, here }) {
  const sandbox = copyOf('files to merge', () => {
    const sandbox = new Sandbox();
    sandbox.folder('.').run(`
      git config --global user.name ada; git config --global user.email ada@example.com
      git init -q --template= repo; cd repo; mkdir dir; echo '*.log' >.gitignore
      ${TRACKED.map((path) => `seq -f '${path} %g' 20 >'${path}'`).join('\n')}
      git add .; git commit -qm Start; git switch -qc theirs; git branch -q -u theirs main`);
    return sandbox;
  });
  const repo = sandbox.folder('repo');
  repo.run(`${WORDS}
    ${theirs.join('\n')}
    git add -Af; git commit -q --allow-empty -m Theirs; git switch -q main
    ${mine.length > 0 ? `${mine.join('\n')}; git add -A; git commit -qm Mine` : ''}
    ${here.flat().join('\n')}
    cp -a . ../merged; cp -a . ../committed`);
  return { repo, merged: sandbox.folder('merged'), committed: sandbox.folder('committed') };
}

/** Each file that has a line of the uncommitted work. */
const filesWithWork = (clone) =>
  clone
    .attempt(`grep -rl here --exclude-dir=.git . | cut -c3- | sort`)
    .stdout.split('\n')
    .filter(Boolean);

function realMerge(clone) {
  const before = filesWithWork(clone);
  const { status, stdout, stderr } = clone.attempt('git merge --no-edit theirs');
  if (status !== 0 && !stdout.includes('Automatic merge failed')) {
    const named = [...stderr.matchAll(/^\t(.+)$/gm)].map(([, path]) => path);
    return { result: 'blocked', named, lost: [] };
  }
  const after = filesWithWork(clone);
  const lost = before.filter((path) => !after.includes(path));
  if (status !== 0) return { result: 'conflicts', named: [], lost };
  return { result: stdout.includes('Fast-forward') ? 'fast-forward' : 'clean', named: [], lost };
}

function conflictsOnceCommitted(clone) {
  const unmerged = clone.run(`
    git add -A; git commit -q --allow-empty -m Everything
    git merge -q --no-edit theirs >/dev/null || git diff --name-only --diff-filter=U`);
  const paths = unmerged.split('\n').filter(Boolean);
  return [...new Set(paths.map((path) => path.replace(/~(HEAD|theirs)$/, '')))].sort();
}

/** Where a stash would not do, the first command only commits, and `status` then has another. */
function afterCommitting(repo, commit) {
  repo.run(commit, { GIT_EDITOR: 'echo Work >' });
  return repo.json('status').hints[0];
}

test(
  'says what a real merge then does, and its command gets the merge going',
  () => {
    const met = new Set();
    const wrong = [];
    for (const steps of fc.sample(story, { seed: SEED, numRuns: CASES, unbiased: true })) {
      const { repo, merged, committed } = play(steps);

      const { pull, files, hints } = repo.json('status');

      const pathsWith = (flag) => files.filter((file) => file[flag]).map(({ path }) => path);
      const real = realMerge(merged);
      const conflicts = conflictsOnceCommitted(committed);
      // Of a folder that is in the way, Git names the folder, and we name its files.
      const isMarked = (named) =>
        pathsWith('blocks').some((path) => `${path}/`.startsWith(`${named}/`));
      const command = hints[0].startsWith('git commit')
        ? afterCommitting(repo, hints[0])
        : hints[0];
      const { output, status } = repo.attempt(
        `{ ${command}; } || :; [ -f .git/MERGE_HEAD ] || git merge-base --is-ancestor theirs HEAD`,
      );
      const said = {
        pull,
        conflicts: pathsWith('conflict'),
        unmarked: real.named.filter((path) => !isMarked(path)),
        lostUnannounced: real.lost.filter((path) => !pathsWith('overwritten').includes(path)),
        hint: status === 0 ? 'merges' : `${command}\n${output}`,
      };
      const right = {
        pull: real.result,
        conflicts,
        unmarked: [],
        lostUnannounced: [],
        hint: 'merges',
      };
      if (JSON.stringify(said) !== JSON.stringify(right)) {
        wrong.push(JSON.stringify({ steps, said, right }));
      }
      met.add(pull);
      if (conflicts.length > 0) met.add('a conflict once committed');
    }
    expect(wrong).toEqual([]);
    expect(met.size).toBe(5);
  },
  Math.max(120_000, CASES * 4000),
);
