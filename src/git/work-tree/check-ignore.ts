import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { unique } from '../../support/collections';
import type { FileChange } from '../changes/raw-diff';
import { readBlob } from '../objects/files';
import { eachFileIn, type ListedFile } from '../objects/ls-tree';
import type { Repository } from '../repository';
import type { Git } from '../run/runner';
import { withScratch } from '../scratch';
import { foldersOf, isSubmodule, statOnDisk } from './uncommitted';

/**
 * The files on disk that the changes delete and that `commit` ignores. That is how a file such as
 * `.env` stops being tracked, and everybody is meant to go on having one. Where the result is not
 * known yet, the rule may as well come from `otherSide`.
 */
export async function droppedAndIgnored(
  repo: Repository,
  changes: readonly FileChange[],
  commit: string,
  otherSide?: string,
): Promise<string[]> {
  const deleted = unique(
    changes
      .filter(({ status, before }) => status === 'D' && !isSubmodule(before))
      .map(({ path }) => path),
  ).filter((path) => statOnDisk(repo, path));
  if (deleted.length === 0) return [];
  const entries = await entriesOf(repo.git, commit);
  const files = new Set(entries.map(({ path }) => path));
  const folders = new Set(entries.flatMap(({ path }) => foldersOf(path)));
  const dropped = deleted.filter(
    (path) => !folders.has(path) && ![...foldersOf(path), path].some((at) => files.has(at)),
  );
  if (dropped.length === 0) return [];
  const trees = otherSide ? [entries, await entriesOf(repo.git, otherSide)] : [entries];
  const ignored = await Promise.all(trees.map((tree) => ignoredUnder(repo, tree, dropped)));
  return unique(ignored.flat());
}

async function entriesOf(git: Git, commit: string): Promise<ListedFile[]> {
  const entries: ListedFile[] = [];
  await eachFileIn(git, commit, (file) => entries.push(file));
  return entries;
}

function isRegularFile(entry: string): boolean {
  return entry.startsWith('100');
}

/** Git reads ignore rules from a work tree only, so those of a commit get a small one of their own. */
function ignoredUnder(
  repo: Repository,
  entries: readonly ListedFile[],
  paths: readonly string[],
): Promise<string[]> {
  const above = new Set(['.', ...paths.flatMap(foldersOf)]);
  const rules = entries.filter(
    ({ path, entry }) =>
      isRegularFile(entry) &&
      posix.basename(path) === '.gitignore' &&
      above.has(posix.dirname(path)),
  );
  return withScratch(repo, async ({ directory }) => {
    const tree = join(directory, 'tree');
    mkdirSync(tree);
    for (const { path, id } of rules) {
      mkdirSync(dirname(join(tree, path)), { recursive: true });
      writeFileSync(join(tree, path), await readBlob(repo.git, id));
    }
    // `./` keeps a leading colon from being read as a pathspec's magic.
    const ignored = await repo.git.text(['check-ignore', '--no-index', '-z', '--stdin'], {
      cwd: tree,
      env: { GIT_DIR: repo.gitDir, GIT_WORK_TREE: tree },
      input: [paths.map((path) => `./${path}\0`).join('')],
      exitCodes: [0, 1],
    });
    const found = new Set(ignored.split('\0'));
    return paths.filter((path) => found.has(`./${path}`));
  });
}
