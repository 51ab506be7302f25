import type { GitConfig } from '../config';
import { withMergedBlobs } from '../remote/missing-blobs';
import { GitError } from '../run/errors';
import type { Git } from '../run/runner';
import { parseMergeResult, type MergeResult } from './result';

export interface TrialMerge {
  clean: boolean;
  tree: string;
}

/** Merges each pair without a work tree, all in one process. */
export async function trialMerges(
  git: Git,
  config: GitConfig,
  pairs: readonly (readonly [string, string])[],
): Promise<TrialMerge[]> {
  const options = ['--name-only', '--no-messages', '--allow-unrelated-histories'];
  const output = await withMergedBlobs(git, pairs, (git) =>
    git.text(['merge-tree', '--stdin', ...options], {
      input: pairs.map((pair) => pair.join(' ')),
      // A driver such as `ours`, or renormalising, would hide one side's change in a clean result.
      config: [
        ...config.names('merge', 'driver').map((name) => `merge.${name}.driver=exit 1`),
        'merge.renormalize=false',
      ],
    }),
  );
  // Each result is a status, a tree and the conflicted paths, closed by an empty field.
  return output
    .split('\0\0')
    .slice(0, -1)
    .map((result) => {
      const [status, tree = ''] = result.split('\0');
      return { clean: status === '1', tree };
    });
}

/** What `git merge` would make of two commits, with the user's drivers and settings. */
export async function mergeTree(
  git: Git,
  ours: string,
  theirs: string,
  options: readonly string[] = [],
): Promise<MergeResult> {
  const output: Buffer[] = [];
  const args = ['merge-tree', '--write-tree', '--name-only', '-z', ...options, ours, theirs];
  const exitCode = await withMergedBlobs(git, [[ours, theirs]], (git) =>
    git.stream(args, (chunk) => output.push(chunk), { exitCodes: [0, 1] }),
  );
  const result = parseMergeResult(Buffer.concat(output).toString());
  if (result && (exitCode === 0) === (result.conflicts.length === 0)) return result;
  throw new GitError('merge-tree', 'it gave no result');
}
