// What a release has stored must open in every later one. These are written out by hand on purpose:
// add a case for a new format, and never change an old one.
import { bin } from '../../package.json';
import { world } from '../support/world';

describe('version 1', () => {
  test('of the hooks finds the bin', () => {
    expect(bin['gitpeek-check']).toBe('dist/gitpeek-check');
  });

  test('of an approval', () => {
    const { ada, bob, push } = world();
    ada.run('bob_pushes; amend');
    ada.write(
      `.git/gitpeek/allowed/${bob.sha()}`,
      `{"version":1,"expires":${Date.now() + 600_000}}\n`,
    );

    expect(push('--force').landed).toBe(true);
  });

  test('of a fetch note', () => {
    const { ada } = world();
    ada.run(
      'git remote set-url origin https://example.com/a/b.git; git reflog expire --expire=all --all',
    );
    const time = Date.now() - 50 * 3_600_000;
    ada.write(
      '.git/gitpeek/fetched/https-example-com-a-b.json',
      `{"version":1,"url":"https://example.com/a/b","time":${time}}\n`,
    );

    expect(ada.findings('stale-fetch', '--offline')[0].message).toBe(
      'origin was last fetched 2 days ago',
    );
  });

  test('of the tips that a look has seen', () => {
    const { ada } = world();
    const tip = `{"sha":"${'1'.repeat(40)}","fetched":"${ada.sha()}","time":${Date.now()}}`;
    ada.run('git remote set-url origin https://example.com/a/b.git; git switch -q main');
    ada.write(
      '.git/gitpeek/seen/origin.json',
      `{"version":1,"url":"https://example.com/a/b","tips":{"refs/heads/login":${tip}}}\n`,
    );

    expect(ada.attempt('git switch login').stderr).toContain('origin/login has moved');
  });

  test("of a remote's earlier URL", () => {
    const { ada } = world();
    ada.run(`bob 'git reset -q --hard HEAD~1; git push -qf'`);
    expect(ada.findings('brings-back')).toHaveLength(1);

    ada.write('.git/gitpeek/urls/origin.json', '{"version":1,"url":"https://example.com/a/b"}\n');

    expect(ada.findings('brings-back')).toEqual([]);
  });

  describe('of what keep has noted', () => {
    const CLASH = `bob 'echo theirs >session; git commit -qam Theirs; git push -q'; echo hers >session; git commit -qa --amend --no-edit; git fetch -q`;
    const RESOLVE = 'echo both >session; git add session';
    const note = (sha) =>
      `mkdir -p .git/gitpeek/picked; echo '{"version":1,"time":1000}' >.git/gitpeek/picked/${sha}`;
    const SUBJECT =
      '"Take in the changes of origin/login up to $(git rev-parse --short=7 origin/login)"';

    test.each([
      [
        'a pick',
        `${note('$(git rev-parse origin/login)')}; ! git cherry-pick origin/login; ${RESOLVE}; git commit -qm Mine`,
      ],
      [
        'a net change',
        `sum=$(git commit-tree -p origin/login~ -m ${SUBJECT} origin/login^{tree}); ${note('$sum')}; ! git cherry-pick $sum; ${RESOLVE}; git cherry-pick --continue`,
      ],
      [
        'a net change as a merge',
        `main_moves; git fetch -q; git merge -q --no-commit origin/main; ${RESOLVE}; git commit -qm ${SUBJECT}`,
      ],
    ])('for %s that stopped at a conflict', (_, steps) => {
      const { ada, push } = world({ after: CLASH });
      ada.run(steps);

      expect(push('--force-with-lease').landed).toBe(true);
    });

    test('for a run, whose result Git has written', () => {
      const { ada } = world({ after: CLASH });
      const [time, before] = [Date.now(), ada.sha()];
      ada.write(
        `.git/gitpeek/keep/${time}.json`,
        `{"version":1,"time":${time},"worktree":"","branch":"login","head":"login","before":"${before}","remote":"origin","ref":"refs/heads/login","theirs":"${ada.sha('origin/login')}","state":"rebasing"}\n`,
      );
      ada.run(`commit session both; git rev-parse HEAD >.git/gitpeek/keep/${time}.result`);

      expect(ada.attempt('git push --force --dry-run').status).toBe(0);
      expect([ada.cli('keep --undo').status, ada.sha()]).toEqual([0, before]);
    });
  });

  test('of a rescue point, read from a linked worktree', () => {
    const { sandbox, ada } = world();
    const sha = ada.sha();
    ada.run(`
      id=$(git commit-tree -m '{"version":1,"remote":"origin","time":1000,"tips":[{"ref":"refs/heads/old","sha":"${sha}"}]}' $(git mktree </dev/null))
      for value in ${sha} $id; do git update-ref --create-reflog -m "gitpeek-check rescue point, manifest $id" GITPEEK_RESCUE_HEAD $value; done
      git worktree add -q ../linked main`);

    expect(sandbox.folder('linked').json('rescue').points).toMatchObject([
      { ref: 'refs/heads/old', sha, date: '1970-01-01T00:00:01.000Z' },
    ]);
  });
});
