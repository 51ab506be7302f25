import { isObjectId } from '../refs/names';

export interface Conflict {
  path: string;
  /** As `git merge` names it: content, add/add, modify/delete, rename/rename and so on. */
  kind: string;
}

export interface MergeResult {
  tree: string;
  conflicts: Conflict[];
}

/**
 * Reads `merge-tree --write-tree --name-only -z`: a tree, the conflicted paths, an empty field, then
 * messages that each are a count, that many paths, a type and a text. Undefined without a tree,
 * which is how a failure differs from a conflict: both exit with 1.
 */
export function parseMergeResult(output: string): MergeResult | undefined {
  const [tree = '', ...fields] = output.split('\0');
  if (!isObjectId(tree)) return undefined;
  const paths = fields.slice(0, fields.indexOf(''));

  const kinds = new Map<string, string>();
  const unlisted: Conflict[] = [];
  const listed = new Set(paths);
  for (let at = paths.length + 1; Number(fields[at]) > 0; at += Number(fields[at]) + 3) {
    const named = fields.slice(at + 1, at + 1 + Number(fields[at]));
    const kind = /^CONFLICT \((.+?)\)/.exec(fields[at + named.length + 2] ?? '')?.[1];
    if (kind === undefined) continue;
    // "content" is the least telling kind, and can come on top of another.
    for (const path of named) {
      if ((kinds.get(path) ?? 'content') === 'content') kinds.set(path, kind);
    }
    // A conflict about a folder leaves no file unmerged. But Git also reports a file in a folder's
    // way when the merge goes on to delete that file, and then there is no conflict.
    if (kind !== 'file/directory' && !named.some((path) => listed.has(path))) {
      unlisted.push({ path: named[0] ?? '', kind });
    }
  }
  return {
    tree,
    conflicts: [
      ...paths.map((path) => ({ path, kind: kinds.get(path) ?? 'content' })),
      ...unlisted,
    ],
  };
}
