import { world } from '../support/world';

// Each story ends in a force push that would destroy work which Ada never had.
const LOSSES = [
  ['she has not fetched', 'bob_pushes; amend'],
  ['a background fetch renewed her lease', 'bob_pushes; amend; git fetch -q'],
  [
    'the commit is her own, from another clone',
    `bob 'git config user.email ada@example.com'; bob_pushes; amend; git fetch -q`,
  ],
  ['she deletes a branch that gained a commit', 'bob_pushes; git fetch -q', 'origin :login'],
  [
    'they went back to a version that an old commit of hers had made',
    `commit x; git rm -q x; git commit -qm Tidy; commit y; git push -q
     bob 'git pull -q; git reset -q --hard HEAD~2; git commit -q --amend -m Again; git push -qf'; commit more`,
  ],
  [
    'she only looked at it on a detached HEAD',
    'bob_pushes; git fetch -q; git checkout -q origin/login; git switch -q login; amend',
    'origin HEAD',
  ],
  [
    'she looked at it, then detached from her own branch',
    'bob_pushes; git fetch -q; git checkout -q origin/login; git switch -q --detach login; amend',
    'origin HEAD:login',
  ],
  [
    'she began to rebase on it and gave up',
    `bob 'commit session clash; git push -q'; commit session; ! git pull -q --rebase; git rebase --abort`,
  ],
  [
    'another of her branches has it',
    `bob 'git switch -qc review main; commit theirs; git push -qu origin review'
     git fetch -q; git switch -q review; git switch -q login`,
    'origin login:review',
  ],
  [
    'another of her branches has it, and she pushes a bare id',
    `bob 'git switch -qc review main; commit theirs; git push -qu origin review'
     git fetch -q; git switch -q review; git switch -q login`,
    'origin $(git rev-parse login):review',
  ],
  ['she pushes from the tracking ref', 'bob_pushes; git fetch -q', 'origin origin/login~1:login'],
  [
    'she picked one commit of two',
    'bob_pushes a; bob_pushes b; git fetch -q; amend; git cherry-pick origin/login~1',
  ],
  [
    'she picked one of two equal changes, made in the same second',
    `export GIT_AUTHOR_DATE="$(date +%s) +0000"; bob_pushes form; bob_pushes form
     git fetch -q; amend; GIT_COMMITTER_DATE="$(($(date +%s) + 60)) +0000" git cherry-pick origin/login~1`,
  ],
  [
    'a merge carries a change of its own',
    `main_moves; bob 'git merge -q --no-commit main; commit fix; git push -q'
     git fetch -q; git rebase -q origin/main`,
  ],
  [
    'a merge resolves a conflict',
    `main_moves 'commit form clash'; bob '! git merge -q main; echo both >form; git commit -qam Merge; git push -q'
     git fetch -q; amend`,
  ],
  [
    'a merge takes out what main added, and her branch never had that either',
    `main_moves; bob 'git merge -q --no-commit main; git rm -qf trunk; commit form; git checkout HEAD~1 form; git commit -q --amend --no-edit; git push -q'
     git fetch -q; amend`,
  ],
  [
    'a commit takes out what main added, and her branch never had that either',
    `main_moves; bob 'git merge -q --no-edit main; git rm -q trunk; git commit -qm Remove; git push -q'
     git fetch -q; amend`,
  ],
  ['her commit was reverted', `bob 'git revert --no-edit HEAD; git push -q'; git fetch -q; amend`],
  [
    'all her commits were reverted, and she rebased',
    `bob 'git revert --no-edit HEAD HEAD~1; git push -q'; main_moves; git fetch -q; git rebase -q origin/main`,
  ],
  [
    'her commit on the base branch was reverted, and she reworded her commits',
    `echo 'checks: {protected-refs: off}' >.gitpeek.yml; git push -q origin login:main; git branch -qf main login
     main_moves 'git pull -q; git revert --no-edit HEAD'; git switch -q main; git rebase -q HEAD~2 -x 'git commit -q --amend -m Reworded'`,
    'origin main',
  ],
  ...[
    ['indentation', `printf '  session\\n' >session`],
    ['line endings', `printf 'session\\r\\n' >session`],
    ['the final newline', 'printf session >session'],
    ['the mode', 'chmod +x session; git update-index --chmod=+x session'],
  ].map(([what, change]) => [
    `her commit was amended in ${what} only`,
    `bob "${change}; git commit -qa --amend --no-edit; git push -qf"; git fetch -q; commit more`,
  ]),
  [
    'her commit was rebased and amended in whitespace only',
    `edit numbers 's/^5$/five/'; git push -q; main_moves "edit numbers 's/^25$/x/'"
     bob "git pull -q; git rebase -q main; edit numbers 's/^five$/five /'; git reset -q --soft HEAD~1; git commit -q --amend --no-edit; git push -qf"
     git fetch -q; commit more`,
  ],
  [
    'her line was moved to another place in a rebase',
    `edit numbers 's/^5$/5\\\nnew/'; git push -q; main_moves "edit numbers 's/^25$/x/'"
     bob "git rebase -q main; edit numbers 's/^15$/15\\\\\nnew/'; git push -qf"
     git fetch -q; commit more`,
  ],
  [
    'the same binary file has other bytes',
    `bob "commit image 'a\\\\0b'; git push -q"; git fetch -q; commit image 'a\\0c'`,
  ],
  [
    'the same line has other bytes, none of them UTF-8',
    `bob "commit numbers '\\\\0351'; git push -q"; git fetch -q; edit numbers 1d; commit numbers '\\0350'`,
  ],
  [
    'the same submodule points elsewhere',
    `link() { git update-index --add --cacheinfo "160000,$(git rev-parse $1),lib"; git commit -qm Link; }
     bob 'link HEAD; git push -q'; git fetch -q; link HEAD~1`,
  ],
  [
    'a merge driver would prefer her side',
    `git config merge.ours.driver true; commit .gitattributes 'form merge=ours'
     bob 'commit form theirs; git push -q'; git fetch -q; commit form hers`,
  ],
  [
    'a replacement object disguises it',
    'bob_pushes; git fetch -q; git replace origin/login login; amend',
  ],
  [
    'only a deleted branch had a copy',
    `bob_pushes; bob 'git push -q origin login:backup'; git fetch -q; bob 'git push -q origin :backup'; amend`,
  ],
  [
    'she deletes it, and only a deleted branch had a copy',
    `bob_pushes; bob 'git push -q origin login:backup'; git fetch -q; bob 'git push -q origin :backup'`,
    'origin :login',
  ],
  [
    'she deletes both branches that have it',
    `bob_pushes; bob 'git push -q origin login:backup'`,
    'origin :login :backup',
  ],
  [
    'it would be left on another branch alone',
    `bob_pushes; bob 'git push -q origin login:backup'; git fetch -q; amend`,
  ],
  [
    'main had it at her last fetch, but has lost it since',
    `bob_pushes; bob 'git push -q origin login:main'; git fetch -q; bob 'git push -qf origin main'`,
    'origin :login',
  ],
  [
    'the branch gained a commit after it was squash-merged',
    `main_moves 'git merge -q --squash login; git commit -qm Squash'; bob_pushes; git fetch -q`,
    'origin :login',
  ],
  [
    'the branch gained a revert after it was squash-merged',
    `main_moves 'git merge -q --squash login; git commit -qm Squash'; bob 'git revert --no-edit HEAD; git push -q'`,
    'origin :login',
  ],
  [
    'the second of two refs loses it',
    'bob_pushes; amend; git branch extra',
    '--atomic origin extra login',
  ],
  [
    'a tag alone holds it',
    `bob 'commit release; git tag -am v1 v1; git push -q origin v1'`,
    'origin :refs/tags/v1',
  ],
  [
    'notes were added',
    `bob 'git notes add -m theirs; git push -q origin refs/notes/commits'; git notes add -m hers`,
    'origin refs/notes/commits',
  ],
  [
    'the push URL is another repository',
    `git clone -q --bare ../remote.git ../stale.git; bob_pushes; amend
     git config remote.origin.pushurl "$(git remote get-url origin)"; git config remote.origin.url ../stale.git`,
  ],
  [
    'she reaches the base branch by an unknown URL',
    `echo 'checks: {protected-refs: off}' >.gitpeek.yml; main_moves; git fetch -q; git switch -q main; commit hers`,
    '../remote.git main',
  ],
  [
    'a file and a tag are named like the branch',
    'bob_pushes; git fetch -q; git tag login origin/login; touch login HEAD; amend',
    'origin refs/heads/login',
  ],
  [
    'her settings change what Git prints',
    `for s in log.showSignature=true color.ui=always diff.external=true diff.noprefix=true diff.ignoreSubmodules=all \\
       i18n.logOutputEncoding=UTF-16 log.date=relative format.pretty=oneline grep.patternType=fixed; do git config "\${s%=*}" "\${s#*=}"; done
     bob_pushes; git fetch -q; git commit -q --amend -m Reworded`,
  ],
];

describe('a force push is refused when', () => {
  test.each(LOSSES.map(([name, story, args = 'origin login']) => [name, story, args]))(
    '%s',
    (_, story, args) => {
      const { ada, push } = world();
      ada.run(story);
      const tracking = ada.run('git for-each-ref refs/remotes');

      const { landed, output } = push(`--force ${args}`);

      expect(output).toMatch(/✖ .* never on your branch.*\[force-push-lease\]/);
      expect(landed).toBe(false);
      // Moving a tracking ref would renew her lease, and a retry without the hook would destroy the work.
      expect(ada.run('git for-each-ref refs/remotes')).toBe(tracking);
    },
  );
});
