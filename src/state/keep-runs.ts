// Each run of `keep` is recorded before anything moves. The verdict and `keep --undo` both read this.
import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { isObjectId } from '../git/refs/names';
import type { Repository } from '../git/repository';
import { readIfPossible } from '../support/files';
import { listState, pruneState, readState, statePath, writeState } from './store';

const FOLDER = 'keep';
/** As long as Git keeps the reflog entries that a run is held against. */
const KEPT_MS = 90 * 86_400_000;

export interface KeepRun {
  /** When it started. This also names its files. */
  time: number;
  /** The Git directory of the work tree that it ran in, relative to the common one. */
  worktree: string;
  /** Absent for a detached HEAD. */
  branch?: string;
  /** The branch that was checked out at the start, or the commit of a detached HEAD. */
  head: string;
  /** The branch's old tip. */
  before: string;
  /** A remote's name, or a URL without credentials. */
  remote: string;
  ref: string;
  /** The remote tip that it brings in. */
  theirs: string;
  /** The result. Absent until a conflict has been seen through. */
  after?: string;
  /** The tracking ref that it moves to `theirs`, and where that was. */
  tracking?: { ref: string; before?: string };
  /** `moving` is left only by an interruption. `rebasing` says that a conflict was handed to the user. */
  state: 'moving' | 'moved' | 'rebasing' | 'undone';
}

/**
 * The files of a run, under `gitpeek/`. Git's sequencer finishes a conflict without this program, so
 * it writes the `result` itself, and takes the files that have to stay on disk from the `index`.
 */
export function runFile(
  { time }: Pick<KeepRun, 'time'>,
  kind: 'json' | 'result' | 'index',
): string {
  return `${FOLDER}/${time}.${kind}`;
}

/** How a run names the work tree that it is started in. */
export function worktreeName({ commonDir, gitDir }: Repository): string {
  return relative(commonDir, gitDir);
}

/** Newest first. */
export function listKeepRuns(repo: Repository): KeepRun[] {
  return listState(statePath(repo, FOLDER))
    .filter((name) => name.endsWith('.json'))
    .map((name): object => readState(statePath(repo, FOLDER, name)))
    .filter(isRun)
    .map((run) => ({ ...run, after: run.after ?? resultOf(repo, run) }))
    .sort((a, b) => b.time - a.time);
}

function isRun(state: object): state is KeepRun {
  const { time, head, ref, before, theirs, after = before } = state as Record<string, unknown>;
  return (
    typeof time === 'number' &&
    [head, ref].every((name) => typeof name === 'string') &&
    [before, theirs, after].every((sha) => typeof sha === 'string' && isObjectId(sha))
  );
}

/** What the last step of a run's rebase has written, if it got that far. */
export function resultOf(repo: Repository, run: KeepRun): string | undefined {
  const sha = readIfPossible(statePath(repo, runFile(run, 'result')))?.trim() ?? '';
  return isObjectId(sha) ? sha : undefined;
}

export function recordKeepRun(repo: Repository, run: KeepRun): void {
  pruneState(statePath(repo, FOLDER), (name) => parseInt(name) < Date.now() - KEPT_MS);
  writeState(statePath(repo, runFile(run, 'json')), { ...run });
}

/** For a run that failed and has left everything as it was. */
export function forgetKeepRun(repo: Repository, run: KeepRun): void {
  for (const kind of ['json', 'result', 'index'] as const) {
    rmSync(statePath(repo, runFile(run, kind)), { force: true });
  }
}
