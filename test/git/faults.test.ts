import { chownSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../support/http-remote';
import { PROJECT } from '../support/sandbox';
import { onPosix } from '../support/tools';
import { unseenPush } from '../support/unseen-push';
import { world } from '../support/world';

/** An ssh that notes its id, ignores a polite request to stop, and never answers. */
const HANGING_SSH = `git config ssh.variant simple; git config core.sshCommand 'echo $$ >>"$WORLD/pids"; trap "" TERM; exec sleep 100 #'`;

const leftovers = (clone) =>
  clone.run('find .git "$TMPDIR" -name "*.lock" -o -name "*.tmp" -o -name "gitpeek-??????"');

async function eventually(condition) {
  for (let tries = 0; tries < 200 && !condition(); tries++) await sleep(50);
  return condition();
}

const helpersAreGone = (clone) => () =>
  clone.run('for pid in $(cat "$WORLD/pids"); do ps -o stat= -p $pid | grep -v Z || true; done') ===
  '';

onPosix('a remote that hangs', () => {
  test('refuses the push, and leaves no process and no lock', async () => {
    const { ada, hook } = unseenPush('ssh://localhost/repo');
    ada.run(HANGING_SSH);

    expect(ada.attempt(hook())).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is unknown (no answer for 1s)'),
    });
    expect([await eventually(helpersAreGone(ada)), leftovers(ada)]).toEqual([true, '']);
  });

  test('is waited for once in a manual run, which says so', () => {
    const { ada } = unseenPush('');
    ada.run(`${HANGING_SSH}; git remote set-url origin ssh://localhost/repo`);

    expect(ada.cli('').stdout).toContain('could not reach origin (no answer for 1s)');
    expect(ada.run('wc -l <"$WORLD/pids"').trim()).toBe('1');
  });

  test('does not hold up a partial clone that needs its files', () => {
    const { sandbox, ada } = world();
    ada.run(`main_moves 'commit readme theirs'; clone thin --filter=blob:none -b login; cd ../thin
             commit readme ours; echo 'timeout: 1s' >.gitpeek.yml; ${HANGING_SSH}; git remote set-url origin ssh://localhost/repo`);

    expect(sandbox.folder('thin').cli('preview origin/main')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no answer for 1s'),
    });
  });

  test.each(['KILL', 'INT'])(
    'takes its helpers along when the check gets SIG%s',
    async (signal) => {
      const { ada, hook } = unseenPush('ssh://localhost/repo');
      ada.run(`${HANGING_SSH}; echo 'timeout: 1h' >.gitpeek.yml`);

      const check = ada.start(`echo $$ >"$WORLD/check"; exec ${hook()}`);
      await eventually(() => ada.attempt('test -s "$WORLD/pids"').status === 0);
      ada.run(`kill -${signal} $(cat "$WORLD/check")`);

      expect((await check).status).not.toBe(0);
      expect([await eventually(helpersAreGone(ada)), leftovers(ada)]).toEqual([true, '']);
    },
  );
});

test('an HTTP remote that hangs refuses the push', async () => {
  const { sandbox, ada, hook } = unseenPush('');
  const url = await serve(sandbox, () => 'hang');

  expect(await ada.start(hook(`${url}/remote.git`))).toEqual({
    status: 1,
    output: expect.stringContaining('no answer for 1s'),
  });
});

test('two worktrees push at once, and both old tips are kept', async () => {
  const { sandbox, ada } = world();
  ada.run(
    `git worktree add -q -b other ../linked main; amend; cd ../linked; commit a; git push -qu origin other; amend`,
  );
  const old = [ada.sha('origin/login'), ada.sha('origin/other')];

  const pushes = await Promise.all(
    [ada, sandbox.folder('linked')].map((clone) => clone.start('git push --force')),
  );

  expect(pushes.map(({ status }) => status)).toEqual([0, 0]);
  expect(
    ada
      .json('rescue')
      .points.map(({ sha }) => sha)
      .sort(),
  ).toEqual(old.sort());
  expect(leftovers(ada)).toBe('');
});

