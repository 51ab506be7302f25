// The lost work as one change, which Git can then apply to the tip as it would a cherry-pick.
import type { FileChange } from '../git/changes/raw-diff';
import type { MergeResult } from '../git/merge/result';
import { mergeTrees } from '../git/merge/three-trees';
import { commitText, resolveObject, writeObject } from '../git/objects/cat-file';
import { commitTree } from '../git/objects/commit-tree';
import { treeWith } from '../git/objects/write-tree';
import type { Repository } from '../git/repository';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';

export interface Patch {
  /** A commit that has the work. Its other files let Git follow a rename. */
  source: string;
  /** Its tree without the work, and with it. */
  base: string;
  tree: string;
}

export async function patchOf(
  repo: Repository,
  source: string,
  changes: readonly FileChange[],
): Promise<Patch> {
  const misread = changes.find(({ path }) => path.includes('\ufffd'));
  if (misread) {
    throw new UserError(`the name of ${misread.path} is not UTF-8; nothing was changed`, [
      `Take that file from ${shortId(source)} with \`git checkout\`, commit it, and run restore again.`,
    ]);
  }
  const treeOf = (side: 'before' | 'after'): Promise<string> =>
    treeWith(
      repo,
      source,
      changes.map((change) => ({ path: change.path, entry: change[side] })),
    );
  const [base, tree] = await Promise.all([treeOf('before'), treeOf('after')]);
  return { source, base, tree };
}

/** What cherry-picking the patch onto a commit would come to. */
export async function tryPatch(
  { git }: Repository,
  { base, tree }: Patch,
  onto: string,
): Promise<MergeResult> {
  const ours = (await resolveObject(git, `${onto}^{tree}`)) ?? '';
  return mergeTrees(git, { base, ours, theirs: tree });
}

/** A commit of the patch, for `git cherry-pick`. Its parent is a child of `source` without the work. */
export async function commitOf(
  repo: Repository,
  { source, base, tree }: Patch,
  message: string,
): Promise<string> {
  const parent = await writeObject(repo.git, 'commit', commitText(base, [source], 'stand-in'));
  return commitTree(repo, { tree, parents: [parent], message });
}
