// The lost work as one change, which Git can then apply to the tip as it would a cherry-pick.
import type { FileChange } from '../git/changes/raw-diff';
import { mergeTree } from '../git/merge/merge-tree';
import type { MergeResult } from '../git/merge/result';
import { commitText, resolveObject, writeObject } from '../git/objects/cat-file';
import { treeWith } from '../git/objects/write-tree';
import type { Repository } from '../git/repository';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';

export interface Patch {
  /** A commit without the work. */
  parent: string;
  /** The same files with the work. */
  tree: string;
}

/** `source` is a commit that has the work. Its other files let Git follow a rename. */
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
  const [before, tree] = await Promise.all([treeOf('before'), treeOf('after')]);
  return { parent: await standIn(repo, before, source), tree };
}

/** What cherry-picking the patch onto a commit would come to. */
export async function tryPatch(
  repo: Repository,
  { parent, tree }: Patch,
  onto: string,
): Promise<MergeResult> {
  const ownTree = (await resolveObject(repo.git, `${onto}^{tree}`)) ?? '';
  const [ours, theirs] = await Promise.all([
    standIn(repo, ownTree, parent),
    standIn(repo, tree, parent),
  ]);
  return mergeTree(repo.git, ours, theirs);
}

function standIn({ git }: Repository, tree: string, parent: string): Promise<string> {
  return writeObject(git, 'commit', commitText(tree, [parent], 'stand-in'));
}
