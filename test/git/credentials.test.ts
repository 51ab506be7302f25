import { readdirSync } from 'node:fs';
import { serve } from '../support/http-remote';
import { quote } from '../support/sandbox';
import { onTerminal, withTerminal } from '../support/terminal';
import { onPosix } from '../support/tools';
import { unseenPush } from '../support/unseen-push';
import { world } from '../support/world';

const needsPassword = ({ headers }) =>
  headers.authorization === `Basic ${btoa('secret:secret')}` ? undefined : 401;

const oneLine = (output) => output.replace(/\s+/g, ' ');

/** An ssh that runs a script, and then the command meant for the server. */
function withSsh(sandbox, script) {
  sandbox.command('fake-ssh', `${script}\nexec sh -c "$2"`);
  return `git config ssh.variant simple; git config core.sshCommand fake-ssh
          git remote set-url origin "localhost:$WORLD/remote.git"`;
}

onPosix('in a hook, a server that wants a password', () => {
  async function ask(askpass, setUp) {
    const { sandbox, ada, hook } = unseenPush('');
    sandbox.command('askpass', `touch "$WORLD/asked"; ${askpass}`);
    const url = await serve(sandbox, needsPassword);
    const { output } = await ada.start(`${setUp}; ${hook(`${url}/remote.git`)}`);
    return { output: oneLine(output), asked: readdirSync(sandbox.dir).includes('asked') };
  }

  test.each(['export GIT_ASKPASS=askpass', 'git config core.askPass askpass'])(
    'gets it after `%s`',
    async (setUp) => {
      expect((await ask('echo secret', setUp)).output).toContain('Edit theirs');
    },
  );

  test('does not wait for an askpass that waits for someone', async () => {
    const { output } = await ask('sleep 100', 'export GIT_ASKPASS=askpass');

    expect(output).toContain('no answer for 1s');
  });

  test("does not open the desktop's dialog, and names the remedy", async () => {
    expect(await ask('echo secret', 'export SSH_ASKPASS=askpass')).toEqual({
      asked: false,
      output: expect.stringContaining(
        'may not prompt for a password, so set up a credential helper',
      ),
    });
  });

  test('says what to do about a wrong one', async () => {
    const { output } = await ask('echo wrong', 'export GIT_ASKPASS=askpass');

    expect(output).toMatch(/Authentication failed.*renew your password or token/);
  });
});

onPosix('a failure of ssh', () => {
  test.each([
    ['ada@localhost: Permission denied (publickey).', /hook .*may not prompt.*`ssh-add`/],
    ['Host key verification failed.', /connect to it once with `ssh`/],
    ['ssh: connect to host localhost port 22: Connection refused', /check your connection/],
    ['ERROR: Repository not found.', /check the address/],
  ])('"%s" comes with its remedy', (said, remedy) => {
    const { sandbox, ada, hook } = unseenPush('"localhost:$WORLD/remote.git"');
    ada.run(withSsh(sandbox, `echo ${quote(said)} >&2; exit 255`));

    expect(oneLine(ada.attempt(hook()).stderr)).toMatch(remedy);
  });
});

withTerminal('on a terminal, a key with a passphrase', () => {
  const LOCKED = `echo 'ada@localhost: Permission denied (publickey).' >&2; exit 255`;

  function lockedKey(typing) {
    const scene = unseenPush('"localhost:$WORLD/remote.git"');
    const prompt = `if (echo Passphrase: >/dev/tty) 2>/dev/null; then ${typing}; else ${LOCKED}; fi`;
    scene.ada.run(withSsh(scene.sandbox, prompt));
    return scene;
  }

  test('is asked for by a manual run, which waits longer than for a server', () => {
    const output = onTerminal(lockedKey('sleep 1.5').ada, 'incoming');

    expect(output).toMatch(/^Passphrase:[^]*Edit theirs/m);
  });

  test('is not asked for again after a wrong answer', () => {
    const output = onTerminal(lockedKey(LOCKED).ada, '');

    expect(output.match(/^Passphrase:/gm)).toHaveLength(1);
    expect(oneLine(output)).toContain('Permission denied (publickey))');
  });

  test('is not asked for by a hook', () => {
    const { ada, hook } = lockedKey('true');
    ada.write('.git/call', hook());

    const { output } = ada.attempt(`script -qec 'bash .git/call' /dev/null`);

    expect(output).toMatch(/^(?![^]*Passphrase:)[^]*ssh-add/);
  });
});

test("a repository of another user's gets Git's own remedy, which works", () => {
  const { ada } = world();
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };

  const { status, stderr } = ada.cli('outgoing --offline', env);
  ada.run(/`(git config .*safe\.directory .*)`/.exec(stderr)[1], env);

  expect([status, ada.cli('outgoing --offline', env).status]).toEqual([2, 0]);
});
