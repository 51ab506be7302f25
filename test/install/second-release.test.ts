// The second release pointed Git at dispatchers of its own. The fixtures are its files: never change them.
import {
  GUARDED,
  hooksRunBy,
  NO_CONFIGURED_HOOKS,
  notingHook,
  packedWorld,
  setFields,
  SHARE,
  tryPushes,
  WITH_PACKAGE,
} from '../support/packed';
import { hint } from '../support/world';

const FIXTURES = '"$PROJECT"/test/install/fixtures/second-release';
const STEP = 'gitpeek-check husky || echo Git hooks were not installed >&2';
const DISPATCHERS = '.git/gitpeek/hooks';
const ON_OLD = { branch: 'old' };

const dispatch = (mark = '') => `sh ${FIXTURES}/install.sh ${mark}`;
const committed = (folder, prepare) => `${setFields({ scripts: { prepare } })}
  ${notingHook(`${folder}/pre-commit`, 'team')}
  for hook in pre-push post-checkout; do sed '$s/$/ (made this file)/' ${FIXTURES}/$hook >${folder}/$hook; done
  chmod +x ${folder}/p*; ${SHARE}`;
const OLD_INSTALL = `node_modules/.bin/husky; ${dispatch('displaced')}`;
const TOOL_HOOK = notingHook(`${DISPATCHERS}/prepare-commit-msg`, 'tool');

const HUSKY_CAME_WITH_US = [
  WITH_PACKAGE,
  `${committed('.husky', STEP)}; ${OLD_INSTALL}; ${notingHook('.git/hooks/commit-msg', 'mine')}
   git worktree add -q ../linked old`,
];
const OWN_HUSKY = [
  WITH_PACKAGE,
  `${committed('.husky', `(${STEP}) && husky`)}; node_modules/.bin/husky; ${dispatch()}`,
];
const GITHOOKS = [
  WITH_PACKAGE,
  `${committed('.githooks', `(${STEP.replace('husky', 'husky ".githooks"')}) && git config core.hooksPath .githooks`)}
   git config core.hooksPath .githooks; ${dispatch()}`,
];

function redirection(clone) {
  return clone.attempt(
    `set +e; git config --local include.path; ls ${DISPATCHERS}; git config core.hooksPath`,
  ).stdout;
}

test('until an install, the dispatchers work with this package, and doctor advises init', () => {
  const scene = packedWorld(HUSKY_CAME_WITH_US);

  expect(tryPushes(scene)).toEqual(GUARDED);
  const diagnosis = scene.ada.run('cli doctor');
  expect(diagnosis).toContain('ℹ version 0.1');
  expect(hint(diagnosis, 'fix')).toMatch(/ init$/);
});

test.each(['prepare', 'cli init'])('%s gives Git back, and every hook still runs', (upgrade) => {
  const scene = packedWorld(HUSKY_CAME_WITH_US);
  const { sandbox, ada } = scene;
  const linked = sandbox.folder('linked');

  ada.run(`${NO_CONFIGURED_HOOKS}; ${TOOL_HOOK}; ${upgrade}`);

  expect(redirection(ada)).toBe('.husky/_\n');
  expect(hooksRunBy(ada, 'prepare; commit more')).toEqual(['mine', 'team', 'tool']);
  expect(hooksRunBy(linked, 'commit more')).toEqual(['mine', 'tool']);
  expect(linked.run('git status --short')).toBe('');
  expect(tryPushes(scene, linked, ON_OLD)).toEqual(GUARDED);
});

test("before the project's own husky, an install leaves another tool's hook to init", () => {
  const { ada } = packedWorld(OWN_HUSKY);

  expect(ada.attempt(`${TOOL_HOOK}; prepare`).stderr).toContain('run `gitpeek-check init`');
  expect(hooksRunBy(ada, 'commit a')).toEqual(['team', 'tool']);

  ada.run('cli init; prepare');
  expect(redirection(ada)).toBe('.husky/_\n');
  expect(hooksRunBy(ada, 'commit b')).toEqual(['team', 'tool']);
});

test.each([
  [
    'added to a dispatcher',
    `perl -pi -e 'print qq(echo tool >>../ran\\n) if $. == 2' ${DISPATCHERS}/post-commit`,
  ],
  [
    'linked',
    `${notingHook('tool.sh', 'tool')}; ln -sf ../../../tool.sh ${DISPATCHERS}/post-commit`,
  ],
  [
    'wrote with a file of its own',
    `${notingHook(`${DISPATCHERS}/tool.d/run`, 'tool')}; printf '#!/bin/sh\\n"\${0%%/*}/tool.d/run"' >${DISPATCHERS}/post-commit`,
  ],
  [
    'wrote under the name of a personal one',
    `${notingHook('.git/hooks/post-commit', 'mine-too')}; ${notingHook(`${DISPATCHERS}/post-commit`, 'tool')}`,
  ],
])('a hook that a tool %s runs once after the upgrade', (_, write) => {
  const { ada } = packedWorld(HUSKY_CAME_WITH_US);

  const ran = hooksRunBy(ada, `${write}; prepare; commit more`);

  expect(ran.filter((label) => label !== 'mine-too')).toEqual(['mine', 'team', 'tool']);
  expect(redirection(ada)).toBe('.husky/_\n');
});

