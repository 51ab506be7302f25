import { serve } from '../support/http-remote';
import { pushEvent, runAction, TOKEN, ZERO } from '../support/runner';
import { quote } from '../support/sandbox';
import { onPosix } from '../support/tools';
import { world } from '../support/world';

const ENCODED = Buffer.from(`x-access-token:${TOKEN}`).toString('base64');

/** A branch whose merge needs file contents, which the Action has to download on demand. */
function conflicting() {
  const scene = world({
    guarded: false,
    after: `main_moves 'commit readme theirs'; commit readme ours; git push -q`,
  });
  return { ...scene, event: pushEvent('refs/heads/login', ZERO, scene.ada.sha()) };
}

/** Like GitHub, refuses a request with no token, another token, or two Authorization headers. */
function authenticate({ headersDistinct }) {
  return String(headersDistinct.authorization) === `basic ${ENCODED}` ? undefined : 401;
}

describe('over HTTP', () => {
  test("it authenticates with one header, though the runner's Git has another", async () => {
    const { sandbox, ada, event } = conflicting();
    const url = await serve(sandbox, authenticate);
    ada.run(`git config --global http.${url}/.extraheader 'Authorization: basic other'`);

    const { status, outputs } = await runAction(sandbox, event, {
      env: { GITHUB_SERVER_URL: url },
    });

    expect([status, outputs.conflicts]).toEqual([0, '1']);
  });

  test('a refused token fails with one message, and is not tried again', async () => {
    const { sandbox, event } = conflicting();
    let requests = 0;
    const url = await serve(sandbox, (request) => (requests++, authenticate(request)));

    const { status, log } = await runAction(sandbox, event, {
      inputs: { token: 'expired' },
      env: { GITHUB_SERVER_URL: url },
    });

    expect([status, requests]).toEqual([1, 1]);
    expect(log).toMatch(
      /^::error::could not read remote.git: the token was refused\. .*contents: read.*\r?\n$/,
    );
  });

  test('passing faults are retried, in the first request and in a download on demand', async () => {
    const { sandbox, ada, event } = conflicting();
    const faults = ['', ada.sha('HEAD:readme')];
    const url = await serve(sandbox, (_, body) =>
      faults.length > 0 && body.includes(faults[0]) ? (faults.shift(), 503) : undefined,
    );

    const { outputs, report } = await runAction(sandbox, event, {
      env: { GITHUB_SERVER_URL: url },
    });

    expect([
      faults,
      outputs.conflicts,
      report.findings.filter(({ undecided }) => undecided),
    ]).toEqual([[], '1', []]);
  });

  test('a lasting fault is tried three times', async () => {
    const { sandbox, event } = conflicting();
    let requests = 0;
    const url = await serve(sandbox, () => (requests++, 502));

    const { status, log } = await runAction(sandbox, event, { env: { GITHUB_SERVER_URL: url } });

    expect([status, requests, log]).toEqual([1, 3, expect.stringContaining('502')]);
  });

  test.each([
    ['the old tip', 'login', 'HEAD@{1}'],
    ['the old tip, which holds the policy', 'main', 'HEAD@{1}'],
    ['the policy', 'login', 'main:.gitpeek.yml'],
    ['the mailmap', 'login', 'main:.mailmap'],
    ['a file that only an informative check reads', 'login', 'HEAD:readme'],
  ])('a lasting fault while it asks for %s fails the step', async (_, branch, object) => {
    const after = [
      `git switch -q main; commit .gitpeek.yml 'checks: {merge-conflicts: info}'; commit .mailmap '# Nobody'; commit readme theirs; git push -q`,
      `git switch -q ${branch}; commit readme ours; git push -q; amend; git push -qf`,
    ];
    const { sandbox, ada } = world({ guarded: false, after });
    const wanted = `want ${ada.sha(object)}`;
    const url = await serve(sandbox, (_, body) => (body.includes(wanted) ? 503 : undefined));

    const { status, log, outputs } = await runAction(
      sandbox,
      pushEvent(`refs/heads/${branch}`, ada.sha('HEAD@{1}'), ada.sha()),
      { inputs: { 'fail-on': 'never' }, env: { GITHUB_SERVER_URL: url } },
    );

    expect([status, outputs]).toEqual([1, { ok: 'false' }]);
    expect(log).toMatch(/^::error::could not read remote.git: .*503/);
  });

  test('an old tip that the server no longer has is a warning', async () => {
    const { sandbox, ada } = world({ guarded: false });

    const { status, log } = await runAction(
      sandbox,
      pushEvent('refs/heads/login', '1'.repeat(40), ada.sha()),
      { env: { GITHUB_SERVER_URL: await serve(sandbox) } },
    );

    expect([status, log]).toEqual([0, expect.stringMatching(/^::warning .*is unknown/m)]);
  });
});

