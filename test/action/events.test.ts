import { example, manifest, pullRequestEvent, pushEvent, runAction, ZERO } from '../support/runner';
import { Sandbox } from '../support/sandbox';
import { repositoryState, stable, world } from '../support/world';

const LOGIN = 'refs/heads/login';

/** Plays a story, then Ada's push past all hooks, and runs the Action on that push. */
async function afterPush(story, { args = '--force origin login', ref = LOGIN, ...options } = {}) {
  const scene = world({ guarded: false });
  const tip = () => scene.remote.run(`git rev-parse -q --verify ${ref} || echo ${ZERO}`);
  scene.ada.run(story);
  const before = tip();
  scene.ada.run(`git push -q ${args}`);
  return {
    ...scene,
    before,
    ...(await runAction(scene.sandbox, pushEvent(ref, before, tip()), options)),
  };
}

describe('push', () => {
  test('an update reports its commits, and the distance and conflicts against the live base', async () => {
    const { status, outputs, findings } = await afterPush(
      `main_moves 'commit a; commit form clash'; commit more`,
    );

    expect(status).toBe(0);
    expect(outputs).toMatchObject({
      ok: 'true',
      forced: 'false',
      ahead: '3',
      behind: '2',
      conflicts: '1',
    });
    expect(Object.keys(outputs)).toEqual(Object.keys(manifest.outputs));
    expect(findings('commits-to-push')).toMatchObject([{ commits: [{ subject: 'Edit more' }] }]);
    expect(findings('merge-conflicts')).toHaveLength(1);
  });

  test('a new branch reports what it adds to the base', async () => {
    const { findings } = await afterPush('', {
      args: 'origin login:topic',
      ref: 'refs/heads/topic',
    });

    expect(findings('commits-to-push')[0].message).toBe(
      'origin/topic: new branch, 2 commits by ada, 2 files',
    );
  });

  test("a force push that destroys a colleague's commit fails, and the command restores it", async () => {
    const { status, outputs, summary, log, findings, remote, ada, before } = await afterPush(
      'bob_pushes; echo better >session; git commit -qa --amend --no-edit',
    );

    expect([status, outputs.ok, outputs.forced]).toEqual([1, 'false', 'true']);
    expect(stable(summary)).toMatchSnapshot();
    expect(log).toMatch(
      /^::error title=gitpeek-check%3A force-push-lease::the force push to origin\/login destroyed 1 commit by bob/m,
    );

    ada.run(findings('force-push-lease').at(-1).hints[0]);
    expect(remote.sha('login')).toBe(before);
  });

  test.each([
    ['an amend', 'echo other >session; git commit -qa --amend -m Reworded'],
    ['a rebase', 'main_moves; git fetch -q; git rebase -q origin/main'],
    ['a squash with changes', 'git reset -q --soft main; commit session'],
    [
      "a squash of a colleague's commit too",
      'bob_pushes; git pull -q; git reset -q --soft main; git commit -qm All',
    ],
    [
      "an edit of a colleague's commit",
      'bob_pushes; git pull -q; echo better >theirs; git commit -qa --amend --no-edit',
    ],
    [
      "dropping the server's clean merge",
      `main_moves; bob 'git merge -q --no-edit main; git push -q'; amend`,
    ],
    [
      'an amend under an address that GitHub does not know',
      'git config user.email a@home.example; git config user.name A; commit x; git push -q; git reset -q --hard HEAD~1; commit y',
    ],
  ])('%s passes', async (_, story) => {
    const { status, outputs, findings } = await afterPush(story);

    expect([status, outputs.forced]).toEqual([0, 'true']);
    expect(findings('force-push-lease').filter(({ level }) => level !== 'info')).toEqual([]);
  });

  test.each([
    ["one's own branch", '', 0],
    [
      'a squash-merged branch',
      `bob_pushes; main_moves 'git merge -q --squash login; git commit -qm Squash'`,
      0,
    ],
    ["a colleague's unmerged work", 'bob_pushes', 1],
  ])('deleting %s', async (_, story, expected) => {
    const { status, outputs } = await afterPush(story, { args: 'origin :login' });

    expect([status, outputs.forced, outputs.ahead]).toEqual([expected, 'false', '']);
  });

  test('a new tag passes, and a moved one warns', async () => {
    const options = { args: '--force origin v1', ref: 'refs/tags/v1' };
    const created = await afterPush('git tag -am v1 v1', options);
    const moved = await afterPush(
      `bob_pushes; bob 'git tag v1; git push -q origin v1'; git tag v1 main`,
      options,
    );

    expect([created.status, created.findings('commits-to-push')[0].ref]).toEqual([
      0,
      'refs/tags/v1',
    ]);
    expect([moved.status, moved.findings('force-push-lease').map(({ level }) => level)]).toEqual([
      0,
      ['warn'],
    ]);
  });

  test('an old tip that the server has lost is unknown', async () => {
    const { sandbox, ada } = world({ guarded: false });
    const { status, outputs, findings } = await runAction(
      sandbox,
      pushEvent(LOGIN, '1'.repeat(40), ada.sha()),
    );

    expect([status, outputs.forced]).toEqual([0, 'true']);
    expect(findings('force-push-lease')).toMatchObject([
      { level: 'warn', message: expect.stringContaining('is unknown') },
    ]);
  });

  test('a branch that has moved on is noted', async () => {
    const { sandbox, ada } = world({ guarded: false });
    ada.run('bob_pushes');
    const { report } = await runAction(sandbox, pushEvent(LOGIN, ada.sha('HEAD~1'), ada.sha()));

    expect(report.notes).toEqual([expect.stringContaining('login has moved on')]);
  });

  test('a rewrite of main fails, and unfinished commits on it warn', async () => {
    const { status, findings } = await afterPush(
      'git switch -q main; git commit -q --amend -m WIP',
      { args: '-f origin main', ref: 'refs/heads/main' },
    );

    expect([
      status,
      findings('protected-refs').length,
      findings('unfinished-commits').length,
    ]).toEqual([1, 1, 1]);
  });

  test.each([
    ['ada@example.com', ['warn']],
    ['noreply@github.com', []],
  ])('with direct-push off, a tip committed by %s', async (email, levels) => {
    const story = `git switch -q main; commit .gitpeek.yml 'checks: {protected-refs: {direct-push: false}}'; git push -q
                   GIT_COMMITTER_EMAIL=${email} commit more`;
    const { findings } = await afterPush(story, { args: 'origin main', ref: 'refs/heads/main' });

    expect(findings('protected-refs').map(({ level }) => level)).toEqual(levels);
  });

  test('works in a SHA-256 repository', async () => {
    const { sandbox, ada } = world({ objectFormat: 'sha256', guarded: false });

    expect(
      (await runAction(sandbox, pushEvent(LOGIN, '0'.repeat(64), ada.sha()))).outputs.ahead,
    ).toBe('2');
  });
});

