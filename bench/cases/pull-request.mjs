// The Action on a pull request of 1,000 commits. Each changes two files that the base's newest
// commits changed too, so each could be a silent revert.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commit, fastImport, fileOf, largeTree, times } from '../history.mjs';
import { home, once, sh } from '../sandbox.mjs';

const POLICIES = {
  'error.yml': 'checks: {silent-revert: error}\n',
  'off.yml': 'checks: {silent-revert: off}\n',
};

function changes({ branch, from, count }) {
  return times(count, (n) => {
    const [first, version] = [(n * 2) % 200, `${branch} ${n}`];
    const files = { ...fileOf(first, version), ...fileOf(first + 1, version) };
    return commit({ branch, from: n === 0 ? from : undefined, subject: `Change ${n}`, files });
  });
}

/** The variables that GitHub gives the step. */
const workflow = once(() => {
  const remote = join(home, 'pull-request.git');
  sh(home, 'git init -q --bare pull-request.git');
  sh(remote, 'git config uploadpack.allowFilter true');
  fastImport(
    remote,
    largeTree(1000, POLICIES),
    changes({ branch: 'main', count: 100 }),
    changes({ branch: 'topic', from: 'refs/heads/main', count: 1000 }),
  );
  const side = (ref) => ({ ref, sha: sh(remote, `git rev-parse ${ref}`).trim() });
  const event = { pull_request: { number: 1, head: side('topic'), base: side('main') } };
  const files = { 'event.json': JSON.stringify(event), output: '', summary: '' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(home, name), text);
  return {
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: join(home, 'event.json'),
    GITHUB_OUTPUT: join(home, 'output'),
    GITHUB_STEP_SUMMARY: join(home, 'summary'),
    GITHUB_SERVER_URL: pathToFileURL(home).href,
    GITHUB_REPOSITORY: 'pull-request.git',
    RUNNER_TEMP: home,
  };
});

const withLevel = (level) => (release) => ({
  folder: home,
  command: release.action,
  env: { ...workflow(), INPUT_CONFIG: `${level}.yml` },
  prints: /1000 commits/,
});

export const pullRequest = [
  { name: 'pull request of 1,000 commits', prepare: withLevel('error') },
  { name: 'pull request of 1,000 commits, without silent-revert', prepare: withLevel('off') },
].map((each) => ({ kind: 'command', needs: 'silent-revert', rounds: 3, ...each }));
