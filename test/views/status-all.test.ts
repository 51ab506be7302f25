import { hint, repositoryState, world } from '../support/world';

const after = (...scripts) => world({ guarded: false, after: scripts });
const states = ({ branches }) =>
  Object.fromEntries(branches.map(({ name, state }) => [name, state]));

const PUBLISH = `publish() {
  for name; do git switch -qc $name main; commit $name; commit $name again; done
  git push -qu origin "$@"; git switch -q login; bob 'git fetch -q'
}`;

const EVERY_STATE = `${PUBLISH}
  publish ahead behind diverged gone rewritten squashed
  for name in ahead diverged; do git switch -q $name; commit mine; done
  git switch -qc unpublished main; commit draft; git switch -q login; git worktree add -q ../linked ahead
  bob 'for name in behind diverged; do git switch -q $name; commit theirs; done
       git switch -q rewritten; amend
       git switch -q main; git merge -q --squash origin/squashed; git commit -qm Squash
       git push -qf origin main behind diverged rewritten :gone :squashed'`;

test('has a line for each branch as the remote is now, and changes nothing', () => {
  const { sandbox, ada } = after(EVERY_STATE);
  const before = repositoryState(ada);

  const [text, json] = ['', '--json'].map((flag) =>
    ada.cli(`status --all ${flag}`).output.replaceAll(sandbox.env.WORLD, '/home'),
  );

  expect(text).toMatchSnapshot('text');
  expect(json).toMatchSnapshot('JSON');
  expect(repositoryState(ada)).toBe(before);
});

test('offline, it answers from the last fetch, and says so', () => {
  const { ada } = after(EVERY_STATE);
  ada.run('git fetch -q --prune');

  const all = ada.json('status --all --offline');

  expect(all).toMatchObject({ live: false, notes: [expect.stringMatching(/^Offline/)] });
  expect(states(all)).toMatchObject({ behind: 'behind', gone: 'gone', squashed: 'merged' });
});

test('merged is work that the base has taken in any way, with nothing added since', () => {
  const { ada } = after();
  ada.run(`${PUBLISH}
    publish forwarded joined rebased edited-later grown grown-there partly reverted develop current
    git branch fresh main; git switch -qc abandoned main; commit abandoned; git reset -q --hard main
    git switch -q grown; commit more; git switch -q current
    bob 'squash() { git merge -q --squash origin/$1; git commit -qm "Squash $1"; }
         git switch -q main; git merge -q origin/forwarded; git merge -q --no-edit origin/joined origin/develop
         git cherry-pick main..origin/rebased; git cherry-pick origin/partly~
         for name in edited-later grown grown-there current reverted; do squash $name; done
         git revert --no-edit HEAD; echo other >edited-later; git commit -qam Later
         git switch -q grown-there; commit more; git push -q origin main grown-there'`);

  const all = ada.json('status --all');
  ada.run(all.hints[0]);

  expect(states(all)).toEqual({
    abandoned: 'unpublished',
    current: 'merged',
    develop: 'up-to-date',
    'edited-later': 'merged',
    forwarded: 'merged',
    fresh: 'unpublished',
    grown: 'ahead',
    'grown-there': 'behind',
    joined: 'merged',
    login: 'up-to-date',
    main: 'behind',
    partly: 'up-to-date',
    rebased: 'merged',
    reverted: 'up-to-date',
  });
  expect(all.notes).toEqual([expect.stringMatching(/checked out.*: current\.$/)]);
  expect(ada.run(`git branch --format='%(refname:short)'`).split('\n')).toEqual(
    all.branches
      .filter(({ state, current }) => state !== 'merged' || current)
      .map(({ name }) => name),
  );
});

test('a branch may follow the base, another branch, a pull request or another remote', () => {
  const { ada } = after();
  ada.run(`git branch -q --track on-base origin/main; git branch -q --track stacked login
    git branch request login; git config branch.request.remote origin; git config branch.request.merge refs/pull/7/head
    git branch loose login; git push -q origin loose login:refs/pull/7/head
    git remote add away ../nowhere; git branch far; git config branch.far.remote away; git config branch.far.merge far
    git update-ref refs/remotes/away/far main
    git switch -q --orphan pages; commit index; git switch -q login; commit more; main_moves`);

  const all = ada.json('status --all');

  expect(states(all)).toMatchObject({
    'on-base': 'behind',
    stacked: 'behind',
    request: 'up-to-date',
    loose: 'up-to-date',
    far: 'ahead',
    pages: 'unpublished',
  });
  expect(all).toMatchObject({
    live: false,
    notes: [expect.stringMatching(/^Could not reach away/)],
  });
});

test('finds the base after the remote has renamed it', () => {
  const { ada, remote } = after();
  ada.run(`git switch -q main; main_moves 'git merge -q --no-ff --no-edit login'`);
  remote.run('git branch -m main trunk');

  expect(hint(ada.cli('status --all').stdout, 'delete')).toBe('git branch -D login');
});

test('asks the remote once, and starts as many processes for 20 branches of each kind as for 2', () => {
  const commands = [2, 20].map((amount) => {
    const { ada } = after();
    ada.run(`
      put() { printf 'commit refs/heads/%s\\ncommitter a <a@example.com> 1 +0000\\ndata 0\\n%bM 644 inline %s\\ndata 2\\nx\\n' "$1" "$2" "$3"; }
      for n in $(seq ${amount}); do put open-$n 'from main\\n' open-$n; put done-$n 'from main\\n' done-$n; done | git fast-import --quiet
      git push -qu origin --all
      { put main 'from main^0\\n' trunk
        for n in $(seq ${amount}); do put main '' done-$n; put open-$n "from open-$n^0\\\\n" more; done
      } | git -C ../remote.git fast-import --quiet`);

    const all = ada.json('status --all', { GIT_TRACE: ada.path('../trace') });

    expect(Object.values(states(all)).filter((state) => state === 'merged')).toHaveLength(amount);
    return ada
      .read('../trace')
      .match(/(?<=built-in: git )(?!version)\S+/g)
      .sort();
  });

  expect(commands[1]).toEqual(commands[0]);
  expect(commands[0].filter((name) => name === 'ls-remote')).toHaveLength(1);
});

test('a merged branch that another worktree is rebasing is shown there, and not deleted', () => {
  const { sandbox, ada } = after(`git switch -q main; git worktree add -q ../linked login
    main_moves 'git merge -q --no-ff --no-edit login'; ! git -C ../linked rebase -q --exec false main`);

  const { branches, hints } = ada.json('status --all');

  expect(branches[0]).toMatchObject({ state: 'merged', worktree: sandbox.path('linked') });
  expect(hints).toEqual([]);
});
