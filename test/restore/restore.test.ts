import {
  COPY,
  DISCARD,
  LIB_UPDATED,
  LOGIN_FIXED,
  MAIN_FIXED,
  REWIND,
  runByHand,
  saidByHand,
  SQUASH,
  story,
} from '../reverts/stories';
import { hint, repositoryState } from '../support/world';

const CLASH = `edit numbers 1s/.*/mine/; ${SQUASH}`;
const DROPS_ENV = `
  bob 'git switch -q main; commit .env; git push -q; git switch -q login'; git pull -q --rebase origin main
  git push -qf --no-verify
  main_moves 'git rm -q --cached .env; commit .gitignore .env; edit numbers 1s/.*/fixed/; rm .env'; git fetch -q`;

const follow = (ada) => ada.attempt(hint(runByHand(ada), 'restore'));
const subjects = (ada, range) => ada.run(`git log --format=%s ${range}`).split('\n');
const changedFiles = (ada, range) => ada.run(`git diff --name-only ${range}`).split('\n');

test('amends an unpublished squash, after which the push passes', () => {
  const { ada, push } = story(
    MAIN_FIXED,
    `edit numbers 30s/.*/mine/; ${SQUASH} --author='Cy <cy@example.com>' -m Why`,
  );
  const identity = 'git log -1 --format="%an %ae %ad %B"';
  const before = ada.run(identity);

  const output = ada.run(hint(push('--force-with-lease').output, 'restore'));

  expect(output).toMatch(/^✔ Restored the work of 2 commits by amending/);
  expect(ada.run(identity)).toBe(before);
  expect(ada.sha('HEAD~')).toBe(ada.sha('origin/main'));
  expect(changedFiles(ada, 'origin/main HEAD')).toEqual(['form', 'numbers', 'session']);
  expect(ada.read('numbers')).toMatch(/^fixed\n2\n[^]*\nmine\n$/);
  expect(ada.run('git status --porcelain')).toBe('');
  expect(push('--force-with-lease').landed).toBe(true);
});

test.each([
  ['is not the last', `${COPY}; commit other`, ['other', 'readme']],
  [
    'does nothing else',
    `${COPY}; git checkout -q HEAD~ -- readme; git commit -q --amend --no-edit`,
    [''],
  ],
])('adds a commit if the one that undid the work %s', (_, script, mine) => {
  const { ada } = story(LOGIN_FIXED, script);
  const before = ada.sha();

  follow(ada);

  expect(ada.sha('HEAD~')).toBe(before);
  expect(ada.run('git log -1 --format=%B')).toMatch(
    /^Restore the work that \w{7} undid\n\n"Extend" took it out.*\n- \w{7} Fix both\n\nCo-authored-by: bob <bob@example.com>$/,
  );
  expect(changedFiles(ada, '@{u} HEAD')).toEqual(mine);
  expect(saidByHand(ada)).toEqual([]);
});

test('rewrites nothing once the push that it warned of has landed', () => {
  const { ada, push } = story(LOGIN_FIXED, DISCARD);

  ada.run(hint(push('').output, 'restore'));

  expect(ada.sha('HEAD~')).toBe(ada.sha('@{u}'));
  expect(ada.run('cat form session readme')).toBe('form\nfixed\nsession\nfixed\nreadme\nmine');
  expect(push('').landed).toBe(true);
});

test('leaves a merge a merge, and its conflicts as they were settled', () => {
  const { ada } = story(
    LOGIN_FIXED,
    `bob_pushes readme; git fetch -q; ${DISCARD.replace('2>/dev/null', '|| true')}`,
  );
  const parents = ada.sha('HEAD^@');

  expect(follow(ada).status).toBe(0);

  expect(ada.sha('HEAD^@')).toBe(parents);
  expect(ada.run('cat form session readme')).toBe('form\nfixed\nsession\nfixed\nreadme\nmine');
});

test('follows a file that I renamed', () => {
  const { ada } = story(MAIN_FIXED, `git mv numbers digits; git commit -qm Rename; ${SQUASH}`);

  follow(ada);

  expect(ada.run('git diff --name-status origin/main HEAD')).toBe(
    'R100\tnumbers\tdigits\nA\tform\nA\tsession',
  );
});

test('leaves out what the commit names', () => {
  const { ada } = story(MAIN_FIXED, `${SQUASH} -m 'Does without "Edit audit".'`);

  follow(ada);

  expect(changedFiles(ada, 'origin/main HEAD')).toEqual(['audit', 'form', 'session']);
});

test('mends a branch that is not checked out', () => {
  const { ada, push } = story(
    MAIN_FIXED,
    `${SQUASH}; git -c core.hooksPath=none switch -q main; echo edit >>readme`,
  );

  ada.run(hint(push('-f origin login').output, 'restore'));

  expect(changedFiles(ada, 'origin/main login')).toEqual(['form', 'session']);
  expect(ada.run('git status --porcelain')).toBe(' M readme');
});

