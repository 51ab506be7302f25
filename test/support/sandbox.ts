import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export const PROJECT = join(__dirname, '..', '..');
export const BIN = join(PROJECT, 'dist', 'gitpeek-check');

export const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
export const forShell = (path) => path.replaceAll('\\', '/');

/** The sections from `maintenance` on spare each commit, fetch and push a process, threads or a wait. */
const GIT_CONFIG = `[init]
defaultBranch = main
[advice]
detachedHead = false
[protocol "file"]
allow = always
[maintenance]
auto = false
[receive]
autogc = false
[pack]
threads = 1
[core]
fsync = none
`;

const sandboxes = [];
afterEach(() => {
  for (const dir of sandboxes.splice(0)) {
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
});

/** A temporary home in which Git knows nothing of the machine, or of the repository under test. */
export class Sandbox {
  dir = realpathSync.native(mkdtempSync(join(process.env.TEST_RUN_FOLDER, 'gitpeek-test-')));
  env;

  constructor() {
    sandboxes.push(this.dir);
    const inherited = process.env.PATH.split(delimiter).filter(
      (folder) => !folder.includes('node_modules'),
    );
    this.env = {
      PATH: [this.path('bin'), ...inherited].join(delimiter),
      SystemRoot: process.env.SystemRoot,
      HOME: this.dir,
      TMPDIR: this.path('tmp'),
      // All sandboxes of a run share the compiled code, as a user's pushes do.
      XDG_CACHE_HOME: join(process.env.TEST_RUN_FOLDER, 'cache'),
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CEILING_DIRECTORIES: dirname(this.dir),
      GIT_EDITOR: 'true',
      PROJECT: forShell(PROJECT),
      WORLD: forShell(this.dir),
      BASH_ENV: forShell(join(__dirname, 'words.sh')),
    };
    mkdirSync(this.path('tmp'));
    writeFileSync(this.path('.gitconfig'), GIT_CONFIG);
  }

  path(...names) {
    return join(this.dir, ...names);
  }

  folder(name) {
    return new Folder(this, this.path(name));
  }

  /** Puts a shell script on PATH. */
  command(name, script) {
    this.folder('bin').write(name, `#!/bin/sh\n${script}\n`, 0o755);
  }
}

/** Runs bash in one folder of a sandbox. */
export class Folder {
  constructor(
    public sandbox,
    public dir,
  ) {}

  path(...names) {
    return join(this.dir, ...names);
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  write(name, content, mode?) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content, { mode });
  }

  attempt(script, env = {}, spawnOptions = {}) {
    const { status, stdout, stderr, error } = spawnSync('bash', ['-ec', script], {
      ...this.options(env),
      ...spawnOptions,
      encoding: 'utf8',
      timeout: 110_000,
      maxBuffer: 2 ** 28,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  /** Like `attempt`, but leaves the test's own event loop running. */
  start(script, env = {}) {
    const child = spawn('bash', ['-ec', script], this.options(env));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => (output += data));
    }
    return new Promise((resolve) => child.on('close', (status) => resolve({ status, output })));
  }

  run(script, env = {}) {
    const { status, stdout, output } = this.attempt(script, env);
    if (status !== 0) throw new Error(`${script}\nexited with ${status}:\n${output}`);
    return stdout.trimEnd();
  }

  cli(args, env = {}) {
    return this.attempt(`node ${quote(BIN)} ${args}`, env);
  }

  json(args, env = {}) {
    const { stdout, output } = this.cli(`${args} --json`, env);
    if (!stdout.startsWith('{')) throw new Error(`${args} printed no JSON:\n${output}`);
    return JSON.parse(stdout);
  }

  /** The findings of one check in a manual run. */
  findings(check, args = '') {
    return this.json(`check ${args}`).findings.filter((finding) => finding.check === check);
  }

  sha(revision = 'HEAD') {
    return this.looseRef(revision) ?? this.run(`git rev-parse ${quote(revision)}`);
  }

  /** HEAD or a full ref name, where its file has the answer and no process is needed. */
  looseRef(name) {
    const path = this.path('.git', name);
    if (!/^(HEAD$|refs\/)/.test(name) || !existsSync(path)) return undefined;
    const text = readFileSync(path, 'utf8').trim();
    return text.startsWith('ref: ') ? this.looseRef(text.slice('ref: '.length)) : text;
  }

  options(env) {
    return {
      cwd: this.dir,
      env: { ...this.sandbox.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    };
  }
}
