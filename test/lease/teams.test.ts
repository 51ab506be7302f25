// Stacks, forks, backports, parallel worktrees, removals and resolved conflicts.
import { world } from '../support/world';

const SECRET = `echo code >code; echo TOKEN=1 >.env; git add code .env; git commit -qm Code; git push -q`;
const PURGE = `bob 'git pull -q; git rm -q .env; git commit -q --amend --no-edit; git push -qf'`;
const CHILD = 'git switch -qc child; commit child; git push -qu origin child; git switch -q login';
const CHILD_LANDS = `bob 'git fetch -q; git merge -q --no-ff --no-edit origin/child; git push -q'; git fetch -q`;
const CLASH = `bob 'echo theirs >session; git commit -qam Theirs; git push -q'; echo hers >session; git commit -qa --amend --no-edit; git fetch -q`;
const BLEND = `! git cherry-pick origin/login; echo both >session; git add session; git cherry-pick --continue`;
const DEVELOP = 'git switch -qc develop main; commit dev; git push -qu origin develop';
const TOPIC = `bob 'git switch -qc topic main; commit topic; git push -qu origin topic'`;

const mergedInto = (name, branch = 'login') =>
  `git switch -qc ${name} main; git merge -q --no-ff --no-edit ${branch}; git push -q origin ${name}`;

const withDefaults = (stories) =>
  stories.map(([name, story, args = 'origin login']) => [name, story, args]);