test("init moves the step behind the project's own husky, which then erases nothing", () => {
  const scene = packedWorld(OWN_HUSKY);
  const { ada } = scene;
  expect(ada.attempt(`${NO_CONFIGURED_HOOKS}; prepare`).stderr).toContain('init` to move it');
  expect(tryPushes(scene)).toEqual(GUARDED);

  ada.run('cli init; commit_all; prepare');

  expect(JSON.parse(ada.read('package.json')).scripts.prepare).toBe(`husky && (${STEP})`);
  expect(hooksRunBy(ada, 'commit more')).toEqual(['team']);
  ada.run('git switch -q old');
  expect(tryPushes(scene, ada, ON_OLD)).toEqual(GUARDED);
});

test('a committed hooks folder gets Git back, and the hook of a tool', () => {
  const scene = packedWorld(GITHOOKS);

  expect(hooksRunBy(scene.ada, `${TOOL_HOOK}; prepare; commit more`)).toEqual(['team', 'tool']);
  expect(redirection(scene.ada)).toBe('.githooks\n');
  expect(tryPushes(scene)).toEqual(GUARDED);
});

test('going to a branch that pins the old release, and back, leaves each hook running once', () => {
  const scene = packedWorld(HUSKY_CAME_WITH_US);
  const { sandbox, ada } = scene;
  const linked = sandbox.folder('linked');

  ada.run(`prepare; ${OLD_INSTALL}`);
  expect(hooksRunBy(ada, 'commit a')).toEqual(['mine', 'team']);
  expect(tryPushes(scene)).toEqual(GUARDED);
  // That install has left the stubs of this worktree as they were.
  expect(hooksRunBy(linked, 'commit b')).toEqual(['mine']);
  expect(tryPushes(scene, linked, ON_OLD)).toEqual(GUARDED);

  expect(hooksRunBy(ada, 'prepare; commit c')).toEqual(['mine', 'team']);
  expect(redirection(ada)).toBe('.husky/_\n');
  expect(tryPushes(scene)).toEqual(GUARDED);
});

test('init --dry-run shows the migration, and a refusal leaves the dispatchers', () => {
  const { ada } = packedWorld(HUSKY_CAME_WITH_US);
  const before = redirection(ada);

  expect(ada.run('cli init --dry-run')).toMatch(
    /would unset include.path[^]*would guard every branch/,
  );
  expect(ada.attempt('rm .husky/pre-push; mkdir .husky/pre-push; cli init').status).toBe(2);
  expect(redirection(ada)).toBe(before);
});

describe('uninstall removes the dispatchers, and no more,', () => {
  test.each([
    ['where husky came with us', HUSKY_CAME_WITH_US, 'rm .husky/pre-commit', '', ['mine', 'tool']],
    ['where the project has its own husky', OWN_HUSKY, ':', '.husky/_\n', ['team', 'tool']],
    ['from a committed hooks folder', GITHOOKS, ':', '.githooks\n', ['team', 'tool']],
  ])('%s', (_, install, change, hooksPath, hooks) => {
    const { ada } = packedWorld(install);

    ada.run(`${change}; ${TOOL_HOOK}; git config --add include.path ../theirs; cli uninstall`);

    expect(redirection(ada)).toBe(`../theirs\n${hooksPath}`);
    expect(hooksRunBy(ada, 'commit more')).toEqual(hooks);
    expect(ada.read('package.json')).not.toContain('Git hooks');
    expect(ada.attempt('git push -q').output).toBe('');
  });

  test('after lefthook has installed itself among them', () => {
    const { ada } = packedWorld(OWN_HUSKY);
    ada.write(
      'lefthook.yml',
      'pre-commit:\n  commands:\n    team:\n      run: echo lefthook >>../ran\n',
    );
    ada.run(`rm -r .husky; git config --unset core.hooksPath; ${notingHook('.git/hooks/pre-commit', 'stale')}
      lefthook install --force; cli uninstall`);

    expect(hooksRunBy(ada, 'commit more')).toEqual(['lefthook']);
    expect(ada.run('ls .git/hooks')).toBe('pre-commit\npre-commit.old');
  });
});
