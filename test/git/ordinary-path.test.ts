import { world } from '../support/world';

/** Lists the modules that are asked for and the bundles that are read. */
const SPY = `
  const fs = require('fs');
  const note = (text) => fs.appendFileSync(process.env.WORLD + '/seen', text + '\\n');
  const watch = (object, name, describe) => {
    const original = object[name];
    object[name] = function (...args) {
      note(describe(...args));
      return original.apply(this, args);
    };
  };
  watch(fs, 'readFileSync', (path) => 'read ' + String(path).split(/[\\\\/]/).pop());
  watch(require('module').prototype, 'require', (name) => 'module ' + name);`;

test.each([
  ['an ordinary push', 'git push -q --dry-run', ['config', 'log']],
  ['a branch switch', 'git switch -q login', ['config']],
])(
  "%s under init's policy reads one bundle, and Node starts no process",
  (_, command, questions) => {
    const { sandbox, ada } = world({
      guarded: false,
      after: 'node "$PROJECT/dist/gitpeek-check" init --native; commit_all; git fetch -q',
    });
    const home = sandbox.folder('.');
    home.write('spy.cjs', SPY);
    // The first run fills the caches.
    ada.run(command);

    ada.run(command, { NODE_OPTIONS: '--require ../spy.cjs', GIT_TRACE: home.path('trace') });

    const seen = home.read('seen');
    expect(seen).toContain('module node:fs');
    expect(seen).not.toMatch(/module .*(\.cjs|crypto|child_process|tty)/);
    expect(seen.match(/^read .*\.cjs$/gm)).toEqual(['read cli.cjs']);
    const asked = /(?<=built-in: git )(?!push|receive-pack|switch|rev-parse --git-path)[\w-]+/g;
    expect(home.read('trace').match(asked)).toEqual(questions);
  },
);

test('a hook that is sent to another folder goes by the configuration there', () => {
  const { ada, bob } = world();
  ada.run('commit more; git remote rename origin hers');
  const line = `refs/heads/login ${ada.sha()} refs/heads/login ${bob.sha()}`;

  const { stderr } = bob.cli(
    `hook pre-push -C ../ada hers "file://$WORLD/remote.git" <<<'${line}'`,
  );

  expect(stderr).toContain('hers/login: fast-forward, 1 commit by ada');
});

test('a hook explains a configuration that Git cannot read', () => {
  const { ada } = world();
  const line = `refs/heads/login ${ada.sha()} refs/heads/other ${'0'.repeat(40)}`;
  ada.write('.git/config', '[broken');

  expect(ada.cli(`hook pre-push origin url <<<'${line}'`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^gitpeek-check: git \w+ failed: bad config line/),
  });
});
