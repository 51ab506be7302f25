import {
  GUARDED,
  installedFiles,
  packedWorld,
  tryPushes,
  WITH_GLOBAL_PACKAGE,
} from '../support/packed';
import { onPosix } from '../support/tools';
import { world } from '../support/world';

/** So that init has only the hooks to see to. */
const HAS_POLICY = 'touch .gitpeek.yml; echo .gitpeek.local.yml >.gitignore; commit_all';

onPosix('an existing pre-push hook', () => {
  const record = 'cat >"$WORLD/seen"; echo "$1" >>"$WORLD/seen"';
  const install = (content) => (ada) => ada.write('.git/hooks/pre-push', content, 0o750);

  test.each([
    ['that ends in exit', install(`#!/bin/sh\n${record}\ntest ! -f .git/veto\nexit $?\n`)],
    [
      'that ends in exec, with no newline',
      install(`#!/usr/bin/env bash\nset -euo pipefail\n${record}\nexec test ! -f .git/veto`),
    ],
    [
      'with no first line, and legacy bytes',
      install(Buffer.from(`# café\n${record}\ntest ! -f .git/veto\n`, 'latin1')),
    ],
    [
      'in JavaScript',
      install(`#!/usr/bin/env node
        const fs = require('fs');
        fs.writeFileSync(process.env.WORLD + '/seen', fs.readFileSync(0) + process.argv[2] + '\\n');
        process.exit(fs.existsSync('.git/veto') ? 3 : 0);`),
    ],
    [
      'that is a link to a script which goes by its name and its neighbours',
      (ada) => {
        ada.write(
          '.git/hooks/dispatch',
          '#!/bin/sh\nexec sh "$(dirname "$0")/$(basename "$0").d/job" "$@"\n',
          0o755,
        );
        ada.write('.git/hooks/pre-push.d/job', `${record}\ntest ! -f .git/veto\n`);
        ada.run('ln -s dispatch .git/hooks/pre-push');
      },
    ],
  ])('%s keeps its input and its veto, and comes back byte for byte', (_, setUp) => {
    const scene = packedWorld(WITH_GLOBAL_PACKAGE, HAS_POLICY);
    const { ada, push } = scene;
    setUp(ada);
    const before = installedFiles(ada);
    ada.run('gitpeek-check init');
    expect(ada.run('gitpeek-check init')).toBe('Nothing to change.');

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(ada.read('../seen')).toMatch(/^HEAD \w+ refs\/heads\/login \w+\norigin\n$/);
    ada.run('touch .git/veto');
    expect(push('origin HEAD:refs/heads/new').landed).toBe(false);

    ada.run('gitpeek-check uninstall; rm harmless-*');
    expect(installedFiles(ada)).toBe(before);
  });

  test('that is switched off stays off', () => {
    const scene = world({ guarded: false });
    scene.ada.write('.git/hooks/pre-push', '#!/bin/sh\nexit 1\n', 0o644);
    scene.ada.cli('init');

    expect(tryPushes(scene)).toEqual(GUARDED);
  });
});

test('lines added to our hook survive init and uninstall', () => {
  const { ada } = world({ guarded: false });
  ada.cli('init');
  ada.run('echo "echo mine" >>.git/hooks/pre-push');

  ada.cli('init');
  ada.cli('uninstall');

  expect(ada.read('.git/hooks/pre-push')).toBe('#!/bin/sh\necho mine\n');
});

test('a hooks folder of the project is used as it is, and holds no path of this machine', () => {
  const scene = world({ guarded: false });
  const { ada } = scene;
  ada.run('git config core.hooksPath .githooks; echo {} >package.json');
  ada.cli('init');

  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(ada.read('package.json')).toBe('{}\n');
  expect(ada.attempt('grep -rF "$PROJECT" .githooks .gitpeek.yml').stdout).toBe('');
});

test('a shared hooks folder is written to, and cleaned, only when asked', () => {
  const scene = world({ guarded: false });
  const { ada } = scene;
  ada.run('mkdir ~/hooks; git config --global core.hooksPath "~/hooks"');

  expect(ada.cli('init')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--shared-hooks'),
  });
  expect(ada.run('ls ~/hooks')).toBe('');

  ada.cli('init --shared-hooks');
  expect(ada.attempt('bob "commit a; git push -q"').output).toContain('[commits-to-push]');
  ada.cli('uninstall');
  expect(ada.attempt('bob "commit b; git push -q"').output).toContain('[commits-to-push]');
  ada.cli('uninstall --shared-hooks');
  expect(ada.run('ls ~/hooks')).toBe('');
});

test.each([
  [
    'tabs and CRLF',
    '{\r\n\t"name": "a",\r\n\t"files": ["x"]\r\n}\r\n',
    '{\r\n\t"name": "a",\r\n\t"files": ["x"],\r\n\t"scripts": {\r\n\t\t"prepare": $\r\n\t}\r\n}\r\n',
  ],
  [
    'four spaces and a mark',
    '\uFEFF{\n    "scripts": {\n        "é": "1"\n    }\n}',
    '\uFEFF{\n    "scripts": {\n        "é": "1",\n        "prepare": $\n    }\n}',
  ],
  [
    'inline scripts',
    '{\n  "scripts": { "a": "1" }\n}\n',
    '{\n  "scripts": { "a": "1", "prepare": $ }\n}\n',
  ],
  ['one line', '{"name":"a"}', '{"name":"a","scripts": {"prepare":$}}'],
])('package.json keeps %s', (_, before, after) => {
  const { ada } = world({ guarded: false });
  ada.write('package.json', before);

  ada.cli('init');
  expect(ada.read('package.json').replace(/"gitpeek-check husky.*?"/, '$')).toBe(after);

  ada.cli('uninstall');
  expect(ada.read('package.json')).toBe(before);
});

onPosix('init stops before it changes anything when', () => {
  test.each([
    ['the hooks folder is read-only', 'chmod a-w .git/hooks', '.git/hooks is not writable'],
    [
      'the second hook is read-only',
      'printf "#!/bin/sh\\n" >.git/hooks/post-checkout; chmod 555 .git/hooks/post-checkout',
      'post-checkout is not writable',
    ],
    ['a hook is a folder', 'mkdir .git/hooks/post-checkout', 'is a folder, not a hook'],
    ['a hook has CRLF', 'printf "#!/bin/sh\\r\\n" >.git/hooks/pre-push', 'has CRLF line endings'],
    [
      'a block has lost its end',
      'guard; sed "/<<</d" "$PROJECT/hooks/post-checkout" >.git/hooks/post-checkout',
      'has lost a mark',
    ],
    ['hooks are switched off', 'git config core.hooksPath /dev/null', '/dev/null'],
    [
      'the hooks folder links to a shared one',
      'mkdir ../shared; rmdir .git/hooks; ln -s ../../shared .git/hooks',
      'other repositories may use',
    ],
    ['package.json is broken', 'echo { >package.json', 'package.json'],
    ['.husky is a file', 'project; touch .husky', '.husky is not a folder'],
    [
      'another manager would erase the hooks',
      `project '"devDependencies": {"simple-git-hooks": "2"}'`,
      'simple-git-hooks manages the hooks',
    ],
  ])('%s', (_, setUp, cause) => {
    const { ada } = world({ guarded: false });
    ada.run(setUp);
    const before = installedFiles(ada);

    expect(ada.cli('init')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
    expect(installedFiles(ada)).toBe(before);
    ada.run('chmod u+w .git/hooks');
  });
});
