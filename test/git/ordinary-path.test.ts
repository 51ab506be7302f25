import { world } from '../support/world';

/** Lists, in order, the modules that are asked for, the bundles that are read and the programs that start. */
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
  watch(require('child_process'), 'spawn', (_, [command]) => 'git ' + command);
  watch(fs, 'readFileSync', (path) => 'read ' + String(path).split(/[\\\\/]/).pop());
  watch(require('module').prototype, 'require', (name) => 'module ' + name);`;

test.each([
  ['an ordinary push', 'git push -q --dry-run', ['git log']],
  [
    'a branch switch',
    'git symbolic-ref HEAD refs/heads/main; git reset -q --hard; git switch -q login',
    [],
  ],
])(
  "%s under init's policy starts Git first, reads one bundle, and asks little more",
  (_, command, later) => {
    const { sandbox, ada } = world({
      guarded: false,
      after: 'node "$PROJECT/dist/gitpeek-check" init --native; commit_all; git fetch -q',
    });
    const home = sandbox.folder('.');
    home.write('spy.cjs', SPY);
    // The first run fills the caches.
    ada.run(command);

    ada.run(command, { NODE_OPTIONS: '--require ../spy.cjs' });

    const seen = home.read('seen');
    expect(seen).toContain('module node:child_process');
    expect(seen).not.toMatch(/module .*(\.cjs|crypto)/);
    expect(seen.match(/^git .*|^read .*\.cjs$/gm)).toEqual([
      'git config',
      'read cli.cjs',
      ...later,
    ]);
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