describe.each(['pull_request', 'pull_request_target'])('%s', (name) => {
  test('counts against the live base from a shallow checkout, and leaves that alone', async () => {
    const { sandbox, ada } = world({
      guarded: false,
      after: `git commit -q --allow-empty -m 'fixup! x'; git push -q; main_moves 'commit a; commit b'; clone checkout --depth 1 -b login`,
    });
    const checkout = sandbox.folder('checkout');
    const before = repositoryState(checkout) + checkout.run('git count-objects -v');

    const { outputs, findings } = await runAction(sandbox, pullRequestEvent(ada.sha(), { name }), {
      env: { GITHUB_WORKSPACE: checkout.dir },
    });

    expect(outputs).toMatchObject({ ok: 'true', ahead: '3', behind: '2', conflicts: '0' });
    expect([
      findings('commits-to-push')[0].commits.length,
      findings('unfinished-commits').length,
    ]).toEqual([3, 1]);
    expect(repositoryState(checkout) + checkout.run('git count-objects -v')).toBe(before);
  });

  test('notices a forced synchronize', async () => {
    const { sandbox, ada, bob } = world({
      guarded: false,
      after: 'bob_pushes; amend; git push -qf',
    });

    const { status, outputs } = await runAction(
      sandbox,
      pullRequestEvent(ada.sha(), { name, before: bob.sha() }),
    );

    expect([status, outputs.forced]).toEqual([1, 'true']);
  });

  test("a fork's main is not the protected one", async () => {
    const { sandbox, ada } = world({
      guarded: false,
      after:
        'commit a; git push -q origin HEAD:refs/pull/2/head; git reset -q --hard HEAD~1; commit b; git push -qf origin HEAD:refs/pull/2/head',
    });

    const event = pullRequestEvent(ada.sha(), {
      name,
      before: ada.sha('HEAD@{2}'),
      branch: 'main',
      fork: true,
    });
    const { status, outputs, report } = await runAction(sandbox, event);

    expect([status, outputs.forced, outputs.ahead, report.notes]).toEqual([0, 'true', '3', []]);
  });
});

