import { BRANCHES, generatedHistory, nameStatus } from '../support/histories';
import { repositoryState, stable, world } from '../support/world';

/** What really happens when `theirs` is merged into `ours`, in a scratch clone. */
function realMerge(scratch, ours, theirs) {
  scratch.run(`git reset -q --hard; git clean -qfd; git checkout -q --detach origin/${ours}`);
  const { status, stdout } = scratch.attempt(`git merge --no-edit origin/${theirs}`);
  const result = /Already up to date/.test(stdout)
    ? 'up-to-date'
    : /Fast-forward/.test(stdout)
      ? 'fast-forward'
      : status === 0
        ? 'clean'
        : 'conflicts';
  const conflicted = scratch
    .run('git diff --name-only --diff-filter=U -z')
    .split('\0')
    .filter(Boolean);
  return {
    result,
    conflicted,
    kinds: [...stdout.matchAll(/^CONFLICT \((.+?)\)/gm)].map(([, kind]) => kind),
    files: nameStatus(scratch.run(`git add -A; git diff --cached --name-status -z origin/${ours}`)),
    commits: scratch
      .run(`git log --format=%H origin/${ours}..origin/${theirs}`)
      .split('\n')
      .filter(Boolean),
    picked: scratch
      .run(`git cherry origin/${ours} origin/${theirs} | sed -n 's/^- //p'`)
      .split('\n')
      .filter(Boolean),
  };
}

test('agrees with a real merge on generated histories', () => {
  const met = new Set();
  for (const seed of [1, 2, 3, 4]) {
    const repo = generatedHistory(seed, 30);
    repo.run('git clone -q . ../scratch');
    for (const [index, ours] of BRANCHES.entries()) {
      const theirs = BRANCHES[(index + seed) % BRANCHES.length];
      const real = realMerge(repo.sandbox.folder('scratch'), ours, theirs);

      const preview = repo.json(`preview ${theirs} --into ${ours}`);

      expect(preview.result).toBe(real.result);
      expect(preview.conflicts.map(({ path }) => path)).toEqual(real.conflicted);
      expect(real.kinds).toEqual(expect.arrayContaining(preview.conflicts.map(({ kind }) => kind)));
      expect(preview.files).toEqual(real.files);
      expect(preview.commits.map(({ sha }) => sha)).toEqual(real.commits);
      expect(
        preview.commits
          .filter(({ cherryPicked }) => cherryPicked)
          .map(({ sha }) => sha)
          .sort(),
      ).toEqual(real.picked.sort());
      const bases = repo.run(`git merge-base --all ${ours} ${theirs}`).split('\n');
      for (const trait of [
        real.result,
        ...real.kinds,
        real.picked.length > 0 && 'picked',
        bases.length > 1 && 'criss-cross',
      ]) {
        met.add(trait);
      }
    }
  }
  expect([...met]).toEqual(
    expect.arrayContaining([
      'clean',
      'conflicts',
      'content',
      'modify/delete',
      'picked',
      'criss-cross',
    ]),
  );
}, 300_000);

test('shows conflicts, quiet overlaps and cherry-picks of the live upstream, in a dirty work tree', () => {
  const { ada } = world();
  ada.run(`bob "commit shared; edit numbers 's/^2$/two/'; commit form theirs; commit session; git push -q"
           commit shared; edit numbers 's/^29$/x/'; commit form ours; git rm -q session; git commit -qm Remove; echo dirty >>readme`);
  const before =
    repositoryState(ada) +
    ada.run('git fetch -q --refmap= --no-write-fetch-head origin login; git count-objects');

  const { status, stdout } = ada.cli('preview --patch');

  expect(stable(stdout)).toMatchSnapshot();
  expect(status).toBe(1);
  expect(repositoryState(ada) + ada.run('git count-objects')).toBe(before);
});

test.each([
  ['up-to-date', 'main'],
  ['fast-forward', 'login --into main'],
])('%s exits 0', (result, args) => {
  const { ada } = world();

  expect([ada.json(`preview ${args}`).result, ada.cli(`preview ${args}`).status]).toEqual([
    result,
    0,
  ]);
});

