// Nothing that worked stops working because the guard is there.
import { existsSync } from 'node:fs';
import {
  adopt,
  GUARDED,
  hooksRunBy,
  INIT,
  NO_CONFIGURED_HOOKS,
  notingHook,
  packedWorld,
  setFields,
  SHARE,
  tryPushes,
  WITH_HUSKY,
  WITH_PACKAGE,
} from '../support/packed';
import { hint } from '../support/world';

const CAROL = 'clone carol -b login; cd ../carol; install_packages';
const TEAM_HOOK = `${notingHook('.husky/pre-commit', 'team')}; ${SHARE}`;

test("Git answers as with husky alone, and its configuration does not name the clone's place", () => {
  const { sandbox, ada } = packedWorld(WITH_HUSKY, INIT);
  ada.run(CAROL);

  for (const clone of [ada, sandbox.folder('carol')]) {
    expect(clone.run('git config core.hooksPath; git rev-parse --git-path hooks')).toBe(
      '.husky/_\n.husky/_',
    );
    expect(clone.read('.git/config')).not.toMatch(/include|\/(ada|carol)\b/);
  }
});

test("the project's script can set an include.path", () => {
  const scripts = { prepare: 'git config include.path ../shared.config' };
  const { ada } = packedWorld(adopt({ scripts }));
  ada.write('shared.config', '[alias]\nteam = !echo shared\n');

  expect(ada.run('prepare; prepare; git team')).toBe('shared');
});

test('a worktree that is added where a container mounts the clone switches nothing off', () => {
  const scene = packedWorld(adopt(), TEAM_HOOK);
  scene.ada.run('mv ../ada ../mounted; git worktree add -q ../linked old; mv ../mounted ../ada');

  expect(hooksRunBy(scene.ada, 'commit more')).toEqual(['team']);
  expect(tryPushes(scene)).toEqual(GUARDED);
});

test("uninstall in a copy of the clone leaves the original's worktrees guarded", () => {
  const { ada } = packedWorld(adopt());

  ada.run('git worktree add -q ../linked old; cp -RP . ../copy; cd ../copy; cli uninstall');

  expect(ada.read('../linked/.husky/_/pre-push')).toContain('gitpeek_check');
});

describe("where husky came with us, the hooks of a colleague's global core.hooksPath", () => {
  const COMPANY = `mkdir ../company; echo 'echo "scanned $*" $(wc -l) >>"$WORLD/ran"; test ! -f veto' >../company/scan
    for hook in pre-commit pre-push post-index-change; do
      printf '#!/bin/sh\\nset -- %s $#\\n. "$(git config --type=path core.hooksPath)/scan"\\n' $hook >../company/$hook
    done; chmod +x ../company/p*`;
  const GLOBAL = "git config --global core.hooksPath '~/company'";
  const colleague = () => {
    const scene = packedWorld(adopt(), TEAM_HOOK, `${COMPANY}; ${GLOBAL}; ${CAROL}`);
    return { ...scene, carol: scene.sandbox.folder('carol') };
  };

  test('keep their arguments, input, files and veto, and those that Git did not run stay off', () => {
    const { carol, ...scene } = colleague();
    carol.run(notingHook('.git/hooks/pre-commit', 'stale'));

    expect(new Set(hooksRunBy(carol, 'commit more; git push -q'))).toEqual(
      new Set([
        'scanned post-index-change 2 0',
        'scanned pre-commit 0 0',
        'scanned pre-push 2 1',
        'team',
      ]),
    );
    scene.bob.run('git config core.hooksPath none');
    expect(tryPushes(scene, carol)).toEqual(GUARDED);
    expect(carol.attempt('touch veto; HUSKY=0 commit secret').status).toBe(1);
  });

  test('run in a new worktree', () => {
    const { carol } = colleague();
    carol.run('git worktree add -q ../linked old');

    expect(hooksRunBy(carol, 'cd ../linked; commit more')).toContain('scanned pre-commit 0 0');
  });

  test("may call the clone's hooks in turn", () => {
    const { carol } = colleague();
    carol.run(`echo '"$(git config --local core.hooksPath)/pre-commit"' >>../company/pre-commit`);

    const ran = hooksRunBy(carol, 'git commit -q --allow-empty -m Empty');

    expect(ran.filter((label) => label.includes('pre-commit'))).toHaveLength(1);
  });

  test('are missed by doctor if the setting comes after the install, and its fix works', () => {
    const { ada } = packedWorld(adopt());
    ada.run(`${notingHook('../company/pre-commit', 'company')}; ${GLOBAL}`);

    ada.run(hint(ada.cli('doctor').stdout, 'fix').replace('npx gitpeek-check', 'cli'));

    expect(hooksRunBy(ada, 'commit more')).toEqual(['company']);
  });
});

