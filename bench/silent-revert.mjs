// How often `silent-revert` speaks on a real history, and of which commits.
//
//   node bench/silent-revert.mjs <repository> [--tip <rev>] [--commits <n>] [--every]
//
// Each of the newest commits is judged as a push of its own, with all of its history published. The
// judge is the built CLI. As starting it takes a tenth of a second, it is spared the commits that
// bring back no two earlier versions of files and move no submodule, of which it can have nothing to
// say. --every spares it none. The repository is only read.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const BIN = fileURLToPath(new URL('../dist/gitpeek-check', import.meta.url));
/** The two sides of a merge can differ in thousands of files. */
const MERGES_AT_ONCE = 200;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tip: { type: 'string', default: 'HEAD' },
    commits: { type: 'string', default: '-1' },
    every: { type: 'boolean', default: false },
  },
});
if (positionals.length !== 1) {
  console.error('Usage: silent-revert.mjs <repository> [--tip <rev>] [--commits <n>] [--every]');
  process.exit(2);
}

const home = mkdtempSync(join(tmpdir(), 'gitpeek-bench-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
const clone = join(home, 'clone.git');
const policy = join(home, 'policy.yml');
writeFileSync(policy, 'checks: {silent-revert: warn, merge-conflicts: off, large-files: off}\n');
const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };

function git(args, { input = [], cwd = clone } = {}) {
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com'];
  const text = input.map((line) => `${line}\n`).join('');
  return execFileSync('git', [...identity, ...args], { cwd, env, input: text, maxBuffer: 2 ** 29 })
    .toString('latin1')
    .split('\n')
    .slice(0, -1);
}

/** For each line, a commit or a commit and one to compare it with: the files that differ, by path. */
function diffs(input) {
  const found = [];
  for (const line of git(['diff-tree', '-r', '--always', '--no-renames', '--stdin'], { input })) {
    const [, mode, before, after, path] = /^:\d+ (\d+) (\w+) (\w+) [MT]\t(.*)/.exec(line) ?? [];
    if (path) found.at(-1).set(path, { before, after, isSubmodule: mode === '160000' });
    else if (!line.startsWith(':')) found.push(new Map());
  }
  return found;
}

/** The commits that move a submodule, or write two versions of files that one earlier commit replaced. */
function suspectCommits(tip) {
  const history = git(['rev-list', '--topo-order', '--reverse', '--no-merges', tip]);
  const replacers = new Map();
  const changes = diffs(history);
  return history.filter((sha, index) => {
    const files = [...changes[index]];
    const reversed = files.flatMap(([path, { after }]) => replacers.get(after + path) ?? []);
    for (const [path, { before }] of files) {
      replacers.set(before + path, [...(replacers.get(before + path) ?? []), sha]);
    }
    return new Set(reversed).size < reversed.length || files.some(([, file]) => file.isSubmodule);
  });
}

/** The merges that drop a side's change to two files, or differ from it in a submodule that it moved. */
function suspectMerges(merges) {
  const pairs = merges.flatMap(([sha, first, ...others]) =>
    others.map((other) => ({ sha, parents: [first, other] })),
  );
  // For each pair Git prints its two ids, then each merge base after a ^.
  const answers = git(['rev-parse', ...pairs.map(({ parents }) => parents.join('...'))]);
  const bases = [...answers.join(' ').matchAll(/\w+ \w+(?: \^(\w+))*/g)].map(([, base]) => base);
  const sides = pairs.flatMap(({ sha, parents }, index) =>
    bases[index] ? parents.map((parent) => ({ sha, parent, base: bases[index] })) : [],
  );
  const found = diffs(
    sides.flatMap(({ sha, parent, base }) => [`${parent} ${base}`, `${sha} ${parent}`]),
  );
  return sides
    .filter((_, index) => {
      const [work, merged] = found.slice(2 * index, 2 * index + 2);
      const files = [...merged].filter(([path]) => work.has(path));
      const dropped = files.filter(([path, { after }]) => work.get(path).before === after);
      return dropped.length >= 2 || files.some(([, file]) => file.isSubmodule);
    })
    .map(({ sha }) => sha);
}

/** The base is a stand-in with the commit's own parents, so that the commit alone is new. */
function findingsOn([sha, ...parents]) {
  const lineage = parents.flatMap((parent) => ['-p', parent]);
  const [base] = git(['commit-tree', '-m', 'base', ...lineage, `${parents[0]}^{tree}`]);
  writeFileSync(join(clone, 'HEAD'), `${sha}\n`);
  const args = [BIN, 'check', '--event=ci', `--base=${base}`, `--config=${policy}`, '--json'];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: clone,
    env,
    encoding: 'utf8',
  });
  if (!stdout.startsWith('{')) throw new Error(`no report on ${sha}: ${stderr}`);
  return JSON.parse(stdout).findings.filter(({ check }) => check === 'silent-revert');
}

const source = resolve(positionals[0]);
const [tip] = git(['rev-parse', '--verify', `${options.tip}^{commit}`], { cwd: source });
git(['clone', '--quiet', '--bare', '--shared', source, clone], { cwd: home });
git(['commit-graph', 'write', '--stdin-commits'], { input: [tip] });

const newest = ['--date-order', '--min-parents=1', `--max-count=${options.commits}`];
const commits = git(['rev-list', '--parents', ...newest, tip]).map((line) => line.split(' '));
const merges = commits.filter((ids) => ids.length > 2);
const suspects = new Set(suspectCommits(tip));
for (let start = 0; start < merges.length; start += MERGES_AT_ONCE) {
  for (const sha of suspectMerges(merges.slice(start, start + MERGES_AT_ONCE))) suspects.add(sha);
}
const judged = commits.filter(([sha]) => options.every || suspects.has(sha));

let hits = 0;
for (const commit of judged) {
  const findings = findingsOn(commit);
  if (findings.length === 0) continue;
  hits++;
  const [title] = git(['log', '-1', '--format=%h %as %s', commit[0]]);
  console.log(Buffer.from(title, 'latin1').toString());
  for (const { message, commits: undone } of findings) {
    console.log(`  ${message}`);
    for (const { sha, subject } of undone.slice(0, 5)) {
      console.log(`    ${sha.slice(0, 7)} ${subject}`);
    }
  }
}
console.log(
  `${tip}: spoke of ${hits} in ${commits.length} commits (${merges.length} merges), ` +
    `${((1000 * hits) / commits.length).toFixed(2)} in 1,000; the CLI was run on ${judged.length}`,
);
