import { serve } from '../support/http-remote';
import { unseenPush } from '../support/unseen-push';
import { repositoryState, world } from '../support/world';

const PHOTO = `bob 'head -c 700000 /dev/urandom >photo; git add photo; git commit -qm Photo'`;
const WHOLE = (sha) => `git rev-list --objects --quiet ${sha}; git gc -q`;

describe('a download that breaks off', () => {
  test('leaves no commit behind', async () => {
    const { sandbox, ada, bob, hook } = unseenPush('', PHOTO);
    const url = await serve(sandbox, () => 'cut');

    const { status, output } = await ada.start(hook(`${url}/remote.git`));

    expect([status, output]).toEqual([1, expect.stringMatching(/unknown[^]*try again/)]);
    expect(ada.attempt(`git cat-file -e ${bob.sha()}`).status).toBe(1);
  });

  /** Git's own fetch unpacks a small download as it comes, as the first release did. */
  async function withHalfACommit() {
    const scene = unseenPush('', PHOTO);
    const { sandbox, ada, bob } = scene;
    const url = `${await serve(sandbox, () => 'cut')}/remote.git`;
    await ada.start(`git fetch ${url} login`);
    ada.run(`git cat-file -e ${bob.sha()}; rm .gitpeek.yml`);
    return { ...scene, url };
  }

  test('is not taken for the commit while the rest cannot be had', async () => {
    const { ada, hook, url } = await withHalfACommit();

    expect((await ada.start(hook(url))).output).toMatch(/is\s+unknown/);
  });

  test('is completed before it becomes a rescue point', async () => {
    const { ada, bob, push } = await withHalfACommit();
    ada.cli(`allow ${bob.sha()}`);

    expect([push('--force').landed, ada.attempt(WHOLE(bob.sha())).status]).toEqual([true, 0]);
  });

  test('is completed by a manual run', async () => {
    const { ada, bob } = await withHalfACommit();

    expect(ada.cli('incoming').stdout).toContain('Photo');
    expect(ada.attempt(WHOLE(bob.sha())).status).toBe(0);
  });
});

test('a slow download goes on, however small its pack', async () => {
  const { sandbox, ada, hook } = unseenPush('', PHOTO);
  const url = await serve(sandbox, () => 'slow');

  expect((await ada.start(hook(`${url}/remote.git`))).output).toContain('Photo');
});

test('a graft does not make a destructive push a fast-forward', () => {
  const { ada, push } = world();
  ada.run(`bob_pushes; git fetch -q; commit mine
           mkdir -p .git/info; git rev-parse HEAD origin/login | xargs >.git/info/grafts`);

  expect(push('--force-with-lease')).toMatchObject({
    landed: false,
    output: expect.stringContaining('Edit theirs'),
  });
});

test.each(
  [
    ['fetch.pruneTags true', 'fetch.prune true', 'remote.origin.pushurl "$WORLD/remote.git"'],
    ['remote.origin.pruneTags true', 'remote.origin.prune true', 'remote.origin.tagOpt --tags'],
    ['remote.origin.fetch "+refs/*:refs/copies/*"', 'remote.origin.followRemoteHEAD always'],
    ['fetch.bundleURI "$WORLD/all.bundle"', 'fetch.writeCommitGraph true', 'fetch.all true'],
  ].map((settings) => [settings]),
)('looking writes objects alone with %j', (settings) => {
  const { ada, push } = world({
    after: `bob 'commit theirs; git tag v9; git push -q origin login v9; git bundle create -q ../all.bundle --all'
            amend; git tag mine`,
  });
  ada.run(settings.map((setting) => `git config -- ${setting}`).join('; '));
  const state = () => repositoryState(ada) + ada.run('find .git -name "commit-graph*"');
  const before = state();

  expect(push('--force').output).toContain('Edit theirs');
  expect(state()).toBe(before);
});