test('a file that one side renames and the other edits is changed on both sides', () => {
  const { ada } = world();
  ada.run(
    `git mv numbers digits; git commit -qm Rename; git switch -q main; edit numbers 's/^2$/two/'`,
  );

  expect(ada.json('preview login')).toMatchObject({ result: 'clean', bothChanged: ['digits'] });
});

test('what cross merges have brought to both sides is no change', () => {
  const { ada } = world();
  ada.run(`git switch -q main; commit trunk; git merge -q --no-edit login; commit later
           git switch -q login; git merge -q --no-edit main~2; commit more`);

  expect(ada.json('preview main')).toMatchObject({
    files: [{ status: 'A', path: 'later' }],
    bothChanged: [],
  });
});

test('a commit that differs in whitespace is no cherry-pick', () => {
  const { ada } = world();
  ada.run(`git switch -q main; commit form '  form'; commit session`);

  expect(ada.json('preview login').commits.map(({ cherryPicked }) => cherryPicked)).toEqual([
    true,
    false,
  ]);
});

test('a file that gives way to a folder is named as Git names it', () => {
  const { ada } = world();
  ada.run('git switch -q main; mkdir form; commit form/inner');

  expect(ada.json('preview login').conflicts).toEqual([
    { path: 'form~login', kind: 'file/directory' },
  ]);
});

test('merge attributes come from the side that is merged into', () => {
  const { ada } = world();
  ada.run(
    `commit readme ours; git switch -q main; commit readme theirs; commit .gitattributes 'readme merge=union'; git switch -q login`,
  );

  expect([ada.json('preview login --into main').result, ada.json('preview main').result]).toEqual([
    'clean',
    'conflicts',
  ]);
});

test.each([
  ['unrelated', 'git switch -q --orphan other; commit alone', 'ada', 'no history in common'],
  [
    'shallow',
    'main_moves; clone thin --depth 1 --no-single-branch -b login',
    'thin',
    'too shallow',
  ],
])('%s history is unknown, with the reason', (_, setUp, name, reason) => {
  const { sandbox, ada } = world();
  ada.run(setUp);
  const clone = sandbox.folder(name);

  expect(clone.json('preview origin/main')).toMatchObject({
    result: 'unknown',
    reason: expect.stringContaining(reason),
  });
  expect(clone.cli('preview origin/main').status).toBe(2);
  expect(clone.findings('merge-conflicts')).toMatchObject([
    { message: expect.stringContaining(reason) },
  ]);
});

test.each(['nope', 'main --into nope', 'HEAD:form', '-- --all'])('preview %s exits 2', (args) => {
  expect(world().ada.cli(`preview ${args}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('is not a commit'),
  });
});

describe('the checks on the same code', () => {
  test('merge-conflicts looks at the live base, and its hint shows the hunks', () => {
    const { ada } = world();
    expect(ada.findings('merge-conflicts')).toEqual([]);
    ada.run(`main_moves 'commit form theirs'`);

    const findings = ada.findings('merge-conflicts');

    expect(findings).toMatchObject([
      {
        level: 'warn',
        message: 'merging into origin/main would conflict in 1 file: form (add/add)',
      },
    ]);
    expect(ada.attempt(findings[0].hints[0]).stdout).toContain('+<<<<<<<');
  });

  test('behind-base speaks above max-commits only', () => {
    const { ada } = world();
    ada.run(
      `echo 'checks: {behind-base: {max-commits: 2}}' >.gitpeek.yml; main_moves 'commit a; commit b'`,
    );
    expect(ada.findings('behind-base')).toEqual([]);

    ada.run('main_moves');
    expect(ada.findings('behind-base')).toMatchObject([
      { message: expect.stringContaining('3 commits behind origin/main') },
    ]);
  });

  test('a base that does not exist is no pass', () => {
    const { ada } = world();
    ada.write('.gitpeek.yml', 'base: mian');

    expect(ada.findings('behind-base')).toMatchObject([
      { message: expect.stringContaining('origin/mian, does not exist') },
    ]);
  });
});
