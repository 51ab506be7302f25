import { readdirSync, writeFileSync } from 'node:fs';
import { hint, stable, world } from '../support/world';

function refused(story = 'bob_pushes; amend; git fetch -q', args = '--force-with-lease') {
  const scene = world();
  scene.ada.run(story);
  const { landed, output } = scene.push(args);
  if (landed) throw new Error(`the push was not refused:\n${output}`);
  return { ...scene, output };
}

const filesOn = (remote, branch) => remote.run(`git ls-tree --name-only ${branch}`).split('\n');

test('a refusal says what, whose, and what to do', () => {
  const { output } = refused('bob_pushes redirect; bob_pushes expiry; amend; git fetch -q');
  expect(stable(output)).toMatchSnapshot();
});

describe('the hint to keep the commits', () => {
  test('leads to a plain push that has both sides', () => {
    const { ada, remote, push, output } = refused();
    ada.run(hint(output, 'keep'));

    expect(push('').landed).toBe(true);
    expect(filesOn(remote, 'login')).toEqual(expect.arrayContaining(['theirs', 'afterthought']));
  });

  test('does not drop her commit that the colleague removed', () => {
    const { ada, output } = refused(
      `bob 'git reset -q --hard HEAD~1; commit theirs; git push -qf'; commit more; git fetch -q`,
    );
    ada.run(hint(output, 'keep'));

    expect(filesOn(ada, 'login')).toEqual(expect.arrayContaining(['theirs', 'session', 'more']));
  });

  test('pulls into the pushed branch, not the current one', () => {
    const { ada, output } = refused(
      'bob_pushes; amend; git switch -q main',
      '--force origin login',
    );
    ada.run(hint(output, 'keep'));

    expect(filesOn(ada, 'login')).toContain('theirs');
    expect(filesOn(ada, 'main')).not.toContain('theirs');
  });

  test('makes a branch when the push is a deletion', () => {
    const { ada, output } = refused('bob_pushes', 'origin :login');
    ada.run(hint(output, 'keep'));

    expect(ada.run('git log -1 --format=%s --branches="rescued/*"')).toBe('Edit theirs');
  });

  test('is quoted for the shell', () => {
    const name = `"it's;\\$(touch\\\${IFS}owned)&\u202e"`;
    const { ada, output } = refused(
      `git branch -m ${name}; git push -qu origin HEAD; bob 'git fetch -q; commit theirs'
       git -C ../bob push -q origin HEAD:${name}; amend`,
      '--force origin HEAD',
    );
    ada.run(hint(output, 'keep'));

    expect(output).not.toContain('\u202e');
    expect(readdirSync(ada.dir)).toContain('theirs');
    expect(readdirSync(ada.dir)).not.toContain('owned');
  });
});

describe('allow', () => {
  test('lets the push through', () => {
    const { ada, push, output } = refused();
    ada.run(hint(output, 'discard'));

    expect(push('--force')).toMatchObject({
      landed: true,
      output: expect.stringContaining('you allowed'),
    });
  });

  test('is void once the remote moves on', () => {
    const { ada, push, output } = refused();
    ada.run(`${hint(output, 'discard')}; bob_pushes later`);

    expect(push('--force').landed).toBe(false);
  });

  test('expires', () => {
    const { ada, bob, push, output } = refused();
    ada.run(hint(output, 'discard'));
    writeFileSync(
      ada.path('.git/gitpeek/allowed', bob.sha()),
      `{"version":1,"expires":${Date.now() - 1}}`,
    );

    expect(push('--force').landed).toBe(false);
  });

  test('takes a tip that could not be downloaded', () => {
    const { ada, push, output } = refused(
      `echo 'checks: {force-push-lease: {fetch-missing: no}}' >.gitpeek.yml; bob_pushes; amend`,
      '--force',
    );
    ada.run(hint(output, 'overwrite'));

    expect(push('--force')).toMatchObject({
      landed: true,
      output: expect.stringContaining('No rescue point'),
    });
  });

  test('names an id that it cannot find', () => {
    expect(world().ada.cli('allow abc1234')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"abc1234" names no commit'),
    });
  });
});

describe('rescue', () => {
  const forgetEverything = 'rm -rf .git/logs/HEAD .git/logs/refs; git gc -q --prune=now';

  test('restores an overwritten branch after both sides have collected garbage', () => {
    const { ada, bob, remote, push, output } = refused('bob_pushes; amend', '--force');
    ada.run(hint(output, 'discard'));
    push('--force');
    ada.run(forgetEverything);
    remote.run('git gc -q --prune=now');

    ada.run(hint(ada.cli('rescue').stdout, 'restore'));

    expect(remote.sha('login')).toBe(bob.sha());
  });

  test('restores every ref of a deletion, annotated tags too', () => {
    const { ada, remote, push } = world();
    ada.run('git tag -am "Release" v1; git push -q origin v1');
    const before = remote.run('git for-each-ref');
    push('origin :login :v1');
    ada.run(`git switch -q main; git branch -qD login; git tag -d v1; ${forgetEverything}`);
    remote.run('git gc -q --prune=now');

    for (const { restore } of ada.json('rescue').points) ada.run(restore);

    expect(remote.run('git for-each-ref')).toBe(before);
  });

  test('does not restore over newer work', () => {
    const { ada, push } = world();
    ada.run('amend');
    push('--force');
    ada.run(`bob 'git fetch -q; git reset -q --hard origin/login'; bob_pushes`);

    expect(ada.attempt(`${ada.json('rescue').points[0].restore} --no-verify`).output).toContain(
      'stale info',
    );
  });

  test('records from any worktree, with the lease check off, and once for a dry run and its push', () => {
    const { sandbox, ada, push } = world();
    const old = ada.sha();
    ada.run('git switch -q main; git worktree add -q ../linked login; cd ../linked; amend');
    const options = { from: sandbox.folder('linked'), env: { GITPEEK_SKIP: 'force-push-lease' } };
    push('--force --dry-run', options);
    push('--force', options);

    expect(ada.json('rescue').points).toMatchObject([
      { remote: 'origin', ref: 'refs/heads/login', sha: old },
    ]);
  });

  test('outlives a worktree and gc in the reftable format, or with files before Git 2.45', () => {
    const { sandbox, ada, bob, remote } = world();
    const from = sandbox.folder('linked');
    ada.run(
      `GIT_DEFAULT_REF_FORMAT=reftable clone table; cd ../table; guard; git worktree add -q ../linked login; bob_pushes`,
    );
    from.cli(`allow ${bob.sha()}`);
    from.run('git push -qf');
    remote.run('git gc -q --prune=now');
    const table = sandbox.folder('table');
    table.run('git worktree remove ../linked; git gc -q --prune=now');

    table.run(table.json('rescue').points[0].restore);

    expect(remote.sha('login')).toBe(bob.sha());
  });

  test('stays out of log --all and push --mirror', () => {
    const { ada, push } = world();
    const old = ada.sha();
    ada.run('amend');
    push('--force');

    expect(ada.run('git rev-list --all')).not.toContain(old);
    ada.run('git init -q --bare ../mirror.git; git push -q --mirror ../mirror.git');
    expect(ada.attempt(`git -C ../mirror.git cat-file -e ${old}`).status).not.toBe(0);
  });

  test('records nothing for a fast-forward or a refusal', () => {
    const { ada, push } = world();
    ada.run('commit more; git push -q; bob "git pull -q"; bob_pushes; amend');
    push('--force');

    expect(ada.json('rescue').points).toEqual([]);
  });
});
