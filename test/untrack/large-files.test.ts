import { hint, world } from '../support/world';

const POLICY = `echo 'checks: {large-files: {level: error, max-size: 1kB, ignore: assets}}' >.gitpeek.local.yml`;
const DUMP = 'seq 1000 >dump; git add dump';
const BURIED = [POLICY, `${DUMP}; commit three; commit four`];

const history = (clone, range = 'origin/login..login') =>
  clone.run(`git log --reverse --format=%s --name-status ${range}`).split(/\n+/).join(', ');
const filesOnDisk = (clone) =>
  clone.run('find . -name .git -prune -o -type f -exec cksum {} + | sort');

/** Follows the hint of a refused push, and then pushes again. Nothing on disk may change. */
function followHint({ ada, push, remote }, args = '', from = ada) {
  const before = filesOnDisk(from);
  const refusal = push(args);
  expect(refusal.landed).toBe(false);
  const output = ada.run(hint(refusal.output, 'take'));

  expect(filesOnDisk(from)).toBe(before);
  expect(push(args).landed).toBe(true);
  const sizes = `git cat-file --batch-all-objects --batch-check='%(objecttype) %(objectsize)'`;
  expect(remote.run(sizes)).not.toMatch(/^blob \d{4}/m);
  return output;
}

test('the first hint takes the file out, and keeps uncommitted work of every kind', () => {
  const scene = world({ after: BURIED });
  const { ada } = scene;
  ada.run(`
    echo staged >>form; git add form; echo unstaged >>form; echo new >notes
    echo secret >.env; echo .env >.git/ignored; git config core.excludesFile .git/ignored`);

  expect(followHint(scene)).toMatch(/^✔ Took dump out of the unpublished commits of login\./);

  expect(history(ada, '-2')).toBe('Edit three, A\tthree, Edit four, A\tfour');
  expect(ada.run('git status --short; git show :form')).toBe(
    'MM form\n?? .gitpeek.local.yml\n?? dump\n?? notes\nform\nstaged',
  );
});

test.each([
  [
    'a later commit removed it',
    `${DUMP}; git commit -qm Dump; commit three; git rm -q dump; git commit -qm Undump`,
    'Edit three, A\tthree',
  ],
  [
    'it was changed and moved',
    `${DUMP}; commit three; commit dump; git mv dump 'a "b"'; commit four`,
    'Edit three, A\tthree, Edit four, A\tfour',
  ],
  [
    'a small file grew',
    'commit form small; seq 1000 >>form; git add form; commit three',
    'Edit form, M\tform, Edit three, A\tthree',
  ],
  [
    'an empty commit follows',
    `${DUMP}; commit three; git commit -q --allow-empty -m Empty`,
    'Edit three, A\tthree, Empty',
  ],
  [
    'the base was merged in since',
    `${DUMP}; commit three; main_moves; git pull -q --no-rebase --no-edit origin main`,
    "Edit three, A\tthree, Merge branch 'main'",
  ],
  [
    'an unrelated history was merged in since',
    `${DUMP}; commit three; git merge -q --no-edit --allow-unrelated-histories $(git commit-tree -m Root $(git mktree </dev/null)) -m Graft`,
    'Root, Edit three, A\tthree, Graft',
  ],
])('the other changes stay when %s', (_, script, expected) => {
  const scene = world({ after: POLICY });
  const published = scene.ada.sha();
  scene.ada.run(script);

  followHint(scene);

  const left = history(scene.ada, `${published}..login ^origin/main`);
  expect(left.replace(/ of file:.*/, '')).toBe(expected);
  expect(scene.ada.run('git diff --cached --name-only')).toBe('');
});

test.each(['form', 'readme'])('her published %s outlasts its growth and a merge', (file) => {
  const scene = world({ after: POLICY });
  const { ada } = scene;
  ada.run(`commit ${file} published; git push -q; seq 1000 >${file}; git add ${file}; commit three
    main_moves; git pull -q --no-rebase --no-edit origin main`);

  followHint(scene);

  expect(ada.run(`git show HEAD:${file} HEAD:trunk`)).toBe(`${file}\npublished\ntrunk`);
});

