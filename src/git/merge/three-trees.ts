import { commitText, writeObject } from '../objects/cat-file';
import type { Git } from '../run/runner';
import { mergeTree } from './merge-tree';
import type { MergeResult } from './result';

/** A three-way merge of trees. Git 2.39 cannot be told a merge base, so they go into commits that have one. */
export async function mergeTrees(
  git: Git,
  { base, ours, theirs }: Record<'base' | 'ours' | 'theirs', string>,
): Promise<MergeResult> {
  const standIn = (tree: string, parents: string[]): Promise<string> =>
    writeObject(git, 'commit', commitText(tree, parents, 'stand-in'));
  const parent = await standIn(base, []);
  const [left, right] = await Promise.all([standIn(ours, [parent]), standIn(theirs, [parent])]);
  return mergeTree(git, left, right);
}