test("moves a submodule's pointer, and its checkout with the edits in it", () => {
  const { ada } = story(
    LIB_UPDATED,
    `${REWIND}; echo edit >>lib/readme; git config submodule.recurse true`,
  );

  follow(ada);

  expect(changedFiles(ada, '@{u} HEAD')).toEqual(['form']);
  expect(ada.run('git -C lib rev-parse HEAD')).toBe(ada.sha('@{u}:lib'));
  expect(ada.read('lib/readme')).toBe('readme\nedit\n');
});

test("leaves a submodule's checkout behind, and says so, if moving it would cost an ignored file", () => {
  const { ada } = story(LIB_UPDATED, `${REWIND}; echo mine >lib/form; echo form >lib/.gitignore`);

  expect(follow(ada).output).toContain('lib still has the older commit checked out');

  expect(ada.sha('HEAD:lib')).toBe(ada.sha('@{u}:lib'));
  expect(ada.read('lib/form')).toBe('mine\n');
});

test('keeps the staged, unstaged, untracked and ignored files that are not in its way', () => {
  const { ada } = story(
    MAIN_FIXED,
    `${SQUASH}; echo staged >>form; git add form; echo unstaged | tee -a form >>session
     echo new >notes; echo secret >.env; echo .env >>.git/info/exclude`,
  );
  const work = 'git status --porcelain --ignored; git diff; git diff --cached; cat notes .env';
  const before = ada.run(work);

  follow(ada);

  expect(changedFiles(ada, 'origin/main HEAD')).toEqual(['form', 'session']);
  expect(ada.run(work)).toBe(before);
});

test.each([
  ['an unstaged edit', SQUASH, 'echo edit >>readme', 'readme'],
  ['a staged edit', SQUASH, 'echo edit >>readme; git add readme', 'readme'],
  ['an untracked file', SQUASH, 'echo mine >audit', 'audit'],
  ['an ignored file', SQUASH, 'echo mine >audit; echo audit >>.git/info/exclude', 'audit'],
  [
    'an ignored file, before a conflict',
    CLASH,
    'echo mine >audit; echo audit >>.git/info/exclude',
    'audit',
  ],
  ['any staged edit, before a conflict', CLASH, 'echo edit >>form; git add form', 'form'],
])('changes nothing if %s is in the way', (_, script, obstacle, path) => {
  const { ada } = story(MAIN_FIXED, `${script}; ${obstacle}`);
  const before = [repositoryState(ada), ada.read(path)];

  const { status, stderr } = ada.cli('restore HEAD');

  expect(stderr).toContain(`uncommitted work is in the way: ${path}; nothing was changed`);
  expect(status).toBe(2);
  expect([repositoryState(ada), ada.read(path)]).toEqual(before);
});

test.each([
  ['', SQUASH],
  [', past a conflict too', CLASH],
])('leaves on disk a file that the work stops tracking%s', (_, script) => {
  const { ada } = story(DROPS_ENV, script);

  expect(ada.cli('restore HEAD').stderr).toBe('');

  expect(ada.run('git ls-files .env .gitignore')).toBe('.gitignore');
  expect(ada.read('.env')).toBe('.env\n');
});

test.each([
  ['with both sides', 'echo "fixed mine" >numbers'],
  ['for my side', 'git checkout -q --ours numbers'],
])('stops at a conflict, and the push passes once that is settled %s', (_, settle) => {
  const { ada, push } = story(MAIN_FIXED, CLASH);

  const { status, output } = follow(ada);
  expect(status).toBe(1);
  expect(ada.read('numbers')).toMatch(/^<+ .*\nmine\n=+\nfixed\n>+ /);
  ada.run(`${settle}; git add numbers; ${hint(output, 'then finish')}`);

  expect(subjects(ada, 'origin/main..')).toEqual([expect.stringMatching(/^Restore/), 'Login']);
  expect(changedFiles(ada, 'origin/main HEAD')).toEqual(['form', 'numbers', 'session']);
  expect(push('--force-with-lease').landed).toBe(true);
});

test('giving up at a conflict leaves all as it was, and the push refused', () => {
  const { ada, push } = story(MAIN_FIXED, `${CLASH}; echo edit >>form`);
  const state = 'git rev-parse HEAD; git status --porcelain; git diff';
  const before = ada.run(state);

  ada.run(hint(follow(ada).output, 'or give up'));

  expect(ada.run(state)).toBe(before);
  expect(push('--force-with-lease').landed).toBe(false);
});

test('does nothing a second time', () => {
  const { ada } = story(MAIN_FIXED, `${SQUASH}; commit other`);
  ada.cli('restore HEAD~');

  expect(ada.json('restore HEAD~2')).toMatchObject({ result: 'nothing', before: ada.sha() });
  expect(subjects(ada, 'origin/main..')).toHaveLength(3);
});

test.each([
  [':', 'nonsense', '"nonsense" is not a commit in this repository'],
  [':', 'origin/main', 'is not on login; nothing was changed'],
  [':', 'HEAD nowhere', 'there is no local branch "nowhere"'],
  ['git merge -q --no-commit origin/main 2>/dev/null', 'HEAD', 'a `git merge` is in progress'],
])('after `%s`, explains why `restore %s` cannot run', (script, operands, reason) => {
  const { ada } = story(MAIN_FIXED, script);

  expect(ada.cli(`restore ${operands}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
