// Rewrites commits without some of their files. Only objects are written: no ref, index or file changes.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { present, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';
import type { Commit } from './commits';
import { eachFileIn, type ListedFile } from './ls-tree';
import type { Repository } from './repository';
import type { Git } from './runner';
import { setIndexEntries, type IndexEntry } from './update-index';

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
    const tree = await treeWith(git, commit, [...replacements.values()]);
    const [parent] = parents;
    const isDropped = parent !== undefined && (await hasBecomeEmpty(git, commit, tree, parent));
    const sha = isDropped ? parent : await recommit(repo, commit, tree, unique(parents));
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

async function treeWith(git: Git, commit: Commit, files: readonly IndexEntry[]): Promise<string> {
  if (files.length === 0) return commit.tree;
  const folder = mkdtempSync(join(tmpdir(), 'gitpeek-'));
  try {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    const apart = git.with({ env, config: ['core.splitIndex=false', 'core.sparseCheckout=false'] });
    await apart.text(['read-tree', commit.tree]);
    await setIndexEntries(apart, files);
    // A partial clone need not download the other files to name them.
    const tree = await apart.text(['write-tree', '--missing-ok']);
    if (tree !== commit.tree) return tree;
    throw new UserError(
      `a file's name in ${shortId(commit.sha)} is not UTF-8, so it cannot be taken out`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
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

/** With the same author, date and message. As in a rebase, the user is the committer, and signs. */
async function recommit(
  { git, config }: Repository,
  { sha }: Commit,
  tree: string,
  parents: readonly string[],
): Promise<string> {
  const format = ['--no-commit-header', '--encoding=UTF-8', '--format=%an%n%ae%n%ad%n%B'];
  const text = await git.text(['rev-list', '--no-walk', '--date=raw', ...format, sha, '--']);
  const [name, email, date = '', ...message] = text.replace(/\n$/, '').split('\n');
  const sign = config.flag('commit.gpgsign') ? '--gpg-sign' : undefined;
  return git.text(
    ['commit-tree', ...present([sign]), ...parents.flatMap((id) => ['-p', id]), tree],
    {
      input: message,
      env: { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_AUTHOR_DATE: `@${date}` },
      config: ['i18n.commitEncoding=UTF-8'],
      prompts: true,
    },
  );
}
