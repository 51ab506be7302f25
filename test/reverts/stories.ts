// Starting points for the stories of `silent-revert`, and what the check makes of each.
import { CHECKS } from '../../src/checks/registry';
import { world } from '../support/world';

const POLICY = `
  mkdir -p .git/info; echo .gitpeek.local.yml >>.git/info/exclude
  echo 'checks: {silent-revert: error}' >.gitpeek.local.yml`;

/** Bob changes `numbers` and `readme` in one commit on main, and adds `audit` in the next. */
export const MAIN_FIXED = `
  main_moves 'echo fixed >>readme; edit numbers 1s/.*/fixed/
    git commit -q --amend -m "Fix both"; commit audit'
  git fetch -q`;

/** Bob changes `form` and `session` in one commit on login. Ada has a copy of her folder from before. */
export const LOGIN_FIXED = `
  mkdir ../copy; cp * ../copy
  bob 'echo fixed | tee -a form >>session; git commit -qam "Fix both"; git push -q'; git fetch -q`;

/** Bob moves the submodule `lib` forward. Ada pulls, and her checkout of it stays behind. */
export const LIB_UPDATED = `
  git clone -q --bare ../remote.git ../lib.git; git submodule -q add ../lib.git lib
  git commit -qm 'Add lib'; git push -q --no-verify
  bob 'git pull -q; git submodule -q update --init; git -C lib checkout -q origin/login
    git commit -qam "Update lib"; git push -q'
  git pull -q`;

export const SQUASH = 'git reset -q --soft origin/main; git commit -qm Login';
export const COPY = `git merge -q; cp ../copy/* .; echo mine >>readme; git commit -qam Extend`;
export const DISCARD = `
  commit readme mine; git merge -q --no-commit 2>/dev/null; git checkout -q HEAD -- .; git commit -q --no-edit`;
export const REWIND = 'echo mine >>form; git commit -qam Extend';

/** A world in which the check is an error, after a shared script and then the story's own. */
export function story(start, script) {
  const scene = world({ after: [POLICY, start] });
  scene.ada.run(script);
  return scene;
}

/** Each finding of the check, as its level and the subjects of the commits that it names. */
export function said({ findings }) {
  return findings
    .filter(({ check }) => check === 'silent-revert')
    .map(({ level, commits }) => `${level}: ${commits.map(({ subject }) => subject).join(', ')}`);
}

/** The other checks have their own tests, and would double the cost of these. */
const ALONE = {
  GITPEEK_SKIP: CHECKS.flatMap(({ id }) => (id === 'silent-revert' ? [] : id)).join(),
};

export const runByHand = (clone) => clone.cli('check --offline', ALONE).output;
export const saidByHand = (clone) => said(clone.json('check --offline', ALONE));