test('it stops where a merge has no earlier version with the work of both sides', () => {
  const { ada } = world({ after: POLICY });
  ada.run(`commit readme hers; git push -q; seq 1000 >readme; git commit -qam Grow
    main_moves 'commit readme theirs'; git pull -q --no-rebase --no-edit -X ours origin main`);
  const before = ada.sha();

  expect(ada.cli('untrack-large-files').stderr).toMatch(
    /both sides of the merge \w+ had changed readme/,
  );
  expect(ada.sha()).toBe(before);
});

test('authors, dates and messages stay as they were', () => {
  const scene = world({ after: BURIED });
  const { ada } = scene;
  ada.run(`git commit -q --amend --author='Zoë <z@example.com>' --date='2001-02-03 04:05 +0530' \\
    --cleanup=verbatim -m $'Four\\n\\n# not a comment\\n\\nSigned-off-by: Zoë'`);
  const described = () => ada.run(`git log -2 --format='%an %ae %ai %B.'`);
  const before = described();

  followHint(scene);

  expect(described()).toBe(before);
});

test('a newer version that is staged stays staged', () => {
  const scene = world({ after: BURIED });
  scene.ada.run('echo staged >dump; git add dump; echo unstaged >dump');

  followHint(scene);

  expect(scene.ada.run('git show :dump')).toBe('staged');
});

test('a stack is rewritten together, under other names too, and other refs are named', () => {
  const scene = world({ after: BURIED });
  const { ada } = scene;
  ada.run('git tag v1; git -c core.hooksPath=none switch -qc child; commit five');

  expect(followHint(scene, 'origin login HEAD:review')).toContain('still on v1.');

  expect(ada.sha('child~')).toBe(ada.sha('login'));
});

test('a branch that is checked out in another worktree keeps its file there', () => {
  const scene = world({ after: BURIED });
  scene.ada.run('git switch -q main; git worktree add -q ../linked login', { HUSKY: '0' });
  const linked = scene.sandbox.folder('linked');

  followHint(scene, 'origin login', linked);

  expect(linked.run('git status --short')).toBe('?? dump');
});

test('a file that was moved to an ignored path stays there', () => {
  const { ada } = world({ after: BURIED });
  ada.run('mkdir assets; git mv dump assets; git commit -qm Move');

  ada.cli('untrack-large-files');

  expect(history(ada)).toBe('Edit three, A\tthree, Edit four, A\tfour, Move, A\tassets/dump');
});

test('commits that another remote has get no hint, and are not rewritten', () => {
  const { ada, push } = world({ after: BURIED });
  ada.run(`git init -q --bare ../fork.git; git remote add fork ../fork.git
           git push -q --no-verify fork login`);
  const before = ada.sha();

  expect(push('').output).toMatch(/^(?![^]*untrack)[^]*\[large-files\]/);
  expect(ada.cli('untrack-large-files').stderr).toContain('which another remote has');
  expect(ada.sha()).toBe(before);
});

test.each([
  ['git push -q --no-verify', '', 0, 'No unpublished commit holds a large file'],
  [':', 'nope', 2, 'there is no local branch "nope"'],
  ['git checkout -q --detach', '', 2, 'HEAD is detached; name a branch'],
  ['git revert -n HEAD', '', 2, 'a `git revert` is in progress'],
])('after `%s`, with "%s", it changes nothing', (script, args, status, text) => {
  const { ada } = world({ after: BURIED });
  ada.run(script, { HUSKY: '0' });
  const before = ada.sha('login');

  expect(ada.cli(`untrack-large-files ${args}`)).toMatchObject({
    status,
    output: expect.stringContaining(text),
  });
  expect(ada.sha('login')).toBe(before);
});
