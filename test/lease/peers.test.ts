import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../support/sandbox';
import { world } from '../support/world';

const GUARDS = [
  '--no-verify --force-with-lease',
  '--no-verify --force-with-lease --force-if-includes',
  '--force',
];

// The rows of the comparison in the docs.
const SITUATIONS = [
  ['A colleague pushed, and you have not fetched', 'bob_pushes; amend'],
  ['A colleague pushed, and your editor fetched', 'bob_pushes; amend; git fetch -q'],
  [
    "You push over a colleague's branch that you also have",
    `bob 'git switch -qc review main; commit theirs; git push -qu origin review'; git fetch -q; git branch -q review origin/review`,
    'origin login:review',
  ],
  [
    'A colleague took a file out of your commit',
    `echo TOKEN=1 >.env; git add .env; commit code; git push -q
     bob 'git pull -q; git rm -q .env; git commit -q --amend --no-edit; git push -qf'; git fetch -q; commit more`,
  ],
  [
    'A colleague reverted your commit, and you rebased',
    `bob 'git revert --no-edit HEAD; git push -q'; main_moves; git fetch -q; git rebase -q origin/main`,
  ],
  ['You amended your own commit', 'amend'],
  [
    'You cherry-picked their commit',
    'bob_pushes; git fetch -q; amend; git cherry-pick origin/login',
  ],
  [
    'The server merged main in, and you rebased instead',
    `main_moves; bob 'git merge -q --no-edit main; git push -q'; git fetch -q; git rebase -q origin/main`,
  ],
  [
    'You amended, and your branch has another name',
    'git branch -m mine; amend',
    'origin mine:login',
  ],
  ['You amended, and push to a URL', 'amend', '"file://$WORLD/remote.git" login'],
  [
    'You resolved away half of their change to a file',
    `bob "edit numbers 's/^3$/theirs/; s/^20$/theirs/'; git push -q"; edit numbers 's/^3$/hers/'
     git fetch -q; git cherry-pick -X ours origin/login`,
  ],
  [
    'You pushed to it from another branch, and forgot',
    'git switch -qc side; commit side; git push -q origin side:login; git switch -q login; amend',
  ],
  [
    'A colleague only reworded your commit',
    `bob 'git commit -q --amend -m Better; git push -qf'; git fetch -q; commit more`,
  ],
  [
    'You put back a commit that a stale force push wiped',
    `commit more; git push -q; bob 'git push -qf'; git fetch -q`,
  ],
];

test.each(SITUATIONS.map(([name, story, args = 'origin login']) => [name, story, args]))(
  'the docs are right about: %s',
  (name, story, args) => {
    const { ada } = world();
    ada.run(story);
    const row = readFileSync(join(PROJECT, 'docs', 'guard.md'), 'utf8')
      .split('\n')
      .find((line) => line.startsWith(`| ${name}`));

    const outcomes = GUARDS.map((flags) =>
      ada.attempt(`git push --dry-run ${flags} ${args}`).status === 0 ? 'passes' : 'refuses',
    );

    expect(row.match(/passes|refuses/g)).toEqual(outcomes);
  },
);
