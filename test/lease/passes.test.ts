import { world } from '../support/world';

const HARMLESS = [
  ['it is a fast-forward', 'commit more'],
  ['the branch is new', 'git switch -qc topic; commit more', 'origin topic'],
  ['she amended', 'amend'],
  ['she dropped her own commit', 'git reset -q --hard HEAD~1'],
  ['she rebased', 'main_moves; git fetch -q; git rebase -q origin/main'],
  [
    'she pulled and squashed',
    'bob_pushes; git pull -q --rebase; git reset -q --soft main; git commit -qm All',
  ],
  ['her branch has another name', 'git branch -m mine; amend', 'origin mine:login'],
  ['she pushes to a URL', 'amend', '"file://$WORLD/remote.git" login'],
  ['she pushes to a path that no remote has', 'amend', '../remote.git login'],
  ['she pushes an expression', '', 'origin HEAD~1:login'],
  ['she pushes an expression with spaces', '', `origin 'HEAD^{/Edit form}:login'`],
  [
    'she pushes a bare id',
    'git reflog expire --expire=all refs/remotes/origin/login HEAD',
    'origin $(git rev-parse HEAD~1):login',
  ],
  [
    'she works on a detached HEAD',
    'bob_pushes; git fetch -q; git checkout -q origin/login; amend',
    'origin HEAD:login',
  ],
  ['she detached from her branch', 'git checkout -q HEAD~1; commit other', 'origin HEAD:login'],
  [
    'her reflogs had expired',
    'git reflog expire --expire=all --all; git reset -q --hard HEAD~1; commit other',
  ],
  [
    'she cherry-picked the new commit',
    'bob_pushes; git fetch -q; amend; git cherry-pick origin/login',
  ],
  [
    'she cherry-picked it next to a change of her own, then changed it again',
    `bob "edit numbers 's/^10$/ten/'; git push -q"; git fetch -q
     edit numbers 's/^8$/eight/'; git cherry-pick origin/login; edit numbers 's/^ten$/TEN/'`,
  ],
  [
    'she cherry-picked it onto a renamed file',
    `bob "edit numbers 's/^10$/ten/'; git push -q"; git fetch -q
     git mv numbers digits; git commit -qm Rename; git cherry-pick origin/login`,
  ],
  [
    'she cherry-picked it onto a renamed file, then changed it again',
    `bob "edit numbers 's/^10$/ten/'; git push -q"; git fetch -q
     git mv numbers digits; git commit -qm Rename; git cherry-pick origin/login; edit digits 's/^ten$/TEN/'`,
  ],
  [
    'she cherry-picked it onto a renamed file, and resolved a conflict',
    `bob "edit numbers 's/^10$/ten/'; git push -q"; git fetch -q
     git mv numbers digits; edit digits 's/^10$/X/'; ! git cherry-pick origin/login
     seq 30 | sed 's/^10$/ten X/' >digits; git add digits; git cherry-pick --continue`,
  ],
  [
    'she folded two new commits into one of hers',
    `bob_pushes notes; bob_pushes notes; git fetch -q; git cherry-pick -n login..origin/login
     echo rewritten >session; git commit -qa --amend --no-edit`,
  ],
  [
    'the server merged main in, and she rebased instead',
    `main_moves; bob 'git merge -q --no-edit main; git push -q'; git fetch -q origin main; git rebase -q origin/main`,
  ],
  [
    'the server merged in a main that she has not fetched',
    `main_moves; bob 'git merge -q --no-edit main; git push -q'; git reset -q --hard HEAD~1`,
  ],
  [
    'an octopus merge adds nothing',
    `bob 'git switch -qc side main; commit side; git switch -q login'; main_moves
     bob 'git merge -q --no-edit main side; git push -q'; main_moves 'git merge -q --no-edit side'; git reset -q --hard HEAD~1`,
  ],
  ['the new commit is empty', `bob 'git commit -q --allow-empty -m "Run CI"; git push -q'; amend`],
  [
    'work was added and taken out again',
    `bob 'commit draft; git revert --no-edit HEAD; git push -q'; git fetch -q; amend`,
  ],
  [
    'work was added and taken out again around a commit that she picked',
    `bob 'commit form debug; commit real; git revert --no-edit HEAD~1; git push -q'; git fetch -q; amend; git cherry-pick origin/login~1`,
  ],
  [
    'her commits were only rebased',
    `main_moves; bob 'git rebase -q main; git push -qf'; git reset -q --hard HEAD~1`,
  ],
  [
    'her commits were only squashed',
    `main_moves; bob 'git rebase -q main; git reset -q --soft main; git commit -qm All; git push -qf'; git reset -q --hard HEAD~1`,
  ],
  [
    'the same push keeps the commit elsewhere',
    'bob_pushes; git fetch -q; amend',
    'origin login origin/login:refs/heads/kept',
  ],
  [
    'she deletes her branch, locally first',
    'git switch -q main; git branch -qD login',
    'origin :login',
  ],
  [
    'she deletes a branch that was merged',
    `bob_pushes; main_moves 'git merge -q --no-ff --no-edit login'`,
    'origin :login',
  ],
  [
    'she deletes a branch that was squash-merged',
    `bob_pushes a; bob_pushes a; main_moves 'git merge -q --squash login; git commit -qm Squash'; git fetch -q`,
    'origin :login',
  ],
  [
    'she deletes a branch that was squash-merged, and then built upon',
    `bob_pushes a; bob_pushes a; main_moves 'git merge -q --squash login; git commit -qm Squash; edit a s/a/b/'`,
    'origin :login',
  ],
  [
    'she deletes a branch that was rebase-merged',
    `bob_pushes a; main_moves 'commit trunk; git cherry-pick main..login; edit a s/a/b/'`,
    'origin :login',
  ],
  [
    'she merges locally and deletes in one push',
    'bob_pushes; git fetch -q; git switch -q main; git merge -q --squash origin/login; git commit -qm Squash',
    'origin main :login',
  ],
  [
    'she deletes a branch that was merged into another',
    `bob_pushes; bob 'git switch -qc develop; commit later; git push -q origin develop'`,
    'origin :login',
  ],
  [
    'the first commits were squash-merged, and she picked the one after',
    `bob_pushes a; bob_pushes a; main_moves 'git merge -q --squash login; git commit -qm Squash'; bob_pushes b
     git fetch -q; git cherry-pick origin/login; git push -q origin login:rest`,
    'origin :login',
  ],
  ['she sends for review', 'commit more', 'origin HEAD:refs/for/main'],
  [
    'she tags a blob and a tree',
    'git tag blob HEAD:form; git tag -am tree tree HEAD^{tree}',
    'origin --tags',
  ],
];

