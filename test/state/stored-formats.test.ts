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
