import { randomBytes } from 'node:crypto';
import { adopt, GUARDED, installedFiles, packedWorld, tryPushes } from '../support/packed';
import { needs } from '../support/tools';

describe('lefthook', () => {
  test('is installed through, and then stops a force push in which no file differs', () => {
    const scene = packedWorld();
    const { ada, push } = scene;
    const config = '# ours\npre-commit:\n  commands:\n    ok:\n      run: "true"';
    ada.write('lefthook.yml', config);
    ada.run('project; npm i -D "$TARBALL"; npx gitpeek-check init; commit_all');

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(push('--force').output).toContain('never on your branch');
    expect(ada.attempt('npx gitpeek-check doctor')).toMatchObject({ status: 0 });
    expect(ada.run('npx gitpeek-check init')).toBe('Nothing to change.');

    ada.run('npx gitpeek-check uninstall');
    expect([ada.read('lefthook.yml'), ada.run('ls -A')]).toEqual([
      config,
      expect.not.stringContaining('.lefthook'),
    ]);
  });

  test('guards a branch from before init', () => {
    const scene = packedWorld();
    scene.ada.write('lefthook.yml', 'pre-commit:\n  commands:\n    ok:\n      run: "true"\n');
    scene.ada.run(
      `commit_all; git push -q origin HEAD:old; ${adopt()}; git switch -q old; rm -r node_modules`,
    );

    expect(tryPushes(scene, scene.ada, { branch: 'old' })).toEqual(GUARDED);
    expect(scene.ada.run('git status --short')).toBe('');
  });

  test('gets the lines to add when it has the hook already, and they work', () => {
    const scene = packedWorld();
    const { ada } = scene;
    ada.write(
      'lefthook.yml',
      'pre-push:\n  commands:\n    a-reader:\n      run: cat >.git/seen\n      use_stdin: true\n',
    );
    const printed = ada.run('npm i -g "$TARBALL"; lefthook install >/dev/null; gitpeek-check init');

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
  const scene = packedWorld();
  const { ada } = scene;
  const { stderr } = ada.attempt(
    'project; npm i -D "$TARBALL"; npm pkg set devDependencies.simple-git-hooks=2; npx gitpeek-check init',
  );

  for (const [, hook, command] of stderr.matchAll(/^ +([a-z-]+): (\. .*)/gm)) {
    ada.write(`.git/hooks/${hook}`, `#!/bin/sh\n${command}\n`, 0o755);
  }

  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(ada.attempt('npx gitpeek-check doctor')).toMatchObject({ status: 0 });
});

needs('pre-commit')('pre-commit', () => {
  const CONFIG = `repos:
  - repo: local
    hooks:
      - { id: mark, name: mark, entry: touch .git/ran, language: system, stages: [push], pass_filenames: false }
`;
  const INSTALL = 'pre-commit install -t pre-push -t post-checkout';

  test.each([
    ['before', `${INSTALL}; npx gitpeek-check init`],
    ['after', `npx gitpeek-check init; ${INSTALL}`],
  ])('installed %s init keeps working, and the guard sees deletions too', (_, order) => {
    const scene = packedWorld();
    const { ada, push } = scene;
    ada.write('.pre-commit-config.yaml', CONFIG);
    ada.run(`project; npm i -D "$TARBALL"; ${order}; commit_all`);

    expect(tryPushes(scene)).toEqual(GUARDED);
    expect(ada.read('.git/ran')).toBe('');
    expect(push('origin :login').landed).toBe(false);
    expect(ada.attempt('npx gitpeek-check doctor')).toMatchObject({ status: 0 });
    expect(ada.run('npx gitpeek-check init')).toBe('Nothing to change.');

    ada.run('npx gitpeek-check uninstall');
    expect(ada.run('ls .git/hooks')).toBe('post-checkout\npre-push');
  });
});

needs('git-lfs')('Git LFS', () => {
  const LFS = 'git lfs install >/dev/null';
  const NPM = 'project; npm i -D "$TARBALL"';

  test.each([
    ['before native hooks', `${LFS}; ${NPM}; npx gitpeek-check init --native`, 'ada'],
    ['before husky', `${LFS}; ${NPM}; npx gitpeek-check init`, 'ada'],
    ['after native hooks', `${NPM}; npx gitpeek-check init --native; ${LFS} --skip-repo`, 'ada'],
    ['after husky', `${NPM}; npx gitpeek-check init; ${LFS} --skip-repo`, 'ada'],
    [
      'by the prepare script',
      `${adopt({ scripts: { prepare: 'git lfs install && echo built' } })}; npm install
       clone carol -b login; cd ../carol; npm install; npm install`,
      'carol',
    ],
    [
      'in a husky hook, which a new worktree does not run,',
      `${LFS} --skip-repo; ${adopt()}; echo 'git lfs pre-push "$@"' >>.husky/pre-push; commit_all
       git switch -q main; git worktree add -q ../linked login`,
      'linked',
    ],
    [
      "in a colleague's clone",
      `${NPM}; npx gitpeek-check init; commit_all; git push -q; clone carol -b login; cd ../carol; ${LFS}; npm install`,
      'carol',
    ],
  ])('set up %s still uploads its objects', (_, setUp, name) => {
    const scene = packedWorld();
    const clone = scene.sandbox.folder(name);
    scene.ada.run(setUp);
    clone.write('video.bin', randomBytes(2000));
    clone.run('git lfs track "*.bin"; commit_all; git push -q');

    const [object] = clone.run('git lfs ls-files --long').split(' ');
    expect(scene.remote.run('find lfs -type f')).toContain(object);
    expect(tryPushes(scene, clone)).toEqual(GUARDED);
  });

  test('leaves a new worktree guarded', () => {
    const scene = packedWorld();
    scene.ada.run(`${LFS}; git lfs track "*.bin"; echo data >a.bin; ${adopt()}
      git worktree add -q -b other ../linked`);

    expect(tryPushes(scene, scene.sandbox.folder('linked'))).toEqual(GUARDED);
  });

  test('gets its script back from uninstall', () => {
    const { ada } = packedWorld();
    const scripts = { prepare: 'npm run lfs', lfs: 'git lfs install --local' };

    ada.run(`${adopt({ scripts })}; npm install; npx gitpeek-check uninstall`);

    expect(JSON.parse(ada.read('package.json')).scripts).toEqual(scripts);
  });

  test('gets its hooks back from uninstall', () => {
    const { ada } = packedWorld();
    ada.run(`${LFS}; npm i -g "$TARBALL"; touch .gitpeek.yml; echo .gitpeek.local.yml >.gitignore`);
    const before = installedFiles(ada);

    ada.run('gitpeek-check init; gitpeek-check uninstall');

    expect(installedFiles(ada)).toBe(before);
  });
});
