import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { SHARED_FILE, writePieces } from './pieces.mjs';
import { Repository } from './repository.mjs';
import { BRANCHES, localName } from './steps.mjs';

const identity = (name) => `[user]\nname = ${name}\nemail = ${name}@example.com\n`;

/** The bare remote, seen from a worktree of it in which the server makes its own commits. */
export function createServer(sandbox) {
  const remote = new Repository(sandbox, 'remote');
  sandbox.run('.', 'git', ['init', '--template=', 'remote']);
  appendFileSync(remote.gitPath('config'), identity('server'));
  writePieces(remote, SHARED_FILE, new Map());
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
  ada.git('config', 'gitpeek.bin', join(product, 'dist', 'gitpeek-check'));
  cpSync(join(product, 'hooks', 'pre-push'), ada.gitPath('hooks', 'pre-push'));

  for (const clone of [bob, eve]) cpSync(ada.path(), clone.path(), { recursive: true });
  for (const clone of [ada, bob, eve])
    appendFileSync(clone.gitPath('config'), identity(clone.name));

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
