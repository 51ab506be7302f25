// Neither `keep` nor its undo loses a file that Git does not have.
import { hint } from '../support/world';
import { after, CLASH, everything, HER_CLASH, refused, SECRET } from './stories';

const BEHIND = 'bob_pushes; commit more';
const ignore = (name) => `mkdir -p .git/info; echo ${name} >>.git/info/exclude`;
const DRAFTS = `echo staged >>form; git add form; echo unstaged >>form; echo note >note; ${ignore('log')}; echo log >log`;
const TRACKED_ENV = 'commit .env KEY=1; commit code; git push -q; bob "git pull -q"';
const UNTRACK = `bob 'git rm -q --cached .env; commit .gitignore .env; git push -q'`;
const LIBRARY = `git submodule -q add -b main ../remote.git lib; git commit -qm Library; git push -q; bob 'git pull -q'; git config submodule.recurse true`;

test.each([
  ['she rewrote', 'bob_pushes; amend'],
  ['they rewrote', `${SECRET}; commit more`],
])('when %s, her uncommitted work stays as it is, through the undo too', (_, story) => {
  const { ada } = after(story, DRAFTS);
  const before = everything(ada);

  expect(ada.json('keep').result).toBe('kept');
  expect(ada.run('git status --porcelain --ignored; git show :form; cat form')).toBe(
    'MM form\n?? note\n!! log\nform\nstaged\nform\nstaged\nunstaged',
  );

  ada.cli('keep --undo');
  expect(everything(ada)).toBe(before);
});

test.each([
  ['an edit in a file of theirs', 'bob_pushes readme; amend; echo draft >>readme', 'readme'],
  [
    'a staged edit in one',
    'bob_pushes readme; amend; echo draft >>readme; git add readme',
    'readme',
  ],
  ['an ignored file that they add', `${BEHIND}; ${ignore('theirs')}; echo mine >theirs`, 'theirs'],
  [
    'an ignored file where they add a folder',
    `bob 'mkdir notes'; bob_pushes notes/a; amend; ${ignore('notes')}; echo mine >notes`,
    'notes',
  ],
  [
    'an ignored folder where they add a file',
    `${BEHIND}; ${ignore('theirs')}; mkdir theirs; echo mine >theirs/a`,
    'theirs/a',
  ],
  ['a staged edit before a conflict', `${CLASH}; echo draft >>form; git add form`, 'form'],
  [
    'an edit that Git is told to overlook, before a conflict',
    `${CLASH}; git update-index --assume-unchanged form; echo draft >>form`,
    'form',
  ],
  [
    'an edit under skip-worktree in a file of theirs',
    'bob_pushes readme; amend; git update-index --skip-worktree readme; echo draft >>readme',
    'readme',
  ],
  [
    'such an edit, before a conflict',
    `${CLASH}; bob_pushes readme; git update-index --skip-worktree readme; echo draft >>readme`,
    'readme',
  ],
  [
    'an ignored file that a commit after the conflict adds',
    `${CLASH}; bob_pushes; ${ignore('theirs')}; echo mine >theirs`,
    'theirs',
  ],
])('%s stops it before the first change', (_, story, path) => {
  const { ada } = after(story);
  const before = everything(ada);

  expect(ada.cli('keep')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`in the way: ${path};`),
  });
  expect(everything(ada)).toBe(before);
});