onPosix('in a read-only Git directory', () => {
  /** Root may write anywhere, so then the hook runs as nobody, from a copy that nobody can read. */
  function readOnly({ sandbox, ada }, script) {
    cpSync(join(PROJECT, 'dist'), sandbox.path('dist'), { recursive: true });
    ada.run('git config --global safe.directory "*"; chmod -R a+rX "$WORLD"; chmod -R a-w .git');
    const uid = process.getuid() === 0 ? 65534 : undefined;
    if (uid) chownSync(sandbox.path('tmp'), uid, uid);
    const result = ada.attempt(script, { PROJECT: sandbox.dir, BASH_ENV: '' }, { uid });
    ada.run('chmod -R u+w .git');
    return result;
  }

  test.each([
    ['that cannot be downloaded', '', 'is unknown'],
    ['that was fetched', 'git fetch -q', 'never on your branch'],
  ])('unseen work %s is refused', (_, fetch, line) => {
    const scene = unseenPush('"file://$WORLD/remote.git"');
    scene.ada.run(fetch);

    expect(readOnly(scene, scene.hook())).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(line),
    });
  });

  test('a harmless rewrite passes, and says that it has no rescue point', () => {
    const scene = unseenPush('"file://$WORLD/remote.git"');
    scene.ada.run('git fetch -q; git cherry-pick origin/login');

    expect(readOnly(scene, scene.hook())).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('No rescue point for origin/login'),
    });
  });
});

test.each([
  ['emptied', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['null', () => 'null'],
  ['damaged in the middle', (bytes) => bytes.fill(0xff, bytes.length >> 3, bytes.length >> 2)],
])('state and caches that are %s approve nothing and break nothing', (_, damage) => {
  const { sandbox, ada, bob, push } = world({
    after: `export XDG_CACHE_HOME="$WORLD/cache"
            touch .gitpeek.yml; amend; git push -qf; amend; git push -qf
            bob 'git pull -q --rebase -X ours'; bob_pushes; git fetch -q
            node "$PROJECT/dist/gitpeek-check" allow $(bob 'git rev-parse HEAD')`,
  });
  const env = { XDG_CACHE_HOME: sandbox.path('cache') };
  const files = ada.run('find .git/gitpeek .git/logs/GITPEEK* "$WORLD/cache" -type f').split('\n');
  expect(files.length).toBeGreaterThan(6);
  for (const file of files) {
    const path = file.startsWith('.') ? ada.path(file) : file;
    writeFileSync(path, damage(readFileSync(path)));
  }

  expect(push('--force', { env })).toMatchObject({
    landed: false,
    output: expect.stringContaining('never on your branch'),
  });
  expect([
    ada.cli('rescue').status,
    ada.cli(`allow ${bob.sha()}`).status,
    push('--force', { env }).landed,
  ]).toEqual([0, 0, true]);
});

test.each([
  ['commit', 'origin/login~1'],
  ['tree', 'origin/login^{tree}'],
])('a missing %s lets no unseen work through', (_, object) => {
  const { ada, hook } = unseenPush('"file://$WORLD/remote.git"', 'bob_pushes earlier');
  ada.run(`git fetch -q; rm -f .git/objects/$(git rev-parse '${object}' | sed 's,..,&/,')`);

  const { status, stderr } = ada.attempt(hook());

  expect(status).not.toBe(0);
  expect(stderr).toMatch(/(✖ could not be decided|gitpeek-check): git \S+ failed: .+/);
  expect([stderr.includes('    at '), leftovers(ada)]).toEqual([false, '']);
});

test('a broken tracking ref of another branch stops no push', () => {
  const { ada, push } = world();
  ada.run('commit more');
  ada.write('.git/refs/remotes/origin/broken', `${'1'.repeat(40)}\n`);

  expect(push('')).toMatchObject({
    landed: true,
    output: expect.stringContaining('could not be decided'),
  });
});

test('the number of Git processes does not follow the number of commits or refs', () => {
  const processes = (size) => {
    const { ada } = world();
    const each = (script) => `for n in $(seq ${size}); do ${script}; done`;
    ada.run(
      `${each('git switch -qc b$n main; commit a$n; commit c$n; git tag t$n')}
             git push -q --no-verify --all; git push -q --no-verify --tags
             ${each(`git switch -q b$n; commit d; git commit -q --amend --no-edit --author='bob <bob@example.com>'`)}; git push -q --no-verify --all
             ${each('git switch -q b$n; git reset -q --hard HEAD~2; amend; git tag -f t$n')}`.replaceAll(
        'git switch',
        'git -c core.hooksPath=none switch',
      ),
    );
    // The first run fills the caches.
    const push = `git push -qf --dry-run origin 'refs/heads/b*' 'refs/tags/*'`;
    ada.run(`${push}; GIT_TRACE="$PWD/.git/trace" ${push}`);
    return ada.read('.git/trace').match(/trace: built-in: git/g).length;
  };

  expect(processes(18)).toBe(processes(6));
});
