// Runs prepared cases, and takes their time, their processes and their memory.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { home, project, run, sh } from './sandbox.mjs';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds for one run. A run that did not do its work is an error, not a good time. */
function time(subject, variables) {
  const { name, folder, command, env, exitCode, before, after, prints } = subject;
  if (before) sh(folder, before);
  const start = performance.now();
  const output = run(folder, command, { env: { ...env, ...variables }, exitCode });
  const milliseconds = performance.now() - start;
  if (prints && !prints.test(output)) throw new Error(`"${name}" printed no ${prints}:\n${output}`);
  if (after) sh(folder, after);
  return milliseconds;
}

function withoutHooks({ command: [git, ...args], ...subject }) {
  const command = [git, '-c', 'core.hooksPath=none', ...args];
  return { ...subject, command, exitCode: 0, prints: undefined };
}

/** Peak memory and a timeline. Probes and traces take time, so they have runs of their own. */
function probe(subject) {
  const file = join(home, 'probe');
  rmSync(file, { force: true });
  const preload = `--require ${JSON.stringify(join(project, 'bench', 'probe.cjs'))}`;
  time(subject, { NODE_OPTIONS: preload, PROBE_FILE: file });
  // This fails if the hook did not run.
  return JSON.parse(readFileSync(file, 'utf8'));
}

function gitProcesses(subject) {
  const trace = join(home, 'trace');
  writeFileSync(trace, '');
  time(subject, { GIT_TRACE: trace });
  return readFileSync(trace, 'utf8').match(/trace: built-in: git/g).length;
}

function footprint(subject) {
  const gitsOwn = subject.kind === 'hook' ? gitProcesses(withoutHooks(subject)) : 0;
  return { processes: gitProcesses(subject) - gitsOwn, megabytes: probe(subject).megabytes };
}

/**
 * The median times of each subject. They take turns, so that a machine that slows down slows them
 * all. A first round fills the caches, and is not counted.
 */
export function measure(subjects, rounds) {
  const samples = subjects.map((subject) => ({ subject, whole: [], git: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { subject, whole, git } of samples) {
      if (round > (subject.rounds ?? rounds)) continue;
      whole.push(time(subject));
      if (subject.kind === 'hook' && !subject.release) git.push(time(withoutHooks(subject)));
    }
  }
  return samples.map(({ subject, whole, git }) => ({
    name: subject.name,
    kind: subject.kind,
    release: subject.release,
    rounds: whole.length - 1,
    whole: median(whole.slice(1)),
    git: median(git.slice(1)),
    ...(subject.kind !== 'peer' && !subject.release && footprint(subject)),
  }));
}

/** When Node was ready and each process ran, in one whole run: the median by its length. */
export function timeline(subject, rounds) {
  const count = Math.min(rounds, subject.rounds ?? rounds);
  const runs = Array.from({ length: count }, () => probe(subject).spans);
  const length = median(runs.map((spans) => spans.at(-1).end));
  return runs.find((spans) => spans.at(-1).end === length);
}
