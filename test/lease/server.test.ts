// The verdict in the Action, which has no reflogs.
import { pullRequestEvent, pushEvent, runAction } from '../support/runner';
import { world } from '../support/world';

const BY_SERVER = 'GIT_COMMITTER_NAME=GitHub GIT_COMMITTER_EMAIL=noreply@github.com';
const PRIVATE = '7+octo@users.noreply.github.com';

/** Ada forces her branch past the hooks, and the Action sees it as a push, or as one to a pull request. */
async function leaseLevels(story, asRequest = false) {
  const { sandbox, ada, remote } = world({ guarded: false });
  ada.run(story);
  const before = remote.sha('login');
  ada.run('git push -qf origin login');
  const event = asRequest
    ? pullRequestEvent(ada.sha(), { before })
    : pushEvent('refs/heads/login', before, ada.sha());
  if (asRequest) event[1].sender.login = 'octo';
  return (await runAction(sandbox, event)).findings('force-push-lease').map(({ level }) => level);
}

test.each([
  [
    'a backport whose original is on main',
    `main_moves 'commit fix'; bob 'git cherry-pick main; git push -q'; amend`,
    ['error'],
  ],
  [
    'a commit that is also on a branch which grew out of it',
    `bob_pushes; bob 'git push -q origin login:next'; amend`,
    ['error'],
  ],
  [
    'a merge of develop',
    `bob 'git switch -qc develop main; commit dev; git push -q origin develop; git switch -q login; git merge -q --no-edit develop; git push -q'; amend`,
    [],
  ],
  [
    'a merge of the branch that it is stacked on',
    `bob 'git switch -qc parent login~1; commit p; git push -q origin parent; git switch -q login; git merge -q --no-edit parent; git push -q'; amend`,
    [],
  ],
])('dropping %s', async (_, story, levels) => {
  expect(await leaseLevels(story)).toEqual(levels);
});

test.each([
  [
    'the server committed the one below',
    `main_moves; git fetch -q; ${BY_SERVER} git merge -q --no-edit origin/main; commit more`,
  ],
  [
    'the server committed all below it',
    `git reset -q --hard main; ${BY_SERVER} commit first; commit more`,
  ],
  [
    'it has her private address',
    `bob_pushes; git pull -q; GIT_AUTHOR_EMAIL=${PRIVATE} commit more`,
  ],
  [
    'an earlier one has her private address',
    `GIT_AUTHOR_EMAIL=${PRIVATE} commit web; git push -q; bob 'git pull -q'; bob_pushes; git pull -q; commit more`,
  ],
])('dropping her own last commit passes a pull request when %s', async (_, story) => {
  expect(await leaseLevels(`${story}; git push -qf; git reset -q --hard HEAD~1`, true)).toEqual([
    'info',
  ]);
});

test("dropping a colleague's commit above the server's fails a pull request", async () => {
  const story = `main_moves; git fetch -q; ${BY_SERVER} git merge -q --no-edit origin/main; git push -q; bob 'git pull -q'; bob_pushes`;

  expect(await leaseLevels(story, true)).toEqual(['error']);
});

test("only the server's own noreply address is the server", async () => {
  const { sandbox, ada } = world({ guarded: false });
  ada.run(`git switch -q main; commit .gitpeek.yml 'checks: {protected-refs: {direct-push: false}}'
           GIT_COMMITTER_EMAIL=noreply@example.com commit direct; git push -q`);

  const { findings } = await runAction(
    sandbox,
    pushEvent('refs/heads/main', ada.sha('HEAD~1'), ada.sha()),
  );

  expect(findings('protected-refs')).toHaveLength(1);
});
