import { version } from '../../package.json';
import { COMMANDS } from '../../src/cli/commands';
import { Sandbox } from '../support/sandbox';
import { world } from '../support/world';

test.each([
  ['chekc', 'unknown command "chekc". Did you mean "check"?'],
  ['constructor', 'unknown command "constructor"'],
  ['--jsno', 'unknown option --jsno. Did you mean "--json"?'],
  ['check --native', 'unknown option --native'],
  ['--format yaml', '--format must be text, json or markdown, not "yaml"'],
  ['--json --format markdown', '--json and --format markdown cannot be used together'],
  ['--offline --fetch', '--offline and --fetch cannot be used together'],
  ['--config', '--config needs a value'],
  ['--strict=yes', '--strict takes no value'],
  ['--color=blue', '--color must be auto, always or never'],
  ['-C nowhere', 'cannot change to nowhere'],
  ['allow', 'allow needs <sha>'],
  ['rescue now', 'unexpected argument "now"'],
  ['hook pre-commit', 'there is no hook "pre-commit"'],
  ['hook pre-push', 'hook pre-push needs <remote> <url>'],
  ['hook pre-push origin url --fetch', 'it would renew the lease'],
])('`%s` exits 2 and names the cause', (args, cause) => {
  expect(new Sandbox().folder('.').cli(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('help and version need no repository', () => {
  const nowhere = new Sandbox().folder('.');

  expect(nowhere.cli('--version').stdout).toBe(`${version}\n`);
  expect(nowhere.cli('--help').stdout).toMatch(
    /Commands:[^]*rescue[^]*Checks:[^]*force-push-lease/,
  );
  expect(nowhere.cli('help init').stdout).toContain('--native');
});

test('all help fits 80 columns', () => {
  const help = new Sandbox()
    .folder('.')
    .run(
      `for name in '' ${Object.keys(COMMANDS).join(' ')}; do node "$PROJECT/dist/gitpeek-check" $name --help; done`,
    );

  expect(help.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test('colour follows the flags first, then the environment', () => {
  const { ada } = world();
  const colored = (args, env = {}) => ada.cli(`--offline ${args}`, env).stdout.includes('\x1b[');

  expect([
    colored('--color'),
    colored('', { FORCE_COLOR: '1' }),
    colored('--color=always', { NO_COLOR: '1' }),
  ]).toEqual([true, true, true]);
  expect([
    colored(''),
    colored('--no-color', { FORCE_COLOR: '1' }),
    colored('', { FORCE_COLOR: '0' }),
  ]).toEqual([false, false, false]);
});

test("-C works from another repository's hook, and from a subfolder", () => {
  const { ada, bob } = world();
  ada.run('mkdir deep; commit deep/file; commit top');

  const { findings } = bob.json('-C ../ada/deep check', { GIT_DIR: bob.path('.git') });

  expect(findings[0].message).toBe('origin/login: fast-forward, 2 commits by ada, 2 files');
});

test('text from commits stays text in every format', () => {
  const { ada } = world();
  const subject = '\x1b[2J\u202e ##[error]x <img src=x> [a](b) @team | `c`';
  ada.write('.git/message', subject);
  ada.run(
    `git commit -q --allow-empty -F .git/message --author=$'::error::\\e[1m <e@example.com>'`,
  );

  const [text, json, markdown] = ['text', 'json', 'markdown'].map(
    (format) => ada.cli(`--format ${format}`).stdout,
  );

  for (const active of ['\x1b', '\u202e', '##[']) {
    expect(text + json + markdown).not.toContain(active);
  }
  expect(markdown).not.toMatch(/<img|\[a\]\(b\)|@team|`c`/);
  expect(JSON.parse(json).findings[0].commits[0].subject).toBe(subject);
});

test('credentials in a URL are never printed', () => {
  const { ada, bob } = world();
  ada.run('bob_pushes');
  const url = 'unknown://ada:s3cret@localhost/repo.git';
  const line = `refs/heads/login ${ada.sha()} refs/heads/login ${bob.sha()}`;

  const { status, output } = ada.cli(`hook pre-push ${url} ${url} <<<'${line}'`);

  expect(status).toBe(1);
  expect(output).toContain('login on unknown://localhost/repo.git');
  expect(output).not.toContain('s3cret');
});