onPosix('the token', () => {
  test('is in no log, argument list or file', async () => {
    const { sandbox, ada, event } = conflicting();
    const url = await serve(sandbox, authenticate);
    // Before each call, this Git records its arguments and all that the step has written so far.
    sandbox.command(
      'git',
      `{ echo "git $*"; cat "$RUNNER_TEMP"/*/*/config; } >>"$WORLD/seen" 2>/dev/null\nexec ${quote(ada.run('command -v git'))} "$@"`,
    );

    const { log, summary, step, outputs } = await runAction(sandbox, event, {
      env: { GITHUB_SERVER_URL: url },
    });

    const seen = sandbox.folder('.').read('seen');
    expect([outputs.conflicts, seen]).toEqual(['1', expect.stringMatching(/fetch[^]*bare = true/)]);
    expect(log + summary + seen + step.run('find . -type f -exec cat {} +')).not.toMatch(
      new RegExp(`${TOKEN}|${ENCODED}`),
    );
    expect(step.run('find temp workspace -type f')).toMatch(/^temp\/[\w-]+\/report\.json$/);
  });
});

test("authors are named by the base's mailmap, not by the change's", async () => {
  const { sandbox, ada } = world({ guarded: false });
  ada.run(`main_moves 'commit .mailmap "Ada Lovelace <ada@example.com>"'
           commit .mailmap 'Somebody Else <ada@example.com>'; git push -q`);

  const { findings } = await runAction(sandbox, pushEvent('refs/heads/login', ZERO, ada.sha()), {
    inputs: { 'policy-from': 'head' },
  });

  expect(findings('commits-to-push')[0].commits[0].author).toBe('Ada Lovelace');
});

test('large files are weighed, though the mirror starts without any', async () => {
  const { sandbox, ada } = world({ guarded: false });
  ada.run(`main_moves "commit .gitpeek.yml 'checks: {large-files: {max-size: 1kB, ignore: logo}}'"
           commit logo "$(seq 2000)"; commit dump "$(seq 1000)"; git rm -q dump; git commit -qm Tidy; git push -q`);

  const { findings } = await runAction(sandbox, pushEvent('refs/heads/login', ZERO, ada.sha()));

  expect(findings('large-files')).toMatchObject([
    { message: expect.stringMatching(/^1 file .*dump/) },
  ]);
});

test('commit text issues no command and makes no markup', async () => {
  const { sandbox, ada } = world({ guarded: false });
  ada.write(
    '.git/message',
    'WIP \r::set-env name=A::b ##[error]x <script> [a](https://b.example) @team #1 |',
  );
  ada.run(
    `git commit -q --allow-empty -F .git/message --author='::stop-commands::x <e@example.com>'; git push -q origin login:main`,
  );

  const { log, summary } = await runAction(
    sandbox,
    pushEvent('refs/heads/main', ada.sha('HEAD~1'), ada.sha()),
  );

  const commands = log.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line));
  expect(commands).toEqual([
    expect.stringMatching(/^::warning title=gitpeek-check%3A unfinished-commits::(?!.*##\[)/),
  ]);
  expect(summary).toContain('WIP');
  expect(summary).not.toMatch(/<script|\[a\]\(|https:\/\/|@team|#1\b/);
});

test("the summary and the annotations stay within GitHub's limits", async () => {
  const { sandbox, ada } = world({ guarded: false });
  ada.run(
    `git switch -q main; commit .gitpeek.yml 'checks: {commits-to-push: {show: 9000, level: warn}}'; git push -q`,
  );
  const commit = `commit refs/heads/big\ncommitter a <a@example.com> 1 +0000\ndata 200\n${'<'.repeat(200)}\n`;
  ada.write('.git/stream', `${commit}from main\n${commit.repeat(2500)}`);
  ada.run('git fast-import --quiet <.git/stream; git push -q origin big');

  const { log, summary, report } = await runAction(
    sandbox,
    pushEvent('refs/heads/big', ZERO, ada.sha('big')),
  );

  expect(report.findings[0].commits).toHaveLength(2501);
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toContain('The rest is too long to show');
  expect(decodeURIComponent(/^::warning .*?::(.*)/m.exec(log)[1]).length).toBeLessThanOrEqual(4096);
});

test.each([
  [
    { inputs: { 'fail-on': 'eror' } },
    '"fail-on" must be error, warn or never, not "eror". Did you mean "error"?',
  ],
  [{ inputs: { 'policy-from': 'main' } }, '"policy-from" must be base or head'],
  [{ inputs: { base: 'nope' } }, 'the base branch "nope" does not exist'],
  [{ inputs: { base: '--all' } }, '"base" must be a branch name'],
  [{ inputs: { config: '../x.yml' } }, '"config" must be a path inside the repository'],
  [{ inputs: { config: 'nope.yml' } }, '"config" names nope.yml, which main does not have'],
  [{ inputs: { config: 'readme' } }, 'readme:1:1: the policy must be a section'],
  [{ env: { GITHUB_EVENT_PATH: 'missing.json' } }, 'cannot read the event file missing.json'],
  [{ env: { GITHUB_EVENT_NAME: 'merge_group' } }, 'has no valid "merge_group"'],
  [{ env: { GITHUB_REPOSITORY: '' } }, 'GITHUB_REPOSITORY is not set'],
  [{ env: { GITHUB_REPOSITORY: 'nope.git' } }, 'could not read nope.git'],
])('%j fails the step with one message', async (options, cause) => {
  const { sandbox, ada } = world({ guarded: false });

  const { status, log } = await runAction(
    sandbox,
    pushEvent('refs/heads/login', ZERO, ada.sha()),
    options,
  );

  expect([status, log.trimEnd().split('\n')]).toEqual([1, [expect.stringContaining(cause)]]);
  expect(log).toMatch(/^::error::/);
});
