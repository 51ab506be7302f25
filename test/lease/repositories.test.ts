import { hint, world } from '../support/world';

describe.each([
  ['a SHA-256 repository', { objectFormat: 'sha256' }, 'ada', ''],
  ['a linked worktree', {}, 'linked', 'git switch -q main; git worktree add -q ../linked login'],
  ['a shallow clone', {}, 'thin', 'clone thin --depth 2 -b login; guard ../thin'],
  ['a clone of one branch', {}, 'thin', 'clone thin --single-branch -b login; guard ../thin'],
  ['a blobless clone', {}, 'thin', 'clone thin --filter=blob:none -b login; guard ../thin'],
  ['a treeless clone', {}, 'thin', 'clone thin --filter=tree:0 -b login; guard ../thin'],
])('in %s', (_, options, name, setUp) => {
  test('own work may be rewritten, unseen work may not, and work that is carried over may', () => {
    const { sandbox, ada, push } = world(options);
    ada.run(setUp);
    const from = sandbox.folder(name);

    from.run('amend');
    expect(push('--force', { from }).landed).toBe(true);

    from.run(`bob 'git fetch -q; git reset -q --hard origin/login'; bob_pushes; amend`);
    expect(push('--force', { from })).toMatchObject({
      landed: false,
      output: expect.stringContaining('Edit theirs'),
    });

    from.run('git fetch -q; git cherry-pick origin/login');
    expect(push('--force', { from }).landed).toBe(true);
  });
});

test('a shallow clone says when history is cut off, and its hint gets the answer', () => {
  const { sandbox, ada, push } = world();
  ada.run(`bob_pushes; bob 'git push -q origin login:main'; main_moves 'git pull -q; commit trunk'
           clone thin --depth 1 --no-single-branch; guard ../thin; echo 'checks: {force-push-lease: {fetch-missing: false}}' >../thin/.gitpeek.yml`);
  ada.run(`main_moves 'commit a; commit b'; cd ../thin; git fetch -q --depth 1`);
  const from = sandbox.folder('thin');
  from.run(
    `bob 'git switch -qc old main~6; commit extra; git push -q origin old'; git fetch -q --depth 1`,
  );

  const refusal = push('origin :old', { from });
  expect(refusal).toMatchObject({
    landed: false,
    output: expect.stringContaining('too shallow to tell'),
  });

  from.run(hint(refusal.output, 'find out'));
  expect(push('origin :old', { from }).output).toMatch(
    /1 commit that was never on your branch; deleting/,
  );
});

test('a clone of depth 1 judges an amend of its only commit', () => {
  const { sandbox, ada, push } = world();
  ada.run(`clone thin --depth 1 -b login; guard ../thin
           bob 'echo fixed >session; git commit -qa --amend --no-edit; git push -qf'
           cd ../thin; git fetch -q --depth 1; amend`);

  const { landed, output } = push('--force', { from: sandbox.folder('thin') });

  expect(output).toMatch(/✖ origin\/login has 1 commit that was never on your branch/);
  expect(landed).toBe(false);
});

test('with fetch-missing off, an unknown tip is refused until it has been fetched', () => {
  const { ada, push } = world();
  ada.write('.gitpeek.yml', 'checks: { force-push-lease: { fetch-missing: false } }');
  ada.run(`bob 'git commit -q --allow-empty -m Nothing; git push -q'; amend`);

  const refusal = push('--force');
  expect(refusal).toMatchObject({
    landed: false,
    output: expect.stringContaining('is unknown (fetch-missing is off)'),
  });

  ada.run(hint(refusal.output, 'find out'));
  expect(push('--force').landed).toBe(true);
});

test.each(['sha1', 'sha256'])('with %s ids, rescue points leave no broken link', (objectFormat) => {
  const { ada } = world({ objectFormat });

  ada.run('amend; git push -qf; amend; git push -qf');

  // Git would answer for the empty tree without having stored it.
  const tree = ada.sha('GITPEEK_RESCUE_HEAD^{tree}');
  expect(ada.attempt(`test -f .git/objects/${tree.slice(0, 2)}/${tree.slice(2)}`).status).toBe(0);
  expect(ada.json('rescue').points).toHaveLength(2);
});

test('a rewrite asks for the branches and the tags that may keep its commits in one request', () => {
  const { ada, push } = world();
  ada.run(
    `bob 'git switch -qc topic main; commit topic; git tag v1; git push -q origin topic:demo v1'; git fetch -q`,
  );

  const { landed } = push('--force origin login:demo', {
    env: { GIT_TRACE: ada.path('.git/trace') },
  });

  expect(landed).toBe(true);
  expect(ada.read('.git/trace').match(/(?<=git ls-remote )--(heads|tags).*?(?= -- )/g)).toEqual([
    '--heads --tags',
  ]);
});

describe('when the branch is moved to an older commit of the base', () => {
  const MOVED_BACK = `main_moves; bob 'git rebase -q main; commit theirs; git push -qf'; git fetch -q
    git reset -q --hard origin/login~1; git rebase -q --onto origin/main~1 origin/main`;

  test('their later commit is missed, and a copy of it is found', () => {
    const { ada, push } = world();
    ada.run(MOVED_BACK);
    expect(push('--force')).toMatchObject({
      landed: false,
      output: expect.stringContaining('has 1 commit that was never on your branch'),
    });

    ada.run('git cherry-pick origin/login');

    expect(push('--force').landed).toBe(true);
  });
});
