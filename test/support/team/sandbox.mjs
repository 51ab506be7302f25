import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Objects } from './objects.mjs';

const HERE = dirname(fileURLToPath(import.meta.url));
export const PROJECT = join(HERE, '..', '..', '..');
export const EXCLUDES_FILE = '.gitignore';

// Refs and objects stay in files of their own, where the model can read them.
const GIT_CONFIG = `
[init]
  defaultBranch = main
[core]
  fsync = none
  excludesFile = ~/${EXCLUDES_FILE}
[gc]
  auto = 0
[maintenance]
  auto = false
[receive]
  autogc = false
[transfer]
  unpackLimit = 10000
[pack]
  threads = 1
`;

/**
 * A temporary home in which Git knows nothing of the machine. Its clock goes on by a second for each
 * command, so that a seed gives the same commits every time.
 */
export class Sandbox {
  dir = realpathSync.native(mkdtempSync(join(tmpdir(), 'gitpeek-model-')));
  objects = new Objects();
  seconds = Date.UTC(2026, 0, 1) / 1000;

  /** `trace` is given each command and what it printed. */
  constructor(trace) {
    this.trace = trace;
    mkdirSync(this.path('tmp'));
    writeFileSync(this.path('.gitconfig'), GIT_CONFIG);
  }

  path(...names) {
    return join(this.dir, ...names);
  }

  run(folder, program, args) {
    this.seconds++;
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: this.path(folder),
      env: this.env(),
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: 110_000,
    });
    if (error) throw error;
    const output = `${stdout}${stderr}`;
    this.trace?.(`${folder}$ ${program} ${args.join(' ')}\n${output}`);
    return { ok: status === 0, stdout, output };
  }

  env() {
    return {
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      HOME: this.dir,
      TMPDIR: this.path('tmp'),
      XDG_CACHE_HOME: join(PROJECT, 'node_modules', '.cache'),
      NODE_OPTIONS: `--require ${JSON.stringify(join(HERE, 'clock.cjs'))}`,
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CEILING_DIRECTORIES: dirname(this.dir),
      GIT_EDITOR: 'true',
      GIT_AUTHOR_DATE: `${this.seconds} +0000`,
      GIT_COMMITTER_DATE: `${this.seconds} +0000`,
      GIT_TEST_DATE_NOW: String(this.seconds),
    };
  }

  /** Leaves the repositories to be looked at, and returns the shell command that enters them. */
  keep() {
    const exports = Object.entries(this.env())
      .filter(([, value]) => value)
      .map(([name, value]) => `export ${name}='${value.replaceAll("'", `'\\''`)}'\n`);
    writeFileSync(this.path('env.sh'), exports.join(''));
    return `cd ${this.dir} && . ./env.sh`;
  }

  remove() {
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 3 });
  }
}
