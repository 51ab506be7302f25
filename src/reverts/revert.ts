import type { FileChange } from '../git/changes/raw-diff';
import type { Commit } from '../git/history/commits';

/** A new commit that undoes published commits of its own history. */
export interface Revert {
  commit: Commit;
  /** What showed it. */
  evidence: 'reset' | 'files' | 'merge' | 'submodule';
  /** Nothing but a work tree from before a reset explains the commit. */
  isCertain: boolean;
  /** Newest first, each with its changes. */
  undone: readonly Commit[];
  /** The parent that had the work. */
  parent: string;
  /** An ancestor of that parent from before the work. */
  base: string;
  /** The changes from `base` to `parent` that the commit lacks. Making them again restores the work. */
  lost: readonly FileChange[];
}

export function byPath(changes: readonly FileChange[] = []): Map<string, FileChange> {
  return new Map(changes.map((change) => [change.path, change]));
}

export function pathsOf(changes: readonly FileChange[] = []): string[] {
  return changes.map(({ path }) => path);
}

/** The commits that change any of those files. */
export function touching(commits: readonly Commit[], files: readonly FileChange[]): Commit[] {
  const paths = new Set(pathsOf(files));
  return commits.filter(({ changes }) => changes?.some(({ path }) => paths.has(path)));
}

/** Tells one version of one file from all others. */
export function versionOf(path: string, entry: string): string {
  return `${entry} ${path}`;
}

/** The versions of files that the commits write. */
export function versionsWrittenBy(commits: readonly Commit[]): Set<string> {
  return new Set(
    commits.flatMap(({ changes = [] }) => changes.map(({ path, after }) => versionOf(path, after))),
  );
}