const LOSSES = [
  [
    'her stacked branch was merged into this one on the server, and deleted',
    `${CHILD}; bob 'git fetch -q; git merge -q --no-ff --no-edit origin/child; git push -q origin login :child'
     git fetch -q --prune; git branch -qD child; amend`,
  ],
  [
    'her stacked branch was merged into this one after it had moved on, and is still there',
    `${CHILD}; commit more; git push -q; bob 'git pull -q; git merge -q --no-edit origin/child; git push -q'; git fetch -q; amend`,
  ],
  [
    'her stacked branch was pushed before its first commit, and merged into this one after it had moved on',
    `git push -q origin login:child; ${CHILD}; commit more; git push -q; bob 'git pull -q'; ${CHILD_LANDS}; amend`,
  ],
  [
    'another worktree of her clone pushed to it',
    'git worktree add -q -b agent ../agent login; (cd ../agent; commit other; git push -q origin HEAD:login); amend',
  ],
  [
    'her stacked branch was merged into this one, and she has carried over what another branch pushed on top',
    `${CHILD}; ${CHILD_LANDS}; git switch -qc side origin/login; commit other; git push -q origin HEAD:login
     git switch -q login; git cherry-pick side`,
  ],
  [
    'another worktree of her clone merged her stacked branch into it',
    `${CHILD}; git worktree add -q -b agent ../agent login; (cd ../agent; git merge -q --no-ff --no-edit child; git push -q origin HEAD:login); amend`,
  ],
  [
    'she pushed her stacked branch to it and took that back, and then the server merged it',
    `${CHILD}; git push -q origin child:login; git push -qf origin login; ${CHILD_LANDS}; amend`,
  ],
  [
    'it has a backport, whose original is on main',
    `main_moves 'commit fix'; bob 'git cherry-pick -x main; git push -q'; git fetch -q; amend`,
  ],
  [
    'half of the new commit is in main, and she has only the other half',
    `main_moves 'commit a'; bob 'echo a >a; git add a; commit b; git push -q'; commit b`,
  ],
  [
    'a pull request was merged into develop, and its branch is still there',
    `git branch -q develop main; git push -qu origin develop; ${TOPIC}; bob 'git push -q origin topic:develop'; git switch -q develop; commit hers`,
    'origin develop',
  ],
  ['a secret was taken out of her commit', `${SECRET}; ${PURGE}; git fetch -q; commit more`],
  ['a secret was taken out, and she has not fetched', `${SECRET}; ${PURGE}; commit more`],
  [
    'a secret was taken out, and she has rebased',
    `${SECRET}; ${PURGE}; main_moves; git fetch -q; git rebase -q origin/main`,
  ],
  [
    'a secret was taken out, and another branch grew from the result',
    `${SECRET}; ${PURGE}; bob 'git push -q origin login:next'; commit more`,
  ],
  [
    'a secret was taken out, and her clone has no tracking ref',
    `git config --unset remote.origin.fetch; git update-ref -d refs/remotes/origin/login; ${SECRET}; ${PURGE}; commit more`,
  ],
  [
    'they put back a commit after she had taken in its removal, and her clone has no tracking ref',
    `bob 'git reset -q --hard HEAD~1; git commit -q --amend -m Only; git push -qf'; git fetch -q; git reset -q --hard origin/login; commit more
     bob 'git reset -q --hard ORIG_HEAD; git commit -q --amend -m "Edit session" -m Again; git push -qf'; git branch -qdr origin/login`,
  ],
  [
    'a secret that she had deleted was purged from history',
    `commit .env; git rm -q .env; git commit -qm Oops; git push -q; bob 'commit theirs; git commit -q --allow-empty -m CI; git reset -q --hard HEAD~2; git commit -q --amend -m Clean; git push -qf'; commit more`,
  ],
  [
    'her first commit was dropped',
    `bob 'git rebase -q --onto main login~1; git push -qf'; git fetch -q; commit more`,
  ],
  [
    'a secret was taken out of a commit that she had picked',
    `bob 'echo TOKEN=1 >.env; git add .env; commit code; git push -q'; git fetch -q; amend; git cherry-pick origin/login; ${PURGE}`,
  ],
  [
    'a secret was taken out, and reflogs are off',
    `${SECRET}; git config core.logAllRefUpdates false; rm -r .git/logs; ${PURGE}; git fetch -q; commit more`,
  ],
  [
    'a line was deleted beside her edit, in a file that merges by union',
    `commit .gitattributes 'numbers merge=union'; bob 'edit numbers /^10$/d; git push -q'; edit numbers 's/^10$/10\\\nhers/; s/^9$/nine/'`,
  ],
  [
    'a hunk was taken out of her commit',
    `edit numbers 's/^3$/three/; s/^27$/late/'; git push -q
     bob "git pull -q; edit numbers 's/^late$/27/'; git reset -q --soft HEAD~1; git commit -q --amend --no-edit; git push -qf"; commit more`,
  ],
  [
    'a conflict was settled for the other side in a rebase',
    `edit numbers 's/^3$/hers/'; git push -q; main_moves "edit numbers 's/^3$/main/'"
     bob 'git pull -q; git rebase -q -X ours main; git push -qf'; git fetch -q; git rebase -q -X theirs origin/main`,
  ],
  [
    'she aborted a pull on a detached HEAD',
    `git switch -q --detach; bob 'commit session theirs; git push -q'; commit session hers; ! git pull -q --rebase origin login; git rebase --abort`,
    'origin HEAD:login',
  ],
  [
    'she reset a cherry-pick away',
    'bob_pushes; git fetch -q; amend; git cherry-pick origin/login; git reset -q --hard HEAD~1',
  ],
  [
    'her cherry-pick threw away one of its files',
    `bob 'echo theirs >>session; git add session; commit extra; git push -q'; commit session hers; git fetch -q; git cherry-pick -X ours origin/login`,
  ],
  [
    'she blended their commit, and they have amended it since',
    `${CLASH}; ${BLEND}; bob 'echo better >session; git commit -qa --amend --no-edit; git push -qf'; git fetch -q; git commit -q --amend --no-edit --date="$(git log -1 --format=%aI)"`,
  ],
  [
    'they amended her commit, and she amended it later',
    `bob 'commit session theirs; git reset -q --soft HEAD~1; git commit -q --amend --no-edit; git push -qf'; git fetch -q
     echo hers >>session; GIT_COMMITTER_DATE='2090-01-01 00:00' git commit -qa --amend --no-edit`,
  ],
  [
    'the commit is also on a branch that grew out of hers',
    `bob_pushes; bob 'git switch -qc next; commit more; git push -q origin next'; git fetch -q; amend`,
  ],
  [
    'the commit is also on a branch of the same push that grew out of hers',
    `git push -q origin login:next; bob_pushes; git fetch -q; git branch -q --no-track next origin/login; amend`,
    'origin login next',
  ],
  ...['dev', 'qa'].flatMap((name) => [
    [
      `the commit was also merged into ${name}`,
      `bob_pushes; bob '${mergedInto(name)}'; git fetch -q; amend`,
    ],
    [
      `she pushes over a colleague's branch that was merged into ${name}`,
      `${TOPIC}; bob '${mergedInto(name, 'topic')}'`,
      'origin login:topic',
    ],
  ]),
  [
    'her first commit was dropped after dev had merged it',
    `bob '${mergedInto('dev')}; git rebase -q --onto main login~1 login; git push -qf'; git fetch -q; commit more`,
  ],
  [
    'a tag on the remote is all that kept it, and she deletes that too',
    `bob_pushes; bob 'git tag -am v1 v1; git push -q origin v1'`,
    'origin :login :refs/tags/v1',
  ],
];

