import { onPosix } from '../support/tools';
import { stable, world } from '../support/world';

/** The hook as the releases before the starter installed it. */
const WITHOUT_STARTER = `sed 's/\\[ ! -f "$bin.sh" ] || . "$bin.sh"; //' "$PROJECT/hooks/pre-push" >.git/hooks/pre-push
  if grep -qF bin.sh .git/hooks/pre-push; then exit 1; fi`;

const FROM_A_FORK = `git clone -q --bare ../remote.git ../fork.git; git remote add fork ../fork.git; git fetch -q fork
  main_moves; git fetch -q origin; git merge -q --no-edit origin/main`;

const HUNDRED_AND_ONE = `for n in $(seq 101); do
    printf 'commit refs/heads/login\\ncommitter ada <ada@example.com> %s +0000\\ndata 1\\nx\\n' $((2000000000 + n))
    [ $n != 1 ] || echo 'from refs/heads/login^0'
  done | git fast-import --quiet`;

test.each([
  ['one commit', 'commit more', '', '1 commit by ada, 1 file'],
  [
    'a merge of the base',
    'main_moves; git fetch -q; git merge -q --no-edit origin/main',
    '',
    '1 other commit already published',
  ],
  ['a base on another remote', FROM_A_FORK, 'fork login', '1 other commit already published'],
  ['more commits than it asks for', HUNDRED_AND_ONE, '', '101 commits'],
  ['two refs', 'commit more; git branch -qf main', 'origin main login', 'origin/login: fast'],
  ['a source with spaces', 'commit more', `origin 'HEAD^{/Edit more}:login'`, '1 commit by ada'],
  ['a URL', 'commit more', '"file://$WORLD/remote.git" login', '1 commit by ada'],
  ['a tip that was never fetched', 'bob_pushes; commit more', '--force', 'never on your branch'],
  [
    'a replaced commit',
    'commit one; commit two; git replace --graft HEAD HEAD~2',
    '',
    '2 commits by ada',
  ],
  [
    'a subject and a file that look like its marks',
    'echo x >answered; git add answered; git commit -qm answered; git commit -q --allow-empty --allow-empty-message -m ""',
    '',
    '2 commits by ada, 1 file',
  ],
])('for %s, the report is the same as when Node asks Git', (_, story, args, expected) => {
  const { ada, push } = world();
  ada.run(story);

  const withStarter = push(`--dry-run ${args}`).output;
  ada.run(WITHOUT_STARTER);
  const without = push(`--dry-run ${args}`).output;

  expect(withStarter).toContain(expected);
  expect(stable(withStarter)).toBe(stable(without));
});

test('a clone without any configuration is judged like any other', () => {
  const { ada } = world();
  const before = ada.sha();
  ada.run('commit more; rm .git/config ~/.gitconfig');
  const line = `refs/heads/login ${ada.sha()} refs/heads/login ${before}`;

  const { stderr } = ada.attempt(
    `bin=$PROJECT/dist/gitpeek-check gitpeek_input='${line}'; set -- hook pre-push -- url url; . "$bin.sh"`,
  );

  expect(stderr).toContain('fast-forward, 1 commit by ada, 1 file');
});

test("a shell's options and functions change no verdict and no report", () => {
  const { ada, push } = world();
  ada.write(
    '.git/hooks/pre-push',
    `#!/usr/bin/env bash
     set -euo pipefail; IFS=$'\\n\\t'
     git() { case $1 in log | config) [ "$2" = gitpeek.bin ] || echo hello ;; esac; command git "$@"; }
     ${ada.read('.git/hooks/pre-push')}`,
  );
  ada.run('git switch -qc topic; commit more');

  expect(push('origin topic').landed).toBe(true);
  expect(ada.attempt('commit again; git push origin topic').output).toContain('1 commit by ada');
  ada.run('bob_pushes');
  expect(push('--force origin topic:login').landed).toBe(false);
});

onPosix('where a part of the pipe fails', () => {
  test('a Git that fails half way through the log is asked again', () => {
    const { sandbox, ada } = world();
    ada.run('commit one; commit two');
    const git = ada.run('command -v git');
    sandbox.command(
      'git',
      `case $* in *max-count=100\\ *) ${git} "$@" | head -c 150; exit 1 ;; esac; exec ${git} "$@"`,
    );
    const line = `refs/heads/login ${ada.sha()} refs/heads/login ${ada.sha('HEAD~2')}`;

    const { stderr } = ada.attempt(
      `.git/hooks/pre-push origin "file://$WORLD/remote.git" <<<'${line}'`,
    );

    expect(stderr).toContain('fast-forward, 2 commits by ada, 2 files');
  });

  test('a shell that cannot pass the input on refuses the push', () => {
    const { ada, push } = world();
    const hook = ada.read('.git/hooks/pre-push');
    ada.write(
      '.git/hooks/pre-push',
      `#!/bin/sh\nprintf() { [ $# = 1 ] && command printf "$@"; }\n${hook}`,
    );
    ada.run('bob_pushes; amend');

    expect(push('--force')).toMatchObject({
      landed: false,
      stderr: expect.stringContaining("the hook's input did not reach Node"),
    });
  });

  test('a Node that is not given the input refuses the push, and lets a switch be', () => {
    const { sandbox, ada, push } = world();
    ada.run('bob_pushes; amend');
    sandbox.command('node', `exec ${process.execPath} "$@" </dev/null`);

    expect(push('--force')).toMatchObject({
      landed: false,
      stderr: expect.stringContaining("the hook's input did not reach Node"),
    });
    expect(ada.attempt('git switch -q main')).toMatchObject({ status: 0, output: '' });
  });
});