test.each([
  ['pre-rebase', 'true', 'the pre-rebase hook refused: No'],
  ['reference-transaction', 'grep -q refs/heads/login', 'aborted by'],
])('a %s hook that refuses leaves everything as it was', (name, condition, cause) => {
  const { ada } = after(BEHIND, 'echo draft >>form');
  ada.write(
    `.git/hooks/${name}`,
    `#!/bin/sh\nif ${condition}; then echo No >&2; exit 1; fi\n`,
    0o755,
  );
  const before = everything(ada);

  expect(ada.cli('keep')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(everything(ada)).toBe(before);
});

test('a locked index is named, and nothing changes', () => {
  const { ada } = after(BEHIND);
  const before = everything(ada);
  ada.run('touch -t 200101010000 form; touch .git/index.lock');

  const { stderr } = ada.cli('keep');

  expect([stderr, everything(ada)]).toEqual([expect.stringContaining('index.lock'), before]);
});

test('a branch that another worktree is rebasing stays where it is', () => {
  const { ada } = after(`${BEHIND}; git switch -q main; git worktree add -q ../linked login
    ! git -C ../linked rebase -q --exec false main`);
  const before = everything(ada);

  expect(ada.cli('keep login').stderr).toMatch(/login is being rebased in .*linked;/);
  expect(everything(ada)).toBe(before);
});

describe('a file that they stop tracking and ignore', () => {
  test.each([
    ['when she is merely behind', ':', ':'],
    ['past a conflict', CLASH, 'echo both >session; git add session; git rebase --continue'],
  ])('stays %s, if the rule that ignores it is hers', (_, story, ending) => {
    const { ada, command } = refused(
      `${TRACKED_ENV}; bob 'git rm -q .env; git commit -qm Untrack; git push -q'; commit .gitignore .env; ${story}`,
    );

    ada.attempt(`${command} || { ${ending}; }`);

    expect(ada.run('git status --porcelain --ignored; cat .env')).toBe('!! .env\nKEY=1');
  });

  test('stays on disk with her edit, through the undo too', () => {
    const { ada } = after(TRACKED_ENV, `${UNTRACK}; amend; echo MINE=1 >>.env`);
    const before = everything(ada);

    expect(ada.cli('keep').stdout).toContain('left on disk: .env');
    expect(ada.run('git status --porcelain --ignored; cat .env')).toBe('!! .env\nKEY=1\nMINE=1');

    ada.cli('keep --undo');
    expect(everything(ada)).toBe(before);
  });

  test.each([
    ['before', `${UNTRACK}; bob_pushes session; ${HER_CLASH}`],
    ['after', `bob_pushes session; ${UNTRACK}; ${HER_CLASH}`],
    ['under', `${UNTRACK}; bob_pushes session; commit session hers`],
  ])('stays when that comes %s a conflict, through the undo too', (_, story) => {
    const { ada } = after(TRACKED_ENV, story);
    const before = everything(ada);

    expect([ada.cli('keep').status, ada.read('.env')]).toEqual([1, 'KEY=1\n']);
    ada.run('echo both >session; git add session; git rebase --continue >/dev/null');
    expect(ada.run('git status --porcelain --ignored; cat .env')).toBe('!! .env\nKEY=1');

    ada.cli('keep --undo');
    expect(everything(ada)).toBe(before);
  });
});

describe('in a conflict', () => {
  test.each([
    ['--continue', 'git add session; git rebase --continue'],
    ['--abort', 'git rebase --abort'],
    ['the undo', 'node "$PROJECT/dist/gitpeek-check" keep --undo'],
  ])('an edit from before the run is back after %s', (_, ending) => {
    const { ada } = after(CLASH, 'echo draft >>form');
    expect(ada.cli('keep').stdout).toContain('stashed your edits of form');

    ada.run(ending);

    expect(ada.run('git status --porcelain; git stash list; cat form')).toBe(
      ' M form\nform\ndraft',
    );
  });

  test('the undo drops the resolution and nothing else, inside a submodule either', () => {
    const { ada } = after(LIBRARY, CLASH);
    expect(ada.cli('keep').status).toBe(1);
    ada.run(
      'echo both >session; echo new >new; git add -A; echo draft >>form; echo draft >>lib/readme',
    );

    ada.cli('keep --undo');

    expect(ada.run('git status --porcelain --branch; cat session new form lib/readme')).toMatch(
      /^## login.*\n M form\n M lib\nA {2}new\nhers\nnew\nform\ndraft\nreadme\ndraft$/,
    );
  });

  test('the undo stops for an edit that it would have to overwrite', () => {
    const { ada } = after(`bob_pushes; ${CLASH}`);
    ada.cli('keep');
    ada.run('echo draft >>theirs');
    const before = everything(ada);

    expect(ada.cli('keep --undo').stderr).toContain('in the way: theirs;');
    expect(everything(ada)).toBe(before);
  });
});

test.each([
  ['an unstaged edit', `${BEHIND}; echo draft >>form`, 'form'],
  ['a staged edit', `${BEHIND}; echo draft >>form; git add form`, 'form'],
  ['a file that they stop tracking', `${TRACKED_ENV}; ${UNTRACK}; commit more`, '.env'],
  [
    'a file that she added and then stopped tracking',
    'bob_pushes; commit .env; git rm -q --cached .env; commit .gitignore .env; echo MINE=1 >.env',
    '.env',
  ],
])('for a push that is merely behind, the hint spares %s', (_, story, path) => {
  const { ada, push, output } = refused(story, '');
  const content = ada.read(path);

  ada.run(hint(output, 'keep'));

  expect([ada.read(path), push('').landed]).toEqual([content, true]);
});