test.each(withDefaults(LOSSES))('a force push is refused when %s', (_, story, args) => {
  const { ada, push } = world();
  ada.run(story);

  expect(push(`--force ${args}`)).toMatchObject({
    landed: false,
    output: expect.stringMatching(/✖ .* never on your branch.*\[force-push-lease\]/),
  });
});

const HARMLESS = [
  [
    'she rebuilt her branch under another name',
    'git switch -qc clean main; commit form better',
    'origin clean:login',
  ],
  [
    'she deleted her branch and made it anew',
    'bob_pushes; git pull -q; commit more; git push -q; git switch -q main; git branch -qD login; git switch -qc login; commit other',
  ],
  [
    'the server merged develop in',
    `bob '${DEVELOP}; git switch -q login; git merge -q --no-edit develop; git push -q'; amend`,
  ],
  [
    'the server merged in dev, which had merged her branch',
    `bob '${mergedInto('dev')}; commit other; git push -q origin dev; git switch -q login; git merge -q --no-ff --no-edit dev; git push -q'; amend`,
  ],
  ['the commit was merged into develop', `bob_pushes; bob '${mergedInto('develop')}'; amend`],
  [
    'the commit was merged into a protected branch',
    `echo 'checks: {protected-refs: {branches: [main, "release/*"]}}' >.gitpeek.local.yml
     bob_pushes; bob '${mergedInto('release/2')}'; amend`,
  ],
  [
    'the server merged in the branch that hers is stacked on',
    `${CHILD}; bob_pushes; bob 'git fetch -q; git switch -q child; git merge -q --no-edit login; git push -q'; git switch -q child; amend`,
    'origin child',
  ],
  [
    'the server merged in the branch that hers is stacked on, and was pushed from before its first commit',
    `git push -q origin login:child; ${CHILD}; bob_pushes; bob 'git fetch -q; git switch -q child; git merge -q --no-edit login; git push -q'; git switch -q child; amend`,
    'origin child',
  ],
  [
    'the server merged in the main of the project that hers is a fork of',
    `git clone -q --bare ../remote.git ../project.git; git remote add upstream ../project.git
     bob 'git switch -q main; commit trunk; git push -q ../project.git main; git switch -q login; git merge -q --no-edit main; git push -q'; amend`,
  ],
  [
    'staging held a branch that is still there',
    `${TOPIC}; bob 'git push -q origin topic:staging'`,
    'origin login:staging',
  ],
  [
    'her own staging branch was pointed at another that is still there',
    `git switch -qc staging; git push -qu origin staging; ${TOPIC}; bob 'git push -qf origin topic:staging'; git fetch -q; commit more`,
    'origin staging',
  ],
  [
    'her commits were squashed, and she went on',
    `bob 'git reset -q --soft main; git commit -qm All; git push -qf'; commit session`,
  ],
  [
    'the branch was moved off develop, and she went on',
    `bob '${DEVELOP}; git switch -q login'; git fetch -q; git rebase -q origin/develop; git push -qf
     bob 'git fetch -q; git reset -q --hard origin/login; git rebase -q --onto main develop; git push -qf'; commit more`,
  ],
  ...['main', 'develop'].map((name) => [
    `her commits, which add a file and delete it, were rebased and merged into ${name}, and she went on`,
    `commit debug; git rm -q debug; git commit -qm Tidy; git push -q; main_moves
     bob 'git pull -q; git rebase -q main; git push -qf origin login login:${name}'; commit more`,
  ]),
  // A stale force push leaves the same state as these, so `brings-back` speaks of them instead.
  [
    'her last commit was dropped, so that her push is a fast-forward',
    `bob 'git push -qf origin login~1:login'; git fetch -q; commit more`,
  ],
  [
    'her last commit was dropped, and she has not fetched',
    `bob 'git push -qf origin login~1:login'`,
  ],
  [
    'her last commit was dropped, and she picked the one that came in its place',
    `bob 'git reset -q --hard HEAD~1; git push -qf'; git fetch -q; bob_pushes; git fetch -q; git cherry-pick origin/login`,
  ],
  [
    'another worktree of her clone dropped her last commit',
    'git worktree add -q -b agent ../agent login; (cd ../agent; git reset -q --hard HEAD~1; git push -qf origin HEAD:login); commit more',
  ],
  [
    'the branch was reset to a newer main',
    `main_moves; bob 'git push -qf origin main:login'; commit more`,
  ],
  [
    'the last commit of main was dropped, so that her push is a fast-forward',
    `git switch -q main; commit .env; git push -q; git -C ../remote.git update-ref refs/heads/main main~1; commit more`,
    'origin main',
  ],
  [
    'they went back to a version that she had taken in with keep, and gone on from',
    `bob 'echo theirs >>form; git commit -qa --amend --no-edit; git push -qf'; amend
     node "$PROJECT/dist/gitpeek-check" keep; commit more; git push -qf; bob 'git push -qf'; commit again`,
  ],
  [
    'she followed a rewind, and then went back',
    `bob 'git push -qf origin login~1:login'; git fetch -q; git reset -q --hard origin/login; git reset -q --hard ORIG_HEAD`,
  ],
  [
    'main was rewritten, and she has pulled that and edited the same line',
    `git switch -q main; commit notes old; git push -q; main_moves 'commit notes new; git push -qf'
     commit more; git pull -q --rebase; edit notes s/new/newer/`,
    'origin main',
  ],
  [
    'her staging branch was reset to main',
    `git switch -qc staging; git push -qu origin staging; bob 'git push -qf origin main:staging'; commit more`,
    'origin staging',
  ],
  [
    'the branch was squashed into main and reset to it, and she went on',
    `main_moves 'git merge -q --squash login; git commit -qm All'; bob 'git push -qf origin main:login'; commit more`,
  ],
  [
    'her staging branch was rebuilt by merging another that is still there',
    `git switch -qc staging; git push -qu origin staging; ${TOPIC}
     bob 'git switch -qc staging main; git merge -q --no-ff --no-edit topic; git push -qf origin staging'; commit more`,
    'origin staging',
  ],
  [
    'she took the secret out as well',
    `${SECRET}; ${PURGE}; git rm -q .env; git commit -q --amend -m Mine; commit more`,
  ],
  [
    'she dropped the same commit',
    `bob 'git push -qf origin login~1:login'; git fetch -q; git reset -q --hard HEAD~1; commit more`,
  ],
  [
    'she took her own last commit off the remote, and puts it back',
    'git push -qf origin login~1:login',
  ],
  [
    'their change is in an earlier commit of hers, and a later one edits beside it',
    `bob "edit session 's/^/  /'; git push -q"; edit session 's/^/  /'; git reset -q --soft HEAD~1; git commit -q --amend --no-edit; commit session next`,
  ],
  ['she carried their commit over and resolved a conflict', `${CLASH}; ${BLEND}`],
  [
    'she resolved a conflict in their commit, then rebased',
    `${CLASH}; ${BLEND}; main_moves; git fetch -q; git rebase -q origin/main`,
  ],
  [
    'she deletes her branch, with a commit that she pulled, locally first',
    'bob_pushes; git pull -q; commit more; git push -q; git switch -q main; git branch -qD login',
    'origin :login',
  ],
  [
    'she renamed and rebased it, and deletes the old name',
    'bob_pushes; main_moves; git pull -q; git branch -m better; git rebase -q origin/main; git push -qu origin better',
    'origin :login',
  ],
  [
    'she deletes a branch that a tag holds',
    `${TOPIC}; bob 'git tag -am v1 v1; git push -q origin v1'`,
    'origin :topic',
  ],
  [
    'she deletes a branch that was squashed into develop',
    `bob_pushes; bob 'git switch -qc develop main; git merge -q --squash login; git commit -qm All; commit theirs later; git push -q origin develop'`,
    'origin :login',
  ],
  [
    'she deletes a branch that was squashed into a release branch',
    `bob_pushes a; bob_pushes a; bob 'git switch -qc release/2 main; git merge -q --squash login; git commit -qm All; git push -q origin HEAD'`,
    'origin :login',
  ],
  [
    'she deletes the top of a stack whose halves were squashed in turn',
    `bob 'git switch -qc parent main; commit p; commit p; git switch -qc child; commit c; commit c; git push -q origin child'
     main_moves 'git merge -q --squash parent; git commit -qm Parent; git merge -q --squash child; git commit -qm Child; commit c later'`,
    'origin :child',
  ],
  [
    'she deletes a merged branch after the default branch was renamed',
    `bob_pushes; main_moves 'git merge -q --squash login; git commit -qm All'; git -C ../remote.git branch -m main stable; git fetch -q`,
    'origin :login',
  ],
  [
    'she moves a floating tag off a commit that another tag holds',
    `bob 'commit release; git tag -am v1.0 v1.0; git tag v1; git push -q origin v1 v1.0'; git tag v1`,
    'origin v1',
  ],
  [
    'she moves a floating tag off a commit that she amended',
    'commit more; git tag nightly; git push -q origin nightly; git commit -q --amend -m Other; echo other >more; git commit -qa --amend --no-edit; git tag -f nightly',
    'origin nightly',
  ],
];

