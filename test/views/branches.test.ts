import { BRANCHES, generatedHistory } from '../support/histories';
import { world } from '../support/world';

const ARGUMENTS = [
  '',
  '--date-order',
  '--sparse',
  '--more=3',
  '--more',
  '--topics main topic v2',
  '--topics topic',
  '--list',
  '--no-name v2 topic~1',
  '--sha1-name --current topic',
  '--all',
  '--remotes',
  "'v*' 'team/*'",
  '--more=4 topic',
  '--merge-base topic v2',
  '--independent',
];

test.each([1, 2])('prints what git show-branch prints on generated history %i', (seed) => {
  const repo = generatedHistory(seed);
  repo.run(
    'git update-ref refs/remotes/origin/main topic; git tag -am v1 v1 v2; git tag topic2 main; git branch topic2 topic; git branch 1st',
  );

  for (const args of ARGUMENTS) {
    expect({ args, text: repo.cli(`branches ${args}`).stdout }).toEqual({
      args,
      text: repo.attempt(`git show-branch ${args}`).stdout,
    });
  }
});

test.each([3, 4, 5])(
  'past the limit of git show-branch, history %i has the same rows and marks',
  (seed) => {
    const repo = generatedHistory(seed);
    // Copies of the last ref take the matrix past the limit without changing its rows.
    const copies = Array.from({ length: 30 }, (_, n) => `v10${'^0'.repeat(n + 1)}`);

    for (const flags of ['--sparse', '--sparse --date-order', '--sparse --topics']) {
      const real = repo
        .run(`git show-branch --sha1-name ${flags} ${BRANCHES.join(' ')}`)
        .split('\n')
        .slice(BRANCHES.length + 1);

      const wide = repo
        .cli(`branches --sha1-name ${flags} ${[...BRANCHES, ...copies].join(' ')}`)
        .stdout.trimEnd()
        .split('\n')
        .slice(36);

      expect(wide.map((line) => line.slice(0, 5) + line.slice(35))).toEqual(real);
    }
  },
);

test('is right for 200 branches', () => {
  const repo = generatedHistory(6, 40);
  repo.run(`for n in $(seq 195); do
    printf 'commit refs/heads/b%s\\ncommitter a <a@example.com> %s +0000\\ndata 4\\nWork\\nfrom %s\\n' $n $((1800000000 + n)) \\
      $(git rev-list --all --no-merges | sed -n "$((n % 15 + 1))p"); done >../stream; git fast-import --quiet <../stream`);

  const { refs, commits } = repo.json('branches --more=1000 --sparse');

  expect(refs).toHaveLength(200);
  expect(commits.map(({ sha }) => sha).sort()).toEqual(
    repo.run('git rev-list --branches | sort').split('\n'),
  );
  expect(
    repo.run(`git rev-parse ${commits.map(({ name }) => name).join(' ')}`).split('\n'),
  ).toEqual(commits.map(({ sha }) => sha));
  const contents = repo
    .run(
      `for ref in ${refs.map(({ name }) => name).join(' ')}; do echo $(git rev-list $ref | sort); done`,
    )
    .split('\n');
  expect(
    refs.map(({ name }) =>
      commits
        .filter(({ on }) => on.includes(name))
        .map(({ sha }) => sha)
        .sort()
        .join(' '),
    ),
  ).toEqual(contents);

  const dense = repo.json('branches').commits;
  expect(dense.findIndex(({ on }) => on.length === 200)).toBe(dense.length - 1);
});

test("the header has each branch's state", () => {
  const { ada } = world();
  ada.run(`git switch -qc old; git push -qu origin old; git push -q origin :old; git switch -q login
           bob_pushes; main_moves; git fetch -q; commit more`);

  expect(ada.cli('branches').stdout).toMatchSnapshot();
  expect(ada.json('branches').refs).toMatchObject([
    { name: 'login', current: true, upstream: 'origin/login', ahead: 1, behind: 1, gone: false },
    { name: 'main', ahead: 0, behind: 1 },
    { name: 'old', gone: true },
  ]);
});

test('showbranch.default applies when nothing else is asked', () => {
  const { ada } = world();
  ada.run(
    'git config --add showbranch.default --topo-order; git config --add showbranch.default "origin/l*"; git config --add showbranch.default main',
  );
  const names = (args) => ada.json(`branches ${args}`).refs.map(({ name }) => name);

  expect([names(''), names('--sparse')]).toEqual([
    ['refs/remotes/origin/login', 'main'],
    ['login', 'main'],
  ]);
});

test.each([
  '--reflog',
  '--reflog=2,1 topic',
  '--reflog=2,"2023-11-14 22:30 +0000" topic',
  '-g --list main',
])('%s agrees with Git', (args) => {
  const repo = generatedHistory(7, 40);
  // Git 2.39 pairs each entry with its neighbour's message, so the reflog itself is the oracle for those.
  const uncaptioned = (text) => text.replace(/\(.* ago\).*/g, '');
  const { stdout } = repo.cli(`branches ${args}`);
  const [, entry, caption] = /\[(.*?)\] \(.* ago\) (.*)/.exec(stdout);

  expect(uncaptioned(stdout)).toBe(uncaptioned(repo.attempt(`git show-branch ${args}`).stdout));
  expect(caption).toBe(repo.run(`git log -g -1 --format=%gs '${entry}'`));
});

test('names resolve even for a revision that takes no suffix', () => {
  const { ada } = world();
  const { commits } = ada.json(`branches ':/Edit session' main`);

  expect(commits.map(({ name }) => ada.sha(name))).toEqual(
    ada.run('git rev-list login').split('\n'),
  );
});

test.each([
  ['nope', '"nope" is not a commit'],
  ["'nope/*'", 'no ref matches "nope/*"'],
  ['--merge-base --independent', '--merge-base and --independent cannot be used together'],
  ['--list --more=2', '--more and --list cannot'],
  ['--reflog --all', '--reflog and --all cannot'],
  ['--reflog main login', '--reflog takes one ref'],
  ['--reflog=x', '--reflog must be'],
  ['--reflog=2,50', 'does not go back that far'],
  ['--more=many', '--more must be a whole number'],
])('%s exits 2 and names the cause', (args, cause) => {
  expect(world().ada.cli(`branches ${args}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});
