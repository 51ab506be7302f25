import { Sandbox } from '../support/sandbox';
import { repositoryState, stable, world } from '../support/world';

test('looking changes nothing, and still sees that the remote has moved', () => {
  const { ada } = world();
  ada.run(
    'git fetch -q; bob_pushes; main_moves; bob "git tag v1; git push -q origin v1"; amend; echo dirty >>form; touch session',
  );
  const before = repositoryState(ada);

  const { status, stdout } = ada.cli('');

  expect(repositoryState(ada)).toBe(before);
  expect(status).toBe(0);
  expect(stable(stdout)).toMatchSnapshot();
});

test('JSON and Markdown say the same', () => {
  const { ada } = world();
  ada.run('bob_pushes; amend; git fetch -q');

  expect(stable(ada.cli('--json').stdout)).toMatchSnapshot();
  expect(stable(ada.cli('--format markdown').stdout)).toMatchSnapshot();
});

test('what only a forced push would do is a warning, which --strict fails', () => {
  const { ada } = world();
  ada.run('main_moves; git switch -q main; commit hers; git fetch -q');

  const warned = ada.json('').findings.filter(({ level }) => level === 'warn');
  expect(warned.map(({ check }) => check)).toEqual(['force-push-lease', 'protected-refs']);
  expect([ada.cli('').status, ada.cli('--strict').status]).toEqual([0, 1]);
});

test('a branch that is merely behind hears only that', () => {
  const { ada } = world();
  ada.run('main_moves; git switch -q main; git fetch -q');

  expect(ada.json('').findings.map(({ check }) => check)).toEqual(['commits-to-merge']);
});

test('a tip that may not be downloaded is unknown, unless the branch is merely behind', () => {
  const { ada } = world();
  ada.run(`bob_pushes; echo 'checks: {force-push-lease: {fetch-missing: false}}' >.gitpeek.yml`);
  expect(ada.findings('force-push-lease')).toEqual([]);

  ada.run('amend');
  expect(ada.findings('force-push-lease')).toMatchObject([
    { level: 'warn', message: expect.stringContaining('is unknown') },
  ]);
});

test('--offline does not ask, and --fetch really fetches', () => {
  const { ada, bob } = world();
  ada.run('bob_pushes');

  expect(ada.cli('--offline').stdout).toBe('✔ Nothing to report.\n');
  expect(ada.findings('stale-fetch', '--fetch')).toEqual([]);
  expect(ada.sha('origin/login')).toBe(bob.sha());
});

describe('the destination is the one that Git picks with', () => {
  const fork = 'git init -q --bare ../fork.git; git remote add fork ../fork.git';
  test.each([
    ['the defaults', ''],
    ['slashes in the name', 'git switch -qc team/a/b; git push -qu origin HEAD'],
    ['push.default=upstream', 'git branch -m mine; git config push.default upstream'],
    ['push.default=current', 'git branch -m mine; git config push.default current'],
    [
      'push.default=matching',
      'git config push.default matching; git branch -f main login; git branch unshared',
    ],
    ['push.autoSetupRemote', 'git switch -qc topic; git config push.autoSetupRemote true'],
    [
      'pushRemote',
      `${fork}; git config branch.login.pushRemote fork; git config remote.pushDefault origin`,
    ],
    ['pushDefault', `${fork}; git config remote.pushDefault fork`],
    ['a refspec for HEAD', 'git config remote.origin.push HEAD:refs/for/main'],
    ['a short refspec', 'git config remote.origin.push +login:review'],
    [
      'a wildcard and an exclusion',
      `git config remote.origin.push 'refs/heads/*:refs/heads/ada/*'; git config --add remote.origin.push ^refs/heads/ada/main`,
    ],
  ])('%s', (_, setUp) => {
    const { ada } = world({ guarded: false });
    ada.run(`${setUp}\ncommit more`);
    const porcelain = ada.run('git push --dry-run --porcelain');
    const [, remote] = /(\w+)\.git$/m.exec(porcelain);
    const refs = [...porcelain.matchAll(/^[^=]\t\S+:(\S+)/gm)].map(([, ref]) => ref);

    const findings = ada.findings('commits-to-push');

    expect(findings.map(({ ref }) => ref).sort()).toEqual(refs.sort());
    expect(findings[0].message).toContain(remote === 'fork' ? 'fork' : 'origin');
  });
});

