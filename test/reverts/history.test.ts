import { names, speaksOfUndoing } from '../../src/reverts/messages';
import { pullRequestEvent, pushEvent, runAction } from '../support/runner';
import {
  COPY,
  DISCARD,
  LIB_UPDATED,
  LOGIN_FIXED,
  MAIN_FIXED,
  REWIND,
  said,
  saidByHand,
  SQUASH,
  story,
} from './stories';

const FIX = 'warn: Fix both';
const LIB = 'warn: Update lib';

/** Bob pushes so many more commits, which change no file. */
const bobAdds = (count) => `
  bob 'for n in $(seq ${count}); do printf "commit refs/heads/login\\ncommitter bob <bob@example.com> now\\ndata 1\\nx\\n"
    [ $n != 1 ] || echo from refs/heads/login^0; done | git fast-import --quiet --date-format=now; git push -q'
  git fetch -q`;

/** Bob changes two files in one commit, and Ada puts both back. */
const twoFilesBack = (one, other) => `
  commit ${one}; commit ${other}; git push -q --no-verify
  bob 'git pull -q; echo new | tee -a ${one} >>${other}; git commit -qam Bump; git push -q'
  git pull -q; git checkout -q HEAD~ -- .; git commit -qm Tidy`;

test.each([
  ['an old folder copied over the checkout', LOGIN_FIXED, COPY, FIX],
  ['such a copy under later commits', LOGIN_FIXED, `${COPY}; commit other; commit form`, FIX],
  [
    'a soft reset whose reflog is gone',
    MAIN_FIXED,
    `${SQUASH}; rm -r .git/logs`,
    'warn: Edit audit, Fix both',
  ],
  [
    'all that the copy undoes, once one commit shows it',
    LOGIN_FIXED,
    `bob 'commit form again; edit numbers 1s/.*/fixed/; git push -q'; git fetch -q
     echo mine >>../copy/numbers; ${COPY}`,
    'warn: Change numbers, Edit form, Fix both',
  ],
  ['the 50th commit from the last', LOGIN_FIXED, `${bobAdds(49)}; ${COPY}`, FIX],
  [
    'a copy made before the base was merged in',
    LOGIN_FIXED,
    `${COPY}; main_moves; git pull -q --no-rebase --no-edit origin main
     echo more | tee -a trunk >>numbers; git commit -qam More`,
    FIX,
  ],
  ['a merge whose changes were discarded', LOGIN_FIXED, DISCARD, FIX],
  [
    'a merge that discards two commits of one file each',
    'bob_pushes form; bob_pushes session; git fetch -q',
    DISCARD,
    'warn: Edit session, Edit form',
  ],
  [
    'a submodule that a hard reset leaves behind',
    LIB_UPDATED,
    `git reset -q --hard HEAD~; rm -r .git/logs; git reset -q --hard @{u}; ${REWIND}`,
    LIB,
  ],
  ['a merge with `-s ours`', LOGIN_FIXED, 'commit other; git merge -q --no-edit -s ours', FIX],
  [
    'a merge that drops the work of its first parent',
    MAIN_FIXED,
    `git reset -q --hard origin/main; git merge -q --no-commit @{1} 2>/dev/null
     git checkout -q MERGE_HEAD -- .; git commit -q --no-edit`,
    FIX,
  ],
  [
    'a discarded commit of which one file conflicted',
    `bob 'echo fixed | tee -a form readme >>session; git commit -qam "Fix both"; git push -q'; git fetch -q`,
    DISCARD.replace('2>/dev/null', '|| true'),
    FIX,
  ],
  ['a submodule that `commit -a` takes back', LIB_UPDATED, REWIND, LIB],
  [
    'one that is not checked out any more',
    LIB_UPDATED,
    `${REWIND}; git submodule -q deinit -f lib`,
    LIB,
  ],
  [
    'one that goes to an ancestor where it never was',
    LIB_UPDATED,
    `git -C lib checkout -q origin/login~; ${REWIND}`,
    LIB,
  ],
  [
    'one that a merge takes back',
    LIB_UPDATED,
    'git reset -q --hard HEAD~; commit other; git merge -q --no-commit 2>/dev/null; git commit -qa --no-edit',
    LIB,
  ],
])('warns of %s', (_, start, script, expected) => {
  expect(saidByHand(story(start, script).ada)).toEqual([expected]);
});

