import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { PROJECT } from './sandbox';

export const manifest = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));
export const TOKEN = 'ghs_0123456789secret';
export const ZERO = '0'.repeat(40);

let examples;

/** A real payload of GitHub's. */
export function example(name, action?) {
  examples ??= JSON.parse(readFileSync(require.resolve('@octokit/webhooks-examples'), 'utf8'));
  const all = examples.find((event) => event.name === name).examples;
  return structuredClone(all.find((payload) => action === undefined || payload.action === action));
}

export function pushEvent(ref, before, after, pusher = 'ada') {
  const fields = { ref, before, after, created: before === ZERO, deleted: after === ZERO };
  return [
    'push',
    {
      ...example('push'),
      ...fields,
      pusher: { name: `${pusher}-on-github`, email: `${pusher}@example.com` },
    },
  ];
}

export function pullRequestEvent(
  head,
  { before = undefined, branch = 'login', fork = false, name = 'pull_request' } = {},
) {
  const payload = example('pull_request', before ? 'synchronize' : 'opened');
  Object.assign(payload, before && { before, after: head });
  Object.assign(payload.pull_request.head, { ref: branch, sha: head });
  payload.pull_request.base.ref = 'main';
  if (fork) payload.pull_request.head.repo.full_name = 'stranger/fork';
  return [name, payload];
}

let steps = 0;

/** Starts the bundle as the runner does: inputs and context in variables, results in files. */
export async function runAction(sandbox, [name, payload], { inputs = {}, env = {} } = {}) {
  const step = sandbox.folder(`step-${steps++}`);
  step.write('event.json', JSON.stringify(payload));
  for (const file of ['output', 'summary']) step.write(file, '');
  for (const folder of ['temp', 'workspace']) mkdirSync(step.path(folder));
  const defaults = Object.entries(manifest.inputs).map(([input, spec]) => [
    input,
    spec.default ?? '',
  ]);
  const values = { ...Object.fromEntries(defaults), token: TOKEN, ...inputs };
  const variables = {
    ...sandbox.env,
    ...Object.fromEntries(
      Object.entries(values).map(([input, value]) => [`INPUT_${input.toUpperCase()}`, value]),
    ),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: step.path('event.json'),
    GITHUB_OUTPUT: step.path('output'),
    GITHUB_STEP_SUMMARY: step.path('summary'),
    GITHUB_SERVER_URL: `file://${sandbox.env.WORLD}`,
    GITHUB_REPOSITORY: 'remote.git',
    GITHUB_WORKSPACE: step.path('workspace'),
    RUNNER_TEMP: step.path('temp'),
    ...env,
  };

  // Not through a shell, which would drop the variables that have a hyphen.
  const node = process.env.ACTION_NODE ?? process.execPath;
  const child = spawn(node, [join(PROJECT, manifest.runs.main)], {
    cwd: variables.GITHUB_WORKSPACE,
    env: variables,
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (log += data));
  const status = await new Promise((resolve) => child.on('close', resolve));

  const written = step.read('output').matchAll(/^(.+)<<(.+)\r?\n(.*)\r?\n\2/gm);
  const outputs = Object.fromEntries([...written].map(([, output, , value]) => [output, value]));
  const report = outputs.report && JSON.parse(readFileSync(outputs.report, 'utf8'));
  const findings = (check) => report.findings.filter((finding) => finding.check === check);
  return { status, log, outputs, report, findings, summary: step.read('summary'), step };
}
