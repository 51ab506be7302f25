import { randomBytes } from 'node:crypto';
import {
  adopt,
  GUARDED,
  INIT,
  installedFiles,
  packedWorld,
  setFields,
  tryPushes,
  WITH_GLOBAL_PACKAGE,
  WITH_PACKAGE,
} from '../support/packed';
import { needs } from '../support/tools';

describe('lefthook', () => {
  test('is installed through, and then stops a force push in which no file differs', () => {
    const scene = packedWorld(WITH_PACKAGE);
    const { ada, push } = scene;
    const config = '# ours\npre-commit:\n  commands:\n    ok:\n      run: "true"';
    ada.write('lefthook.yml', config);
    ada.run('cli init; commit_all');

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(push('--force').output).toContain('never on your branch');
    expect(ada.attempt('cli doctor')).toMatchObject({ status: 0 });
    expect(ada.run('cli init')).toBe('Nothing to change.');

    ada.run('cli uninstall');
    expect([ada.read('lefthook.yml'), ada.run('ls -A')]).toEqual([
      config,
      expect.not.stringContaining('.lefthook'),
    ]);
  });

  test('guards a branch from before init', () => {
    const scene = packedWorld(WITH_PACKAGE);
    scene.ada.write('lefthook.yml', 'pre-commit:\n  commands:\n    ok:\n      run: "true"\n');
    scene.ada.run(
      `git add lefthook.yml; git commit -qm Lefthook; git push -q origin HEAD:old
       ${INIT}; git switch -q old; rm -r node_modules`,
    );

    expect(tryPushes(scene, scene.ada, { branch: 'old' })).toEqual(GUARDED);
    expect(scene.ada.run('git status --short')).toBe('');
  });

  test('gets the lines to add when it has the hook already, and they work', () => {
    const scene = packedWorld(WITH_GLOBAL_PACKAGE);
    const { ada } = scene;
    ada.write(
      'lefthook.yml',
      'pre-push:\n  commands:\n    a-reader:\n      run: cat >.git/seen\n      use_stdin: true\n',
    );
    const printed = ada.run('lefthook install >/dev/null; gitpeek-check init');

    ada.write(
      'lefthook.yml',
      `${ada.read('lefthook.yml')}${printed.match(/^ {2}.*\n/gm).join('')}`,
    );
    ada.run('lefthook install; commit_all');

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(ada.read('.git/seen')).toContain('refs/heads/login');
    expect(ada.attempt('gitpeek-check doctor')).toMatchObject({ status: 0 });
  });
});

test('a manager that init cannot edit gets commands that work as hooks', () => {
  const scene = packedWorld(WITH_PACKAGE);
  const { ada } = scene;
  const { stderr } = ada.attempt(
    `${setFields({ dependencies: { 'simple-git-hooks': '2' } })}; cli init`,
  );

  for (const [, hook, command] of stderr.matchAll(/^ +([a-z-]+): (\. .*)/gm)) {
    ada.write(`.git/hooks/${hook}`, `#!/bin/sh\n${command}\n`, 0o755);
  }

  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(ada.attempt('cli doctor')).toMatchObject({ status: 0 });
});

needs('pre-commit')('pre-commit', () => {
  const CONFIG = `repos:
  - repo: local
    hooks:
      - { id: mark, name: mark, entry: touch .git/ran, language: system, stages: [push], pass_filenames: false }
`;
  const INSTALL = 'pre-commit install -t pre-push -t post-checkout';

  test.each([
    ['before', `${INSTALL}; cli init`],
    ['after', `cli init; ${INSTALL}`],
  ])('installed %s init keeps working, and the guard sees deletions too', (_, order) => {
    const scene = packedWorld(WITH_PACKAGE);
    const { ada, push } = scene;
    ada.write('.pre-commit-config.yaml', CONFIG);
    ada.run(`${order}; commit_all`);

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(ada.read('.git/ran')).toBe('');
    expect(push('origin :login').landed).toBe(false);
    expect(ada.attempt('cli doctor')).toMatchObject({ status: 0 });
    expect(ada.run('cli init')).toBe('Nothing to change.');

    ada.run('cli uninstall');
    expect(ada.run('ls .git/hooks')).toBe('post-checkout\npre-push');
  });
});

needs('git-lfs')('Git LFS', () => {
  const LFS = 'git lfs install >/dev/null';

  test.each([
    ['before native hooks', `${LFS}; cli init --native`, 'ada'],
    ['before husky', `${LFS}; cli init`, 'ada'],
    ['after native hooks', `cli init --native; ${LFS} --skip-repo`, 'ada'],
    ['after husky', `cli init; ${LFS} --skip-repo`, 'ada'],
    [
      'by the prepare script',
      `${setFields({ scripts: { prepare: 'git lfs install && echo built' } })}; ${INIT}; prepare
       clone carol -b login; cd ../carol; install_packages; prepare`,
      'carol',
    ],
    [
      'in a husky hook, which a new worktree does not run,',
      `${LFS} --skip-repo; ${INIT}; echo 'git lfs pre-push "$@"' >>.husky/pre-push; commit_all
       git switch -q main; git worktree add -q ../linked login`,
      'linked',
    ],
    [
      "in a colleague's clone",
      `cli init; commit_all; git push -q; clone carol -b login; cd ../carol; ${LFS}; install_packages`,
      'carol',
    ],
  ])('set up %s still uploads its objects', (_, setUp, name) => {
    const scene = packedWorld(WITH_PACKAGE);
    const clone = scene.sandbox.folder(name);
    scene.ada.run(setUp);
    clone.write('video.bin', randomBytes(2000));
    clone.run('git lfs track "*.bin"; commit_all; git push -q');

    const [object] = clone.run('git lfs ls-files --long').split(' ');
    expect(scene.remote.run('find lfs -type f')).toContain(object);
    expect(tryPushes(scene, clone)).toEqual(GUARDED);
  });

  test('leaves a new worktree guarded', () => {
    const scene = packedWorld(WITH_PACKAGE);
    scene.ada.run(`${LFS}; git lfs track "*.bin"; echo data >a.bin; ${INIT}
      git lfs push --all origin; git worktree add -q -b other ../linked`);

    expect(tryPushes(scene, scene.sandbox.folder('linked'))).toEqual(GUARDED);
    expect(scene.ada.read('../linked/.husky/_/pre-push')).toMatch(
      /gitpeek-check[^]*git lfs pre-push/,
    );
    expect(scene.sandbox.folder('linked').run('git status --short')).toBe('');
  });

  test('gets its script back from uninstall', () => {
    const scripts = { prepare: 'npm run lfs', lfs: 'git lfs install --local' };
    const { ada } = packedWorld(adopt({ scripts }));

    ada.run(`prepare; cli uninstall`);

    expect(JSON.parse(ada.read('package.json')).scripts).toEqual(scripts);
  });

  test('gets its hooks back from uninstall', () => {
    const { ada } = packedWorld(WITH_GLOBAL_PACKAGE);
    ada.run(`${LFS}; touch .gitpeek.yml; echo .gitpeek.local.yml >.gitignore`);
    const before = installedFiles(ada);

    ada.run('gitpeek-check init; gitpeek-check uninstall');

    expect(installedFiles(ada)).toBe(before);
  });
});