test.each([
  ['`git revert`', LOGIN_FIXED, 'git merge -q; git revert --no-edit HEAD'],
  [
    'a commit that names the other',
    LOGIN_FIXED,
    `${COPY}; git commit -q --amend -m "Not yet: $(git rev-parse --short @{u})"`,
  ],
  [
    'a commit that `keep` made',
    LOGIN_FIXED,
    `${COPY}; git commit -q --amend -m 'Take in the rewrite of login up to 1234567'`,
  ],
  [
    'a copy that a later commit mends',
    LOGIN_FIXED,
    `${COPY}; git checkout -q @{u} -- .; git commit -qm Oops`,
  ],
  ['the 51st commit from the last', LOGIN_FIXED, `${bobAdds(50)}; ${COPY}`],
  [
    'one file of two',
    LOGIN_FIXED,
    'git merge -q; cp ../copy/form .; commit readme; git commit -qa --amend -m Tidy',
  ],
  [
    'the deletion of their files',
    'bob "commit plan; commit sketch; git push -q"',
    'git pull -q; git rm -q plan sketch; git commit -qm Tidy',
  ],
  ['a dependency that is removed again', ':', twoFilesBack('package.json', 'package-lock.json')],
  [
    'my own unpublished commit',
    ':',
    'echo new | tee -a form >>session; git commit -qam Try; git checkout -q HEAD~ -- .; git commit -qm Tidy',
  ],
  ['an ordinary merge', LOGIN_FIXED, 'commit other; git merge -q --no-edit'],
  [
    'conflicts that I settle for my side',
    LOGIN_FIXED,
    'commit form mine; commit session mine; git merge -q || git checkout -q --ours .; git commit -qa --no-edit',
  ],
  [
    'a merge that brings their revert',
    LOGIN_FIXED,
    `git merge -q; commit other; bob 'git revert --no-edit HEAD; git push -q'; git pull -q --no-rebase --no-edit`,
  ],
  [
    'a submodule that moves forward',
    LIB_UPDATED,
    `git submodule -q update; git -C lib -c user.name=a -c user.email=a@b commit -q --allow-empty -m x; ${REWIND}`,
  ],
  [
    'a submodule that moves to a side branch',
    LIB_UPDATED,
    `git -C lib -c user.name=a -c user.email=a@b commit -q --allow-empty -m x; ${REWIND}`,
  ],
  [
    'a submodule that is put right again',
    LIB_UPDATED,
    `${REWIND}; git -C lib checkout -q origin/login; git commit -qam Oops`,
  ],
  [
    'a submodule that only I had moved forward',
    LIB_UPDATED,
    `git submodule -q update; git -C lib -c user.name=a -c user.email=a@b commit -q --allow-empty -m x
     git commit -qam Try; git -C lib checkout -q HEAD~; git commit -qam Tidy`,
  ],
])('is silent about %s', (_, start, script) => {
  expect(saidByHand(story(start, script).ada)).toEqual([]);
});

test.each([
  ['a merge that was finished by hand', LOGIN_FIXED, DISCARD],
  ['a submodule that moves', LIB_UPDATED, REWIND],
])('the hook looks at %s, warns, and lets the push through', (_, start, script) => {
  expect(story(start, script).push('')).toMatchObject({
    landed: true,
    output: expect.stringMatching(/⚠ \w+ undoes 1 commit by bob.*\[silent-revert\]/),
  });
});

test.each([
  ['a copied folder', LOGIN_FIXED, COPY, FIX],
  ['a discarded merge', LOGIN_FIXED, DISCARD, FIX],
  ['a submodule that goes back', LIB_UPDATED, REWIND, LIB],
  [
    'no submodule that returns to a newer commit',
    LIB_UPDATED,
    `git commit -qam 'Roll lib back'; git push -q --no-verify; git -C lib checkout -q origin/login; ${REWIND}`,
    undefined,
  ],
])('the Action sees %s in a push', async (_, start, script, expected) => {
  const { ada, sandbox } = story(start, script);
  const event = pushEvent('refs/heads/login', ada.sha('@{u}'), ada.sha());
  ada.run('git push -q --no-verify');

  const { findings } = await runAction(sandbox, event);

  expect(said({ findings: findings('silent-revert') })).toEqual(
    expected ? [expected.replace('warn', 'info')] : [],
  );
});

test('the Action holds a whole pull request against its base, and says each thing once', async () => {
  const { ada, sandbox } = story(
    MAIN_FIXED,
    'git branch old; ' + SQUASH + '; git push -qf --no-verify',
  );

  const opened = await runAction(sandbox, pullRequestEvent(ada.sha()));
  const updated = await runAction(sandbox, pullRequestEvent(ada.sha(), { before: ada.sha('old') }));

  expect(said(opened.report)).toEqual(['info: Edit audit, Fix both']);
  expect(said(updated.report)).toEqual(['info: Edit audit, Fix both']);
});

test.each([
  ['Revert "Add the form"', true],
  ['fix: undo the rename', true],
  ['Tidy\n\nThis restores the old limit.', true],
  ['Recover the lost styles', true],
  ['Rollback', true],
  ['Roll the parser\nback', true],
  ['Back out the cache', true],
  ['Merge branch revert_login', true],
  ['Describe the undocumented flags', false],
  ['Scroll back to the top', false],
  ['Go to Firestore for the backoff', false],
])('whether %j speaks of undoing is %s', (message, expected) => {
  expect(speaksOfUndoing(message)).toBe(expected);
});

test.each([
  ['Drop ABCDEF1', true],
  ['Drop "Fix both" for now', true],
  ['Drop abcdef', false],
  ['Fix both forms', false],
])('whether %j names a commit is %s', (message, expected) => {
  expect(names(message, { sha: 'abcdef1'.padEnd(40, '0'), subject: 'Fix both' })).toBe(expected);
});
