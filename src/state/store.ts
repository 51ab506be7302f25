import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../git/repository';
import { readIfPossible, writeAtomically } from '../support/files';

// Each piece of state is a small JSON file of its own, so that concurrent hooks never share one.

export function statePath(repo: Repository, ...names: string[]): string {
  return join(repo.commonDir, 'gitpeek', ...names);
}

/** A damaged file counts as absent: it approves nothing and proves nothing. */
export function readState(path: string): Record<string, unknown> {
  try {
    const state = JSON.parse(readIfPossible(path) ?? '{}') as Record<string, unknown>;
    return state.version === 1 ? state : {};
  } catch {
    return {};
  }
}

export function writeState(path: string, state: Record<string, unknown>): void {
  writeAtomically(path, `${JSON.stringify({ version: 1, ...state })}\n`);
}

/** The files of a folder, less those that are being written. */
export function listState(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => !name.endsWith('.tmp')) : [];
}

export function pruneState(folder: string, isOver: (name: string) => boolean): void {
  for (const name of listState(folder).filter(isOver)) {
    rmSync(join(folder, name), { force: true, recursive: true });
  }
}
