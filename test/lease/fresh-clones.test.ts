// Clones that have no reflog to tell what their user had.
import { hint, world } from '../support/world';

describe.each([
  ['a full clone', ''],
  ['a shallow clone', '--depth 1'],
])('a release job in %s', (_, options) => {
  function secondJob(between, env) {
    const { sandbox, ada, push } = world();
    const job = (name) =>
      `clone ${name} ${options}; cd ../${name}; guard; git config user.email bot@example.com; git switch -qc release; commit changelog ${name}`;
    ada.run(
      `${job('first')}; git push -q origin release; main_moves 'commit a; commit b; commit c'; ${between}`,
    );
    ada.run(job('second'));
    return push('--force origin release', { from: sandbox.folder('second'), env });
  }

  test.each([{ CI: 'true' }, { JENKINS_URL: 'https://ci.example.com', BUILD_NUMBER: '7' }])(
    'replaces its own branch, given %j',
    (env) => {
      expect(secondJob('', env)).toMatchObject({ landed: true });
    },
  );

  test('replaces it when only `git commit` was told its address', () => {
    const { sandbox, ada, push } = world();
    const job = (name) => `clone ${name} ${options}; cd ../${name}; guard; git switch -qc release
      GIT_AUTHOR_EMAIL=bot@example.com GIT_COMMITTER_EMAIL=bot@example.com commit changelog ${name}`;
    ada.run(`${job('first')}; git push -q origin release; ${job('second')}`);

    expect(
      push('--force origin release', { from: sandbox.folder('second'), env: { CI: 'true' } })
        .landed,
    ).toBe(true);
  });

  test.each([
    [
      "a person's commit is on it",
      `bob 'git fetch -q; git switch -q release; commit fix; git push -q'`,
      { CI: 'true' },
    ],
    [
      'a person has amended its commit',
      `bob 'git fetch -q; git switch -q release; amend; git push -qf'`,
      { CI: 'true' },
    ],
    ['a coding agent runs it', '', { CI: 'true', AI_AGENT: 'some-agent' }],
    ['it is not in CI', '', { CI: 'false' }],
    ["a person's shell names a CI server", '', { JENKINS_URL: 'https://ci.example.com' }],
  ])('is refused when %s', (_, between, env) => {
    expect(secondJob(between, env)).toMatchObject({
      landed: false,
      output: expect.stringContaining('has 1 commit that was never on your branch'),
    });
  });
});

describe('after a purge that erased the reflogs', () => {
  function purged() {
    const scene = world();
    const { ada } = scene;
    ada.run('echo TOKEN=1 >.env; git add .env; commit code; git push -q');
    const old = ada.sha();
    ada.run(`git rm -q .env; git commit -q --amend --no-edit
             git update-ref refs/remotes/origin/login HEAD; git reflog expire --expire=all --all; git gc -q --prune=now`);
    const writeMap = () =>
      ada.write('.git/filter-repo/commit-map', `${'old'.padEnd(40)} new\n${old} ${ada.sha()}\n`);
    return { ...scene, writeMap };
  }

  test('it says that it cannot tell, and nothing brings the old history back', () => {
    const { ada, remote, push } = purged();
    const { landed, output } = push('--force');

    expect({ landed, output }).toEqual({
      landed: false,
      output: expect.stringMatching(/no reflog.*cannot tell/),
    });
    expect(output).not.toMatch(/keep|pull|never on your branch/);
    expect(ada.cli('keep')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no reflog'),
    });
    expect(ada.run(hint(output, 'look'))).toContain('.env');

    ada.run(`${hint(output, 'discard')}; git push -qf`);
    expect(remote.run('git log --format=%s login -- .env')).toBe('');
  });

  test("git-filter-repo's map shows what was had", () => {
    const { push, writeMap } = purged();
    writeMap();

    expect(push('--force')).toMatchObject({
      landed: true,
      output: expect.not.stringContaining('⚠ origin/login loses'),
    });
  });

  test('with the map, a commit that came since is kept, and the secret is not', () => {
    const { ada, remote, push, writeMap } = purged();
    writeMap();
    ada.run(`bob 'git pull -q'; bob_pushes`);

    ada.run(`${hint(push('--force').output, 'keep')}; git push -q --force-with-lease`);

    expect(remote.run('git log --format=%s login -- .env theirs')).toBe('Edit theirs');
  });
});
