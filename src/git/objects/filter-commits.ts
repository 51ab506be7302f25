// Rewrites commits without some of their files. Only objects are written: no ref, index or file changes.
import { unique } from '../../support/collections';
import { UserError } from '../../support/errors';
import { shortId } from '../../support/words';
import type { Commit } from '../history/commits';
import { mergeTree } from '../merge/merge-tree';
import type { Repository } from '../repository';
import type { Git } from '../run/runner';
import { checkoutChanges } from '../work-tree/uncommitted';
import type { IndexEntry } from '../work-tree/update-index';
import { recommit } from './commit-tree';
import { eachFileIn, type ListedFile } from './ls-tree';
import { treeWith } from './write-tree';

/**
 * The new id of each commit that had to change; `commits` are newest first. A path keeps the version
 * that it had before the unwanted one, if any. A commit with nothing else in it is dropped.
 */
export async function withoutFiles(
  repo: Repository,
  commits: readonly Commit[],
  isUnwanted: (file: ListedFile) => boolean,
): Promise<Map<string, string>> {
  const { git } = repo;
  const rewritten = new Map<string, string>();
  for (const commit of commits.toReversed()) {
    const unwanted: ListedFile[] = [];
    await eachFileIn(git, commit.sha, (file) => isUnwanted(file) && unwanted.push(file));
    const parents = commit.parents.map((sha) => rewritten.get(sha) ?? sha);
    if (unwanted.length === 0 && !commit.parents.some((sha) => rewritten.has(sha))) continue;

    const tree = await treeWith(
      repo,
      commit.sha,
      await earlierVersions(git, commit, parents, unwanted),
    );
    if (unwanted[0] && tree === commit.tree) {
      throw new UserError(`the name of ${unwanted[0].path} is not UTF-8; nothing was changed`);
    }
    const [parent] = parents;
    const isDropped = parent !== undefined && (await hasBecomeEmpty(git, commit, tree, parent));
    const sha = isDropped ? parent : await recommit(repo, commit.sha, tree, unique(parents));
    rewritten.set(commit.sha, sha);
  }
  return rewritten;
}

/** What the rewritten parents have at those paths. For a merge, that is what merging them gives. */
async function earlierVersions(
  git: Git,
  { sha }: Commit,
  [first, ...others]: readonly string[],
  unwanted: readonly ListedFile[],
): Promise<IndexEntry[]> {
  const versions = new Map(unwanted.map(({ path, id }) => [path, { path, entry: `0 ${id}` }]));
  if (first === undefined || unwanted.length === 0) return [...versions.values()];
  await eachFileIn(git, first, (file) => versions.has(file.path) && versions.set(file.path, file));
  for (const other of others) {
    const { tree, conflicts } = await mergeTree(git, first, other, ['--allow-unrelated-histories']);
    const clash = conflicts.find(({ path }) => versions.has(path));
    if (clash) {
      throw new UserError(
        `both sides of the merge ${shortId(sha)} had changed ${clash.path}, so no earlier version has all their work; nothing was changed`,
        ['Take it out by hand, with `git rebase --interactive --rebase-merges`.'],
      );
    }
    for (const { path, after } of await checkoutChanges(git, first, tree)) {
      if (versions.has(path)) versions.set(path, { path, entry: after });
    }
  }
  return [...versions.values()];
}

/** A merge stays, and so does a commit that was empty on purpose. */
async function hasBecomeEmpty(
  git: Git,
  { tree: oldTree, parents: [oldParent = '', second] }: Commit,
  tree: string,
  parent: string,
): Promise<boolean> {
  if (second !== undefined) return false;
  const [was, is] = await git.lines(['rev-parse', `${oldParent}^{tree}`, `${parent}^{tree}`]);
  return tree === is && oldTree !== was;
}