test.each(withDefaults(HARMLESS))('a force push lands when %s', (_, story, args) => {
  const { ada, push } = world();
  ada.run(`${story}\necho 'checks: {force-push-lease: {left-out: error}}' >.gitpeek.yml`);

  const { landed, output } = push(`--force ${args}`);

  expect(output).not.toMatch(/✖|left out/);
  expect(landed).toBe(true);
});

test.each([
  [
    'where commits stay',
    `${TOPIC}; bob 'git push -q origin topic:staging'`,
    'login:staging',
    'ℹ 1 commit leaves origin/staging and stays on origin/topic',
  ],
  [
    'that a commit was edited',
    `${CLASH}; ${BLEND}`,
    'login',
    'ℹ origin/login gets your edited version of 1 commit by bob',
  ],
])('a push that passes says %s', (_, story, refspec, line) => {
  const { ada, push } = world();
  ada.run(story);

  expect(push(`--force origin ${refspec}`).output).toContain(line);
});

test.each([
  [
    'a mirror that lags',
    'commit more; git push -q "$(git remote get-url origin)" login; git fetch -q; commit again',
  ],
  [
    'a rewrite that carries a commit over',
    `bob_pushes; bob 'git push -q ../mirror.git login'; git fetch -q; amend; git cherry-pick origin/login`,
  ],
])('with two push URLs, both take %s', (_, story) => {
  const { sandbox, ada, remote } = world();
  ada.run(`git clone -q --bare ../remote.git ../mirror.git; git remote set-url --add origin "$WORLD/mirror.git"
           ${story}; git push -qf`);

  expect([remote.sha('login'), sandbox.folder('mirror.git').sha('login')]).toEqual([
    ada.sha(),
    ada.sha(),
  ]);
});