test("merge_group reports the group's own commits", async () => {
  const { sandbox, ada } = world({ guarded: false });
  const payload = example('merge_group');
  Object.assign(payload.merge_group, {
    head_sha: ada.sha(),
    base_sha: ada.sha('HEAD~1'),
    base_ref: 'refs/heads/main',
  });

  const { outputs, findings } = await runAction(sandbox, ['merge_group', payload]);

  expect([outputs.ahead, findings('commits-to-push')[0].commits.length]).toEqual(['2', 1]);
});

test.each([
  ['workflow_dispatch', example('workflow_dispatch')],
  ['schedule', { schedule: '0 3 * * *' }],
])('%s compares the ref with the base', async (name, payload) => {
  const { sandbox, ada } = world({ guarded: false, after: 'main_moves' });

  const { outputs } = await runAction(sandbox, [name, payload], {
    env: { GITHUB_REF: LOGIN, GITHUB_SHA: ada.sha() },
  });

  expect(outputs).toMatchObject({ ok: 'true', ahead: '2', behind: '1' });
});

test('any other event says that nothing was checked', async () => {
  const { status, log, summary } = await runAction(new Sandbox(), ['issues', example('issues')]);

  expect(status).toBe(0);
  for (const text of [log, summary]) expect(text).toContain('Nothing was checked');
});

describe('the policy', () => {
  const lenient = `commit .gitpeek.yml 'checks: {force-push-lease: off, protected-refs: off}'`;

  test('cannot be weakened by the change, unless policy-from says so', async () => {
    const story = `bob_pushes; ${lenient}`;

    expect((await afterPush(story)).status).toBe(1);
    expect((await afterPush(story, { inputs: { 'policy-from': 'head' } })).status).toBe(0);
  });

  test('cannot be weakened by a push to the default branch itself', async () => {
    const { status } = await afterPush(`main_moves; git switch -q main; ${lenient}`, {
      args: '-f origin main',
      ref: 'refs/heads/main',
    });

    expect(status).toBe(1);
  });

  test('is read from the default branch, at the path that config gives', async () => {
    const story = `main_moves "mkdir ci; commit ci/policy.yml 'checks: {force-push-lease: warn}'"; bob_pushes; amend`;
    const { status, summary } = await afterPush(story, { inputs: { config: './ci/policy.yml' } });

    expect([status, summary]).toEqual([0, expect.stringContaining('ci/policy.yml in main')]);
  });

  test('may name the base as a fork does', async () => {
    const { outputs } = await afterPush(
      `main_moves "commit .gitpeek.yml 'base: upstream/main'"; commit more`,
    );

    expect(outputs).toMatchObject({ ahead: '3', behind: '1' });
  });

  test('has no say in a merge: like GitHub, the Action ignores merge=union', async () => {
    const { outputs } = await afterPush(
      `main_moves "commit .gitattributes 'readme merge=union'; commit readme a"; commit readme b`,
    );

    expect(outputs.conflicts).toBe('1');
  });
});

test.each([
  ['never', 'bob_pushes; amend', 0, 'false'],
  ['warn', `main_moves 'commit form clash'; commit more`, 1, 'false'],
  ['warn', 'commit more', 0, 'true'],
])('fail-on: %s after `%s`', async (level, story, status, ok) => {
  expect(await afterPush(story, { inputs: { 'fail-on': level } })).toMatchObject({
    status,
    outputs: { ok },
  });
});

test('base names the branch to compare with', async () => {
  const { outputs } = await afterPush('git push -q origin HEAD~1:refs/heads/next; commit more', {
    inputs: { base: 'next' },
  });

  expect(outputs.ahead).toBe('2');
});