describe('a hook that a tool writes where Git says hooks go', () => {
  const PATH = '"$(git rev-parse --git-path hooks)/prepare-commit-msg"';

  test.each([
    ['in sh', notingHook(PATH, 'tool')],
    ['as a link', `${notingHook('tool.sh', 'tool')}; ln -sf ../../tool.sh ${PATH}`],
    ['at the end of the file', `echo 'echo tool >>"$WORLD/ran"' >>${PATH}`],
  ])('%s outlasts an install, init and uninstall', (_, write) => {
    const { ada } = packedWorld(adopt());
    const before = ada.run(`${write}; cat ${PATH}`);

    expect(hooksRunBy(ada, 'prepare; cli init; commit a')).toEqual(['tool']);
    expect(ada.run(`cat ${PATH}`)).toBe(before);
    expect(hooksRunBy(ada, 'cli uninstall; commit b')).toEqual(['tool']);
    expect(existsSync(ada.path('.husky'))).toBe(false);
  });

  test("shares its place with the guard and the team's hook after the next install", () => {
    const scene = packedWorld(adopt(), TEAM_HOOK, NO_CONFIGURED_HOOKS);
    const { ada } = scene;
    ada.run(
      `${notingHook('.husky/_/pre-commit', 'tool')}; ${notingHook('.husky/_/pre-push', 'pushed')}; prepare`,
    );

    expect(hooksRunBy(ada, 'commit more; git push -q')).toEqual(['pushed', 'team', 'tool']);
    expect(tryPushes(scene)).toEqual(GUARDED);
  });
});

test('a tool may copy the hooks and point Git there, and each still runs once', () => {
  const scene = packedWorld(adopt(), NO_CONFIGURED_HOOKS);
  const { ada } = scene;
  ada.run(`${notingHook('.git/hooks/pre-commit', 'mine')}; mkdir -p .tool/hooks; cp -p .husky/_/* .tool/hooks
    echo 'echo tool >>"$WORLD/ran"' >>.tool/hooks/pre-commit; git config core.hooksPath .tool/hooks`);

  for (const step of ['commit a', 'prepare; commit b']) {
    expect(hooksRunBy(ada, step)).toEqual(['mine', 'tool']);
    expect(tryPushes(scene)).toEqual(GUARDED);
  }
});

test('a team can leave husky for lefthook, and later drop the guard', () => {
  const scene = packedWorld(adopt(), NO_CONFIGURED_HOOKS);
  const { ada } = scene;
  ada.write('lefthook.yml', 'pre-commit:\n  commands:\n    team:\n      run: echo team >>../ran\n');
  ada.run('rm -r .husky; git config --unset core.hooksPath; lefthook install; prepare; commit_all');

  expect(ada.attempt('git config core.hooksPath; ls -d .husky').stdout).toBe('');
  expect(tryPushes(scene)).toEqual(GUARDED);
  ada.run('cli init; commit_all');
  expect(tryPushes(scene)).toEqual(GUARDED);
  expect(hooksRunBy(ada, 'cli uninstall; commit more')).toEqual(['team']);
  expect(ada.read('package.json')).not.toContain('prepare');
});

test("every hook of a committed folder runs in a colleague's clone, and finds its own files", () => {
  const prepare = 'git config core.hooksPath .githooks';
  const scene = packedWorld(WITH_PACKAGE);
  const carol = scene.sandbox.folder('carol');
  for (const hook of ['pre-commit', 'reference-transaction', 'post-index-change']) {
    const script = `#!/bin/sh\nhook=${hook}\n. "$(git config core.hooksPath)/common.sh"\n`;
    scene.ada.write(`.githooks/${hook}`, script, 0o755);
  }
  scene.ada.write('.githooks/common.sh', 'echo $hook >>"$WORLD/ran"\n');
  scene.ada.run(`${setFields({ scripts: { prepare } })}; ${prepare}; ${INIT}; ${CAROL}`);

  expect(new Set(hooksRunBy(carol, 'commit more'))).toEqual(
    new Set(['post-index-change', 'pre-commit', 'reference-transaction']),
  );
  expect(tryPushes(scene, carol)).toEqual(GUARDED);
  expect(existsSync(carol.path('.husky'))).toBe(false);
});

test('an install leaves stubs that are committed as they are', () => {
  const { ada } = packedWorld(WITH_HUSKY, INIT);
  ada.run('node_modules/.bin/husky; git add -f .husky/_; commit_all');

  expect(ada.run('prepare; git status --short')).toBe('');
});
