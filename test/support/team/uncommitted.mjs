// Work that Git does not have yet. It lies in a worktree while a hint is pasted, and has to survive.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { without } from './lists.mjs';
import { fileOf, SHARED_FILE } from './pieces.mjs';
import { EXCLUDES_FILE } from './sandbox.mjs';

/** Tracked files that no commit changes. */
export const QUIET_FILES = ['readme', 'settings'];

/** The file that their work adds, or else one that it has nothing to do with. */
function pathInTheWay(repo, remoteTip) {
  const theirFiles = [...remoteTip.lineOf.values()].map(fileOf);
  return without(theirFiles, SHARED_FILE).find((file) => !existsSync(repo.path(file))) ?? 'draft';
}

function chooseFiles(repo, step, remoteTip) {
  const untracked = { state: 'untracked', path: 'notes' };
  const ignored = { state: 'ignored', path: '.env' };
  const unstaged = { state: 'unstaged', path: 'readme' };
  const inTheWay = pathInTheWay(repo, remoteTip);
  const choices = [
    [],
    [untracked, ignored],
    [untracked, ignored, unstaged],
    [unstaged],
    [{ state: 'unstaged', path: SHARED_FILE }],
    [{ state: 'staged', path: 'settings' }, unstaged],
    [
      { state: 'staged', path: 'settings' },
      { state: 'unstaged', path: 'settings' },
      { state: 'staged', path: 'new' },
    ],
    [{ state: 'untracked', path: inTheWay }],
    [{ state: 'ignored', path: inTheWay }],
    [{ state: 'ignored', path: inTheWay }, untracked],
  ];
  return choices[step.uncommitted % choices.length];
}

export class UncommittedWork {
  files = [];

  constructor(repo) {
    this.repo = repo;
  }

  /** Writes the files that the step asks for. */
  leave(step, remoteTip) {
    const { repo } = this;
    this.files = chooseFiles(repo, step, remoteTip);
    for (const { state, path } of this.files) {
      writeFileSync(repo.path(path), `${this.read(path) ?? ''}${state} work\n`);
      if (state === 'staged') repo.git('add', path);
    }
    this.ignore(this.paths('ignored'));
    this.before = this.snapshot();
  }

  /** Says which of the files are no longer as they were. */
  faults() {
    const after = this.snapshot();
    return this.files
      .filter((_, index) => after[index] !== this.before[index])
      .map(({ state, path }) => `the ${state} file ${path} has changed`);
  }

  /** Call it with no conflict in progress. */
  discard() {
    if (this.files.length === 0) return;
    for (const { path } of this.files) rmSync(this.repo.path(path), { force: true });
    this.ignore([]);
    // Unlike a reset, this leaves no entry in the reflog for the guard to read.
    this.repo.git('read-tree', '--reset', '-u', 'HEAD');
    this.files = [];
  }

  snapshot() {
    return this.files.map(({ state, path }) =>
      state === 'staged' ? this.repo.git('ls-files', '--stage', path) : this.read(path),
    );
  }

  read(path) {
    return existsSync(this.repo.path(path))
      ? readFileSync(this.repo.path(path), 'utf8')
      : undefined;
  }

  paths(state) {
    return this.files.filter((file) => file.state === state).map(({ path }) => path);
  }

  ignore(paths) {
    writeFileSync(this.repo.sandbox.path(EXCLUDES_FILE), paths.join('\n'));
  }
}