describe('among many branches', () => {
  /** Each has a commit that Ada has not fetched. */
  const MANY = `bob 'for n in $(seq 60); do printf "commit refs/heads/b$n\\ncommitter a <a@example.com> 1 +0000\\ndata 2\\n%02d\\nfrom refs/heads/main\\n" $n; done | git fast-import --quiet; git push -q origin "refs/heads/b*"'`;
  const downloaded = (ada) =>
    ada.run(
      `git ls-remote origin 'b*' | cut -f1 | git cat-file --batch-check | grep -c commit || true`,
    );

  test('a loss is refused, none is downloaded, and the refusal says so', () => {
    const { ada, push } = world();
    ada.run(`${MANY}; ${TOPIC}`);

    expect(push('origin :topic')).toMatchObject({
      landed: false,
      output: expect.stringContaining('not searched: 60 branches that you have not fetched'),
    });
    expect(downloaded(ada)).toBe('0');
  });

  test('the one that held the commits at the last fetch is downloaded', () => {
    const { ada, push } = world();
    ada.run(
      `${TOPIC}; bob 'git push -q origin topic:staging'; git fetch -q; bob 'commit later; git push -q'; ${MANY}`,
    );

    expect([push('--force origin login:staging').landed, downloaded(ada)]).toEqual([true, '0']);
  });
});
