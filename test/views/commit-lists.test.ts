import stringWidth from 'string-width';
import { generatedHistory, nameStatus } from '../support/histories';
import { BIN, quote } from '../support/sandbox';
import { onTerminal, withTerminal } from '../support/terminal';
import { onPosix } from '../support/tools';
import { age, repositoryState, stable, world } from '../support/world';

const subjects = ({ commits }) => commits.map(({ subject }) => subject);

test.each([1, 2, 3])('outgoing and incoming agree with git log on generated history %i', (seed) => {
  const repo = generatedHistory(seed);
  repo.run(`git init -q --bare ../remote.git; git remote add origin ../remote.git
            git push -q origin topic:main; git branch -q -u origin/main`);

  for (const [view, range] of [
    ['outgoing', 'topic..main'],
    ['incoming', 'main..topic'],
  ]) {
    const expected = repo
      .run(`git log --format=%H ${range}`)
      .split('\n')
      .filter(Boolean)
      .map((sha) => ({
        sha,
        files: nameStatus(repo.run(`git log -1 --format= --name-status -z ${sha}`)),
      }));

    expect(repo.json(view).commits.map(({ sha, files }) => ({ sha, files }))).toEqual(expected);
  }
});

test('incoming answers from the live remote, and changes nothing', () => {
  const { ada } = world();
  ada.run(
    `git fetch -q; bob 'git mv numbers digits; git rm -q readme; commit form; commit new; git push -q'`,
  );
  const before = repositoryState(ada);

  const text = ['', '--oneline', '--stat', '--oneline --patch'].map(
    (flags) => ada.cli(`incoming ${flags}`).stdout,
  );

  expect(stable(text.join('\n'))).toMatchSnapshot();
  expect(repositoryState(ada)).toBe(before);
});

test.each([
  ['--offline', '', 'Offline, so this may be out of date: last fetched 3 days ago'],
  ['', 'rm -rf ../remote.git', 'Could not reach origin'],
])(
  'incoming %s %s answers from the last fetch, and says how old that is',
  (flag, breakIt, note) => {
    const { ada } = world();
    ada.run(`bob_pushes fetched; git fetch -q; bob_pushes unfetched; ${breakIt}`);
    age(ada, 72);

    const list = ada.json(`incoming ${flag}`);

    expect(subjects(list)).toEqual(['Edit fetched']);
    expect(list).toMatchObject({ live: false, notes: [expect.stringContaining(note)] });
    expect(list.notes[0]).toContain('3 days ago');
  },
);

test('incoming --fetch moves the tracking ref', () => {
  const { ada, bob } = world();
  ada.run('bob_pushes');

  expect(subjects(ada.json('incoming --fetch'))).toEqual(['Edit theirs']);
  expect(ada.sha('origin/login')).toBe(bob.sha());
});

test('a first push lists what is new to the remote', () => {
  const { ada } = world();
  ada.run('git switch -qc topic; commit a; git switch -q main; git tag topic');

  const list = ada.json('outgoing topic');

  expect([list.range, subjects(list)]).toEqual(['topic --not --remotes=origin', ['Edit a']]);
});

test('with a fork, outgoing looks at the fork and incoming at the upstream', () => {
  const { ada } = world({ guarded: false });
  ada.run(`git init -q --bare ../fork.git; git remote add fork ../fork.git; git config remote.pushDefault fork
           commit a; git push -q; commit b; bob_pushes`);

  expect([subjects(ada.json('outgoing')), subjects(ada.json('incoming'))]).toEqual([
    ['Edit b'],
    ['Edit theirs'],
  ]);
});

test('a revision that is no local branch is the other side', () => {
  expect(subjects(world().ada.json('outgoing origin/main'))).toEqual(['Edit session', 'Edit form']);
});

test.each([
  ['outgoing nope', '', '"nope" is not a commit'],
  ['incoming', 'git switch -qc topic', 'topic has no upstream'],
  ['incoming', `bob 'git push -q origin :login'`, 'origin/login, the upstream of login, is gone'],
  ['outgoing', 'git switch -q --detach', 'HEAD is detached'],
  ['outgoing', 'git remote remove origin', 'has no remote'],
  ['outgoing', 'git switch -q --orphan new', 'new has no commits yet'],
  ['incoming --fetch --offline', '', 'cannot be used together'],
])('%s after `%s` exits 2 and names the cause', (args, setUp, cause) => {
  const { ada } = world({ guarded: false });
  ada.run(setUp);

  expect(ada.cli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a closed pipe ends it quietly', () => {
  const { ada } = world();
  ada.run('seq 100000 >big; git add big; git commit -qm Big');

  expect(
    ada.attempt(`set -o pipefail; node ${quote(BIN)} outgoing --patch | head -n 1`),
  ).toMatchObject({ status: 0, stderr: '' });
});

onPosix('odd paths', () => {
  test('come through exactly in JSON, and as inert text elsewhere', () => {
    const { ada } = world();
    const paths = ['a b', 'line\nbreak', 'quo"te\'s', ':colon', '\x1b[31m', '日本語'].sort();
    for (const path of paths) ada.write(path, '\x1b[2J\n::error::x\n');
    ada.run('git add -A; git commit -qm Odd');

    expect(ada.json('outgoing').commits[0].files.map(({ path }) => path)).toEqual(paths);
    expect(ada.cli('outgoing --patch').stdout + ada.cli('outgoing --stat').stdout).not.toContain(
      '\x1b',
    );
  });
});

withTerminal('on a terminal', () => {
  test('lines fit its width', () => {
    const { ada } = world();
    ada.run(`commit ${'長'.repeat(40)}`);

    const lines = [
      'outgoing --offline',
      'outgoing --stat',
      'branches',
      'preview login --into main',
    ].flatMap((view) => onTerminal(ada, view, {}, 50).split('\n'));

    expect(lines.filter((line) => line.includes('…')).length).toBeGreaterThan(3);
    expect(lines.filter((line) => stringWidth(line) > 50)).toEqual([]);
  });

  test("Git's pager is used, unless it cannot start or is not wanted", () => {
    const { ada } = world();
    const paged = { GIT_PAGER: 'sed "s/^/paged: /"' };

    expect(onTerminal(ada, 'outgoing', paged)).toMatch(/^paged: Nothing to push/);
    expect(onTerminal(ada, 'outgoing --no-pager', paged)).toMatch(/^Nothing to push/);
    expect(onTerminal(ada, 'outgoing', { GIT_PAGER: 'no-such-pager' })).toContain(
      'Nothing to push',
    );
  });

  test('a slow transfer shows progress', () => {
    const { sandbox, ada } = world();
    sandbox.command('slow-pack', '"$@" | { sleep 2; cat; }');
    ada.run('bob_pushes; git config --global uploadpack.packObjectsHook slow-pack');

    expect(onTerminal(ada, 'incoming')).toMatch(/remote: [^]*1 commit to merge/);
  });
});
