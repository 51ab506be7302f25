import { diffText, type DiffSubject } from '../git/changes/diff';
import type { Git } from '../git/run/runner';

export interface DiffOptions {
  stat: boolean;
  patch: boolean;
  width: number;
}

/** Each is there only if it was asked for. */
export interface Diffs {
  stat?: string[];
  patch?: string[];
}

/** Returns a look-up by commit; a diff between two trees needs no key. */
export async function readDiffs(
  git: Git,
  subject: DiffSubject,
  options: DiffOptions,
): Promise<(commit?: string) => Diffs> {
  const [stats, patches] = await Promise.all([
    options.stat ? diffText(git, subject, 'stat', options.width) : undefined,
    options.patch ? diffText(git, subject, 'patch') : undefined,
  ]);
  return (commit = '') => ({
    stat: stats && (stats.get(commit) ?? []),
    patch: patches && (patches.get(commit) ?? []),
  });
}
