import { serve } from '../support/http-remote';
import { pushEvent, runAction } from '../support/runner';
import { BIN, quote } from '../support/sandbox';
import { world } from '../support/world';

const FORGET = 'git reflog expire --expire=now --all; git gc -q --prune=now';

describe.each(['blob:none', 'tree:0'])('in a clone with the filter %s', (filter) => {
  /** Its work tree has never held Bob's file, nor the one that he removed again. */
  function thin() {
    const scene = world({
      guarded: false,
      after: `clone thin --filter=${filter} -b login; cd ../thin; guard
              bob 'commit draft; git rm -q draft; git commit -qm Tidy'; bob_pushes; git fetch -q; amend
              node "$PROJECT/dist/gitpeek-check" allow $(bob 'git rev-parse HEAD')`,
    });
    return { ...scene, from: scene.sandbox.folder('thin') };
  }

  test.each(['--force', 'origin :login'])(
    "the rescue point of `git push %s` outlives the server's copy",
    (args) => {
      const { bob, remote, push, from } = thin();
      expect(push(args, { from }).landed).toBe(true);
      remote.run(FORGET);

      from.run(`git gc -q; git push -qf --no-verify origin ${bob.sha()}:refs/heads/login`);

      expect(remote.run('git show login:theirs login~2:draft')).toBe('theirs\ndraft');
    },
  );

  test('a rescue point whose files may not be downloaded says so', () => {
    const { push, from } = thin();
    from.write('.gitpeek.yml', 'checks: {force-push-lease: {level: off, fetch-missing: false}}');

    expect(push('--force', { from }).output).toMatch(/rescue point for origin\/login lacks files/);
  });
});

test.each([
  ['a merge', 'preview origin/main'],
  ['a diffstat', 'incoming --stat'],
])('the slow download of a file for %s goes on', async (_, command) => {
  const { sandbox, ada } = world();
  const url = await serve(sandbox, () => 'slow');
  ada.run(`clone thin --filter=blob:none; cd ../thin; commit photo
           main_moves 'head -c 700000 /dev/urandom >photo; git add photo; git commit -qm Photo'; git fetch -q
           echo 'timeout: 1s' >.gitpeek.yml; git remote set-url origin ${url}/remote.git`);

  const { output } = await sandbox.folder('thin').start(`node ${quote(BIN)} ${command}`);

  expect(output).toMatch(/photo/);
  expect(output).not.toMatch(/no answer/);
});

test("the number of the Action's connections does not follow the number of commits", async () => {
  const connections = async (size) => {
    const { sandbox, ada } = world({ guarded: false });
    ada.run(`for n in $(seq ${size}); do edit numbers "\\$s/$/ $n/"; done; git push -q
             main_moves 'edit numbers 1s/1/one/'; git pull -q --rebase origin main`);
    const before = ada.sha('origin/login');
    ada.run('git push -qf');
    let count = 0;
    const url = await serve(sandbox, ({ method }) => void (method === 'GET' && count++));

    const { outputs } = await runAction(
      sandbox,
      pushEvent('refs/heads/login', before, ada.sha(), 'bob'),
      { env: { GITHUB_SERVER_URL: url } },
    );
    expect(outputs).toMatchObject({ ok: 'true', forced: 'true' });
    return count;
  };

  expect(await connections(12)).toBe(await connections(3));
});
