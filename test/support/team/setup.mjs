import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHARED_FILE, writePieces } from './pieces.mjs';
import { Repository } from './repository.mjs';
import { Sandbox } from './sandbox.mjs';
import { BRANCHES, localName } from './steps.mjs';
import { QUIET_FILES } from './uncommitted.mjs';

const binOf = (product) => join(product, 'dist', 'gitpeek-check');
const identity = (name) => `[user]\nname = ${name}\nemail = ${name}@example.com\n`;

const POLICY = '.gitpeek.yml';
let starterPolicy;

/** The policy that the product's `init` writes. It is asked once, as that takes a while. */
function readStarterPolicy(product) {
  const sandbox = new Sandbox();
  try {
    sandbox.run('.', 'git', ['init', 'app']);
    const { ok, output } = sandbox.run('app', process.execPath, [
      binOf(product),
      'init',
      '--native',
    ]);
    if (!ok) throw new Error(`init failed:\n${output}`);
    return readFileSync(sandbox.path('app', POLICY), 'utf8');
  } finally {
    sandbox.remove();
  }
}

/** The bare remote, seen from a worktree of it in which the server makes its own commits. */
export function createServer(sandbox, product) {
  const remote = new Repository(sandbox, 'remote');
  sandbox.run('.', 'git', ['init', '--template=', 'remote']);
  appendFileSync(remote.gitPath('config'), identity('server'));
  writePieces(remote, SHARED_FILE, new Map());
  for (const file of QUIET_FILES) writeFileSync(remote.path(file), `${file}\n`);
  starterPolicy ??= readStarterPolicy(product);
  writeFileSync(remote.path(POLICY), starterPolicy);
  remote.git('add', '--all');
  remote.git('commit', '-m', 'Start');
  for (const name of ['develop', ...BRANCHES]) remote.git('branch', name);
  remote.git('config', 'core.bare', 'true');
  remote.git('worktree', 'add', '--detach', '../server');
  return new Repository(sandbox, 'server', {
    commonDir: 'remote/.git',
    gitDir: 'remote/.git/worktrees/server',
  });
}

/** Everyone's worktree, by name, guarded by the `product` checkout. */
export function createClones(sandbox, product) {
  sandbox.run('.', 'git', ['clone', '--template=', '--no-local', 'remote', 'ada']);
  const [ada, bob, eve] = ['ada', 'bob', 'eve'].map((name) => new Repository(sandbox, name));
  // A pull writes the URL into its merge's message, so the URL must not name the temporary folder.
  ada.git('remote', 'set-url', 'origin', '../remote');
  ada.git('config', 'gitpeek.bin', binOf(product));
  cpSync(join(product, 'hooks', 'pre-push'), ada.gitPath('hooks', 'pre-push'));

  for (const clone of [bob, eve]) cpSync(ada.path(), clone.path(), { recursive: true });
  for (const clone of [ada, bob, eve]) {
    appendFileSync(clone.gitPath('config'), identity(clone.name));
  }

  ada.git('worktree', 'add', '--detach', '../agent');
  const agent = new Repository(sandbox, 'agent', {
    commonDir: 'ada/.git',
    gitDir: 'ada/.git/worktrees/agent',
  });
  for (const repo of [ada, agent, bob, eve]) {
    for (const name of BRANCHES) repo.git('branch', localName(repo.name, name), `origin/${name}`);
  }
  return { ada, agent, bob, eve };
}
