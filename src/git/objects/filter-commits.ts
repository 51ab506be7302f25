// Rewrites commits without some of their files. Only objects are written: no ref, index or file changes.
import { unique } from '../../support/collections';
import { UserError } from '../../support/errors';
import type { Commit } from '../history/commits';
import type { Repository } from '../repository';
import type { Git } from '../run/runner';
import type { IndexEntry } from '../work-tree/update-index';
import { recommit } from './commit-tree';
import { eachFileIn, type ListedFile } from './ls-tree';
import { treeWith } from './write-tree';

/** For each path that had an unwanted file, what stands there instead. */
type Replacements = Map<string, IndexEntry>;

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
  const replaced = new Map<string, Replacements>();
  for (const commit of commits.toReversed()) {
    const unwanted: ListedFile[] = [];
    await eachFileIn(git, commit.sha, (file) => isUnwanted(file) && unwanted.push(file));
    const parents = commit.parents.map((sha) => rewritten.get(sha) ?? sha);
    if (unwanted.length === 0 && !commit.parents.some((sha) => rewritten.has(sha))) continue;

    const replacements = await earlierVersions(git, commit, unwanted, replaced);
    replaced.set(commit.sha, replacements);
    const tree = await treeWith(repo, commit.sha, [...replacements.values()]);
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

async function earlierVersions(
  git: Git,
  { parents }: Commit,
  unwanted: readonly ListedFile[],
  replaced: ReadonlyMap<string, Replacements>,
): Promise<Replacements> {
  const versions: Replacements = new Map();
  const lookIn = new Map<string, string>();
  for (const { path, id } of unwanted) {
    // In a merge, the side that never had the file goes first, so that its work is not undone.
    const clean = parents.find((sha) => !replaced.get(sha)?.has(path));
    const inherited = clean === undefined ? replaced.get(parents[0] ?? '')?.get(path) : undefined;
    versions.set(path, inherited ?? { path, entry: `0 ${id}` });
    if (clean !== undefined) lookIn.set(path, clean);
  }
  for (const parent of unique(lookIn.values())) {
    await eachFileIn(git, parent, (file) => {
      if (lookIn.get(file.path) === parent) versions.set(file.path, file);
    });
  }
  return versions;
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
