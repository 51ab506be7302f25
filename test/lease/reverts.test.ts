// A revert puts back what an earlier commit had, so that commit looks as if it had the revert in it.
import { world } from '../support/world';

const TWO_VALUES = `edit numbers 's/^5$/ten/'; git commit -q --amend -m 'Wait 10'
  edit numbers 's/^ten$/sixty/'; git commit -q --amend -m 'Wait 60'; git push -q`;
const PUT_BACK = `bob 'git pull -q; git revert --no-edit HEAD; git push -q'; main_moves; git fetch -q`;
const REBASE = 'git rebase -q origin/main';
const rebaseWith = (script) =>
  `GIT_SEQUENCE_EDITOR="sed -i.bak '${script}'" git rebase -qi origin/main`;

test.each([
  ['rebased', REBASE],
  ['rebased, and changed the line again', `${REBASE}; edit numbers s/sixty/ninety/`],
  [
    'reworded her commits',
    `git rebase -q origin/main -x 'git commit -q --amend -m "Better $(git rev-parse HEAD)"'`,
  ],
  ['squashed the earlier commit into another', rebaseWith('3s/pick/fixup/')],
  ['amended the earlier commit', rebaseWith('3s/$/\\\nexec bash -c amend/')],
  [
    'amended and reworded the earlier commit',
    rebaseWith('3s/$/\\\nexec bash -c amend; git commit -q --amend -m Other/'),
  ],
  [
    'made her earlier commits again, as one',
    `git reset -q --hard HEAD~; git reset -q --soft main; git commit -qm Groundwork --date=2001-01-01T00:00
     git cherry-pick origin/login~`,
  ],
  [
    'made both commits again, under new names and dates',
    `git reset -q --hard HEAD~2; export GIT_AUTHOR_DATE=2001-01-01T00:00
     echo more >>form; edit numbers 's/^5$/ten/'; echo more >>form; edit numbers s/ten/sixty/`,
  ],
])('a revert of her last commit is lost when she has %s', (_, story) => {
  const { ada, push } = world({ after: [TWO_VALUES, PUT_BACK] });
  ada.run(story);

  expect(push('--force')).toMatchObject({
    landed: false,
    output: expect.stringMatching(/✖ origin\/login has 1 commit .*\n.*Revert "Wait 60"/),
  });
});

test.each([
  ['dropped that commit', `git reset -q --hard HEAD~1; ${REBASE}`],
  ['picked the revert', `${REBASE}; git cherry-pick origin/login`],
  [
    'picked the revert, and changed the line again',
    `${REBASE}; git cherry-pick origin/login; edit numbers s/ten/twenty/`,
  ],
  [
    'made the same change in a larger commit, and changed the line again',
    `${REBASE}; echo more >>form; edit numbers s/sixty/ten/; edit numbers s/ten/twenty/`,
  ],
])('a revert of her last commit survives when she has %s', (_, story) => {
  const { ada, push } = world({ after: [TWO_VALUES, PUT_BACK] });
  ada.run(story);

  expect(push('--force').landed).toBe(true);
});

test('a revert is lost when it repeats the very patch of an earlier commit', () => {
  const { ada, push } = world();
  ada.run(
    `edit numbers 's/^5$/five/'; edit numbers 's/^five$/5/'; git push -q; ${PUT_BACK}; ${REBASE}`,
  );

  expect(push('--force').landed).toBe(false);
});

test("a colleague's revert of their own commit is lost when she has picked only the commits before it", () => {
  const { ada, push } = world();
  ada.run(`bob '${TWO_VALUES.replaceAll("'", '"').replaceAll('$/', '\\$/')}'; ${PUT_BACK}
           amend; git cherry-pick origin/login~2 origin/login~1`);

  expect(push('--force')).toMatchObject({
    landed: false,
    output: expect.stringContaining('Revert "Wait 60"'),
  });
});