describe('a force push lands with no warning from the lease when', () => {
  test.each(HARMLESS.map(([name, story, args = 'origin login']) => [name, story, args]))(
    '%s',
    (_, story, args) => {
      const { ada, push } = world();
      ada.run(story);

      const { landed, output } = push(`--force ${args}`);

      expect(output).not.toMatch(/[⚠✖].*\[force-push-lease\]/);
      expect(landed).toBe(true);
    },
  );
});

describe('a force push lands with a warning when', () => {
  test.each([
    [
      "she leaves out a colleague's commit that she had",
      'bob_pushes; git pull -q; git reset -q --hard HEAD~1',
      'origin login',
      /⚠ origin\/login loses 1 commit by bob.*\n.*Edit theirs/,
    ],
    [
      'she moves a published tag',
      'git tag -am v1 v1 HEAD~1; git push -q origin v1; git tag -fam v1 v1',
      'origin v1',
      /⚠ moving the published tag v1/,
    ],
    [
      'she deletes a tag on a branch that she never had',
      `bob 'git switch -qc release; commit fix; git tag v1; git push -q origin release v1'`,
      'origin :refs/tags/v1',
      /⚠ deleting the published tag v1/,
    ],
    [
      'she moves a tag of a blob',
      'git tag key HEAD:form; git push -q origin key; git tag -f key HEAD:session',
      'origin key',
      /⚠ moving the published tag key/,
    ],
  ])('%s', (_, story, args, warning) => {
    const { ada, push } = world();
    ada.run(story);

    expect(push(`--force ${args}`)).toMatchObject({
      landed: true,
      output: expect.stringMatching(warning),
    });
  });
});
