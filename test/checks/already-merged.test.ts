import { hint, world } from '../support/world';

const SQUASH = 'git merge -q --squash login; git commit -qm Login';
const MERGE = 'git merge -q --no-edit login';
const REBASE = 'git cherry-pick ..login';
const merged = (how) => `main_moves 'commit trunk; ${how}'; git fetch -q`;
const FAST_FORWARDED = `main_moves 'git merge -q login'; git fetch -q`;
const PUSH = 'git push -q --no-verify';
const PRUNE = `bob 'git push -q origin :login'; git fetch -q --prune`;
const NEW_BRANCH = 'git -c core.hooksPath=none switch -qc';

function expectOnlyLateCommitsAfter(command, ada) {
  ada.run(command, { HUSKY: '0' });
  expect(ada.run('git branch --show-current; git log --format=%s origin/main..')).toMatch(
    /^login-\w+\nEdit later\nEdit late$/,
  );
  expect(ada.run('git rev-parse HEAD~2; git diff --name-only origin/main')).toBe(
    `${ada.sha('origin/main')}\nlate\nlater`,
  );
}

test.each([
  ['a merge', merged(MERGE)],
  ['a fast-forward', FAST_FORWARDED],
  ['a squash', merged(SQUASH)],
  ['a rebase', merged(REBASE)],
  ['a squash whose lines were changed since', merged(`${SQUASH}; edit form s/form/other/`)],
  ['a rebase whose lines were changed since', merged(`${REBASE}; edit form s/f/F/`)],
  ['a squash whose file was renamed since', merged(`${SQUASH}; git mv form x; git commit -qm Mv`)],
  ['a squash that deleted the branch', [merged(SQUASH), `bob 'git push -q origin :login'`]],
  ['a squash and a prune', [merged(SQUASH), PRUNE]],
  ['a merge and a prune', [merged(MERGE), PRUNE]],
  ['a merge that I rebased onto', [merged(REBASE), 'git rebase -q origin/main']],
  ['a squash that I merged back', [merged(SQUASH), 'git merge -q --no-edit origin/main']],
  [
    'a squash that was reverted and applied again',
    merged(`${SQUASH}; git revert --no-edit HEAD; git revert --no-edit HEAD`),
  ],
])('after %s, the hint leaves just the new commits on the base', (_, after) => {
  const { ada, push } = world({ after });
  ada.run('commit late; commit later');

  const { landed, output } = push('--force');

  expect(landed).toBe(true);
  expect(output).toMatch(/has already taken the work of (origin\/)?login .* not 2 later commits/);
  expectOnlyLateCommitsAfter(hint(output, 'move them'), ada);
});

test.each([
  ['both are pushed after a squash', merged(SQUASH), `commit late; commit later; ${PUSH}`],
  ['one is pushed after a merge', merged(MERGE), `commit late; ${PUSH}; commit later`],
  ['each is pushed after a rebase', merged(REBASE), `commit late; ${PUSH}; commit later; ${PUSH}`],
  ['they are pushed after a fast-forward', FAST_FORWARDED, `commit late; commit later; ${PUSH}`],
  [
    'they are pushed with a merge of the base',
    merged(SQUASH),
    `commit late; git merge -q --no-edit origin/main; commit later; ${PUSH}`,
  ],
  ['a colleague pushed one', merged(SQUASH), 'bob_pushes late; git pull -q; commit later'],
  ['the branch is pruned', [merged(SQUASH), PRUNE], 'commit late; commit later'],
  [
    'it is pruned and has no upstream',
    [merged(SQUASH), PRUNE],
    'git branch --unset-upstream; commit late; commit later',
  ],
  ['they revive a pruned branch', [merged(SQUASH), PRUNE], `commit late; commit later; ${PUSH}`],
])('a manual run finds the late commits when %s', (_, after, script) => {
  const { ada } = world({ after });
  ada.run(script);

  const [{ commits, hints }] = ada.findings('already-merged');

  expect(commits.map(({ subject }) => subject)).toEqual(['Edit later', 'Edit late']);
  expectOnlyLateCommitsAfter(hints[0], ada);
});

const TOPIC = `${NEW_BRANCH} topic main; ${PUSH} -u origin topic`;
const MAIN_MOVES = 'main_moves; git fetch -q';
const UNDO_BY_HAND = 'git rm -q form session; git commit -qm "Not yet"';

