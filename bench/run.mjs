// Times whole Git commands through the installed hooks.
//
//   npm run bench -- [<rounds>] [--against <ref>] [--only <regex>] [--profile]
//
// --against also times the package as that commit has it, in the same rounds. --only picks commands
// by name. --profile adds a timeline of each hook: when Node was ready, and when each Git ran.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { scenarios } from './scenarios.mjs';
import { targets } from './targets.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string' },
    only: { type: 'string', default: '' },
    profile: { type: 'boolean' },
  },
});
const ROUNDS = Number(positionals[0] ?? 31);
if (!(ROUNDS >= 1)) throw new Error(`"${positionals[0]}" is not a number of rounds`);
const WARM_UP = 2;
const project = fileURLToPath(new URL('..', import.meta.url));
const home = mkdtempSync(join(tmpdir(), 'gitpeek-bench-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));

// Nothing else is inherited. NODE_EXTRA_CA_CERTS, for one, slows every start of Node.
const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
const run = (cwd, program, args, options) =>
  execFileSync(program, args, { cwd, env, stdio: 'pipe', encoding: 'utf8', ...options });
const sh = (cwd, script, input) => run(cwd, 'sh', ['-ec', script], { input });

/** The scenarios, with the package that is in a folder. */
function scenariosWith(name, source) {
  const world = join(home, name);
  mkdirSync(world);
  const packages = [source, join(project, 'node_modules', 'husky')];
  run(world, 'npm', ['pack', '--silent', '--ignore-scripts', ...packages]);
  return scenarios(world, sh);
}

function checkOut(ref) {
  const folder = join(home, 'source');
  mkdirSync(folder);
  run(project, 'git', ['archive', '--output', `${folder}.tar`, '--end-of-options', ref]);
  run(folder, 'tar', ['-xf', `${folder}.tar`]);
  return folder;
}

function build(builders, kind) {
  return Object.entries(builders)
    .filter(([name]) => new RegExp(options.only).test(name))
    .map(([name, builder]) => ({ name, kind, ...builder(), whole: [], git: [] }))
    .filter(({ folder }) => folder);
}

function time({ folder, args, before, ...scenario }, { hooks = true, variables = {} } = {}) {
  if (before) sh(folder, before);
  const start = performance.now();
  run(folder, 'git', [...(hooks ? [] : ['-c', 'core.hooksPath=none']), ...args], {
    env: { ...env, ...scenario.env, ...variables },
  });
  return performance.now() - start;
}

// Probes and traces take time, so they have runs of their own.
function probe(scenario) {
  const file = join(home, 'probe');
  rmSync(file, { force: true });
  const preload = `--require ${JSON.stringify(join(project, 'bench', 'probe.cjs'))}`;
  time(scenario, { variables: { NODE_OPTIONS: preload, PROBE_FILE: file } });
  // This fails if the hook did not run.
  return JSON.parse(readFileSync(file, 'utf8'));
}

function gitProcesses(scenario, hooks) {
  const trace = join(home, 'trace');
  writeFileSync(trace, '');
  time(scenario, { hooks, variables: { GIT_TRACE: trace } });
  return readFileSync(trace, 'utf8').match(/trace: built-in: git/g).length;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const typical = (samples) => median(samples.slice(WARM_UP));

function summarise(scenario) {
  const [whole, git] = [typical(scenario.whole), typical(scenario.git)];
  if (scenario.kind === 'peer') return { whole };
  const processes = gitProcesses(scenario, true) - gitProcesses(scenario, false);
  return { whole, git, hook: whole - git, processes, megabytes: probe(scenario).megabytes };
}

function table(header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(['', ...lines].join('\n'));
}

console.error('Building the repositories…');
writeFileSync(
  join(home, '.gitconfig'),
  '[user]\nname = ada\nemail = ada@example.com\n[init]\ndefaultBranch = main\n',
);
const { peers, ours } = scenariosWith('present', project);
const earlier = options.against
  ? build(scenariosWith('earlier', checkOut(options.against)).ours, 'earlier')
  : [];
const present = [...build(peers, 'peer'), ...build(ours, 'ours')];

console.error(`Timing ${ROUNDS} interleaved rounds, after ${WARM_UP} to warm up…`);
for (let round = 0; round < WARM_UP + ROUNDS; round++) {
  for (const scenario of [...present, ...earlier]) {
    if (round >= WARM_UP + (scenario.rounds ?? ROUNDS)) continue;
    scenario.whole.push(time(scenario));
    if (scenario.kind === 'ours') scenario.git.push(time(scenario, { hooks: false }));
  }
}

const results = Object.fromEntries(present.map((scenario) => [scenario.name, summarise(scenario)]));
const rounded = (value) => (value === undefined ? '' : Math.round(value));
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, ${run(home, 'git', ['version']).trim()}`,
);
table(
  ['Command', 'Median ms', "Git's own ms", 'Git processes', 'Node MB'],
  Object.entries(results).map(([name, result]) => [
    name,
    ...['whole', 'git', 'processes', 'megabytes'].map((key) => rounded(result[key])),
  ]),
);
table(
  ['Target', 'Measured', 'At most', 'Result'],
  targets(results).map(([what, value, most]) => [
    what,
    ...[value, most].map((number) => Number(number.toFixed(2))),
    value <= most ? 'met' : 'missed',
  ]),
);
if (earlier.length > 0) {
  table(
    ['Command', `Median ms at ${options.against}`, 'Present ÷ that'],
    earlier.map(({ name, whole }) => [
      name,
      rounded(typical(whole)),
      (results[name].whole / typical(whole)).toFixed(2),
    ]),
  );
}

const profiled = present.filter(({ name, kind }) => kind === 'ours' || name === 'the floor');
for (const scenario of options.profile ? profiled : []) {
  const runs = Array.from({ length: scenario.rounds ?? ROUNDS }, () => probe(scenario).spans);
  // One whole run, the median by its length, so that the figures add up.
  const length = median(runs.map((spans) => spans.at(-1).end));
  table(
    [scenario.name, 'From ms', 'To ms'],
    runs
      .find((spans) => spans.at(-1).end === length)
      .map(({ name, start, end }) => [name, start.toFixed(1), end.toFixed(1)]),
  );
}
