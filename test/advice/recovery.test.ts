import { writeFileSync } from 'node:fs';
import { hint, world } from '../support/world';

function refused(story = 'bob_pushes; amend; git fetch -q', args = '--force-with-lease') {
  const scene = world();
  scene.ada.run(story);
  const { landed, output } = scene.push(args);
  if (landed) throw new Error(`the push was not refused:\n${output}`);
  return { ...scene, output };
}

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

  test('covers a whole push in one command', () => {
    const { ada, remote, push, output } = refused(
      `bob_pushes; bob 'commit more; git push -q origin HEAD:second'; amend`,
      '--force origin login login:second',
    );
    expect(output.match(/ allow /g)).toHaveLength(1);
    ada.run(hint(output, 'discard'));
    push('--force origin login login:second');

    expect([remote.sha('login'), remote.sha('second')]).toEqual([ada.sha(), ada.sha()]);
  });

  test.each([
    ['she', (ada) => ada.run(hint(ada.cli('rescue').stdout, 'restore'))],
    ['a colleague', (ada) => ada.run(`bob 'git push -qf'`)],
  ])('outlasts a dry run, and is spent when %s has restored the tip', (_, restore) => {
    const { ada, push, output } = refused();
    ada.run(`${hint(output, 'discard')}; git push -qf --dry-run`);
    expect(push('--force').landed).toBe(true);
    restore(ada);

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

  test('says of a dry run that it overwrote nothing', () => {
    const { ada } = world();
    ada.run('amend; git push -qf --dry-run');
    expect(ada.cli('rescue').stdout).toMatch(/^(?![^]*(overwrote|restore)).*was a dry run/);
    expect(ada.json('rescue').points).toMatchObject([{ landed: false }]);

    ada.run('git push -qf');
    expect(ada.cli('rescue').stdout).toMatch(/when a push overwrote it[^]*restore:/);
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