test.each([
  ['is not merged', MAIN_MOVES],
  ['is merged in part', merged('git cherry-pick login~1')],
  ['has files that the base changed otherwise', merged('commit form x; commit session x')],
  ['starts at the base', TOPIC],
  ['starts at a base that has moved on', [TOPIC, MAIN_MOVES]],
  [
    'has only an empty commit',
    [TOPIC, `git commit -q --allow-empty -m Open; ${PUSH}; ${MAIN_MOVES}`],
  ],
  ['is long-lived', [merged(SQUASH), `${NEW_BRANCH} release/1; ${PUSH} -u origin HEAD`]],
  [
    'is protected',
    [merged(SQUASH), `echo 'checks: {protected-refs: {branches: login}}' >.gitpeek.yml`],
  ],
  ['was squashed and reverted', merged(`${SQUASH}; git revert --no-edit HEAD`)],
  ['was merged and reverted', merged(`${MERGE}; git revert --no-edit -m1 HEAD`)],
  ['was rebased and undone by hand', merged(`${REBASE}; ${UNDO_BY_HAND}`)],
  ['was fast-forwarded and undone', [FAST_FORWARDED, merged(UNDO_BY_HAND)]],
  [
    'was reverted, in lines that have changed since',
    merged(`${SQUASH}; git revert --no-edit HEAD; commit form other`),
  ],
])('a push is silent for a branch that %s', (_, after) => {
  const { ada, push } = world({ after });
  ada.run('commit late');

  expect(push('').output).toMatch(/^(?![^]*already-merged)[^]*fast-forward/);
});

test.each([
  ['has nothing new', merged(SQUASH), ':'],
  ['is pruned, and has nothing new', [merged(SQUASH), PRUNE], ':'],
  ['is pruned, and was never merged', MAIN_MOVES, `${PRUNE}; commit late`],
  ['is merged in part', merged('git cherry-pick login~1'), ':'],
  [
    'had a pushed commit picked while it went on',
    `commit more; ${PUSH}`,
    `GIT_COMMITTER_DATE='${Math.floor(Date.now() / 1000) + 3600} +0000' ${merged(REBASE)}`,
  ],
  [
    'is stacked on a merged one',
    merged(SQUASH),
    `${NEW_BRANCH} child; commit late; ${PUSH} -u origin child`,
  ],
  [
    'starts with a commit picked from the base',
    MAIN_MOVES,
    `${NEW_BRANCH} topic main; GIT_COMMITTER_NAME=other git cherry-pick origin/main; commit late; ${PUSH} -u origin topic`,
  ],
  [
    'is pruned, and started again from the base',
    [merged(MERGE), PRUNE],
    'git merge -q origin/main; commit late',
  ],
  [
    'has had its late commit merged as well',
    merged(SQUASH),
    `commit late; ${PUSH}; bob 'git pull -q'; main_moves 'git cherry-pick login'`,
  ],
])('a manual run is silent for a branch that %s', (_, after, script) => {
  const { ada } = world({ after });
  ada.run(script);

  expect(ada.findings('already-merged')).toEqual([]);
});

test('a squash is found when the branch also edits a file of the base', () => {
  const { ada, push } = world();
  ada.run(`edit numbers s/^3$/three/; ${PUSH}; bob 'git pull -q'; ${merged(SQUASH)}; commit late`);

  expect(push('').output).toContain('but not 1 later commit');
});

describe('where the base has changed other lines of the one file that the branch edits', () => {
  const EDITED = `${NEW_BRANCH} topic main; edit numbers s/^3$/three/; ${PUSH} -u origin topic
    ${merged('edit numbers s/^27$/other/')}`;

  test("a push is silent, and the base's history is not walked", () => {
    const { ada, push } = world({ after: EDITED });
    ada.run('commit late');

    const { output } = push('', { env: { GIT_TRACE: ada.path('.git/trace') } });

    expect(output).toMatch(/^(?![^]*already-merged)[^]*fast-forward/);
    expect(ada.read('.git/trace')).toContain('git merge-tree');
    expect(ada.read('.git/trace')).not.toContain('--no-merges');
  });

  test('a squash is still found', () => {
    const { ada, push } = world({ after: EDITED });
    const squash = 'git fetch -q; git merge -q --squash origin/topic; git commit -qm Topic';
    ada.run(`${merged(squash)}; commit late`);

    expect(push('').output).toContain('but not 1 later commit');
  });
});

test('a hook goes by the last fetch, and a manual run asks', () => {
  const { ada, push } = world();
  ada.run(`main_moves '${SQUASH}'; commit late`);

  expect(push('--dry-run').output).not.toContain('already-merged');
  expect(ada.findings('already-merged')).toMatchObject([
    { level: 'info', commits: [{ subject: 'Edit late' }] },
  ]);
});

test('the hint stops rather than overwrite an ignored file', () => {
  const { ada } = world({ after: merged(SQUASH) });
  ada.run('commit .gitignore trunk; echo mine >trunk');

  const { status } = ada.attempt(ada.findings('already-merged')[0].hints[0]);

  expect([status, ada.read('trunk')]).toEqual([1, 'mine\n']);
});