describe('one clear line for', () => {
  test.each([
    ['no commits', 'git init -q ../new; cd ../new', 'main has no commits yet'],
    ['no remote', 'git remote remove origin', 'has no remote'],
    [
      'no upstream',
      'git switch -qc topic',
      'topic has no upstream; this is what `git push origin topic` would do',
    ],
    ['an upstream of another name', 'git branch -m mine', 'the upstream has another name (login)'],
    ['a detached HEAD', 'git switch -q --detach', 'HEAD is detached'],
    ['an unreachable remote', 'rm -rf ../remote.git', 'could not reach origin'],
    [
      'an unreachable fork',
      'git remote add fork ../gone.git; git config remote.pushDefault fork',
      'could not reach fork',
    ],
    ['a bare repository', 'cd ../remote.git', 'has no remote'],
  ])('%s', (_, setUp, line) => {
    const { ada } = world({ guarded: false });

    expect(ada.attempt(`${setUp}; node "$PROJECT/dist/gitpeek-check"`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(line),
      stderr: '',
    });
  });

  test('no repository', () => {
    expect(new Sandbox().folder('.').cli('')).toMatchObject({
      status: 2,
      output: expect.stringMatching(/^gitpeek-check: not a Git repository: .*\n$/),
    });
  });

  test('no Git', () => {
    const { output, status } = world().ada.attempt(
      'node=$(command -v node); PATH=/nowhere "$node" "$PROJECT/dist/gitpeek-check"',
    );

    expect({ status, output }).toEqual({
      status: 2,
      output: 'gitpeek-check: Git was not found on PATH; install Git 2.39 or later\n',
    });
  });

  test('an old Git', () => {
    const sandbox = new Sandbox();
    sandbox.command('git', 'echo git version 2.9.5');

    expect(sandbox.folder('.').cli('')).toMatchObject({
      status: 2,
      output: 'gitpeek-check: Git 2.9.5 is too old; install Git 2.39 or later\n',
    });
  });
});

test('the base is the default branch by its present name', () => {
  const { ada } = world();
  ada.run(
    `git -C ../remote.git branch -m main stable; bob 'git fetch -qp; git switch -q stable; commit form clash; git push -q'`,
  );

  expect(ada.findings('merge-conflicts')[0].message).toContain(
    'merging into origin/stable would conflict',
  );
});

describe.each([1, 2])('a clone of depth %i that a second shallow fetch has cut off', (depth) => {
  const cutOff = (work) => {
    const { sandbox, ada } = world();
    ada.run(`clone thin --depth ${depth} -b login; cd ../thin; ${work}
             bob_pushes a; bob_pushes b; git fetch -q --depth 1`);
    return sandbox.folder('thin');
  };
  const ABOUT_THE_BASE = ['merge-conflicts', 'behind-base'];
  const findingsOf = (thin) =>
    thin.json('').findings.filter(({ check }) => !ABOUT_THE_BASE.includes(check));

  test('has nothing to push, and its hint finds out how far behind it is', () => {
    const thin = cutOff('commit hers; git push -q; bob "git pull -q"');

    const findings = findingsOf(thin);
    expect(findings).toMatchObject([
      { check: 'commits-to-merge', message: expect.stringContaining('too shallow to tell') },
    ]);

    thin.run(findings[0].hints[0]);
    expect(findingsOf(thin)).toMatchObject([
      { message: 'login is 2 commits behind origin/login (as of now)' },
    ]);
  });

  test('has only its own commit to push', () => {
    const findings = findingsOf(cutOff('commit hers'));

    expect(findings).toMatchObject([
      { check: 'commits-to-push', commits: [{ subject: 'Edit hers' }] },
      { check: 'commits-to-merge' },
      { check: 'force-push-lease', message: expect.stringContaining('too shallow to tell') },
    ]);
  });
});
