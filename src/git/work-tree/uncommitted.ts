// What is on disk and in the index that no commit has, and that a checkout could cost.
import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { unique } from '../../support/collections';
import { DIFF_TREE } from '../changes/diff';
import { rawDiffParser, type FileChange } from '../changes/raw-diff';
import type { Repository } from '../repository';
import type { Git } from '../run/runner';
import { quotePath } from './update-index';

const RAW = ['--raw', '-z', '--no-renames'];

export function isSubmodule(entry: string): boolean {
  return entry.startsWith('160000');
}

async function rawDiff(git: Git, args: readonly string[]): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  await git.eachRecord(
    args,
    '\0',
    rawDiffParser((_, change) => changes.push(change)),
  );
  return changes;
}

/** What a checkout of one commit or tree from another would write and remove. */
export function checkoutChanges(git: Git, from: string, to: string): Promise<FileChange[]> {
  return rawDiff(git, [...DIFF_TREE, ...RAW, from, to, '--']);
}

/** The paths in which the index differs from a commit or tree. Unmerged ones are among them. */
export async function stagedPaths(git: Git, base: string): Promise<string[]> {
  const args = ['diff-index', '--cached', '--ignore-submodules=none', ...RAW, base, '--'];
  return (await rawDiff(git, args)).map(({ path }) => path);
}

/** The tracked files that differ from the index. Submodules are left out: nothing here writes in one. */
export async function unstagedPaths(git: Git): Promise<string[]> {
  // Unlike `diff-files`, this looks into a file that was only touched, and needs no write to the index.
  const options = ['--porcelain', '-z', '--no-renames', '--untracked-files=no'];
  const status = await git.text(['status', ...options, '--ignore-submodules=all']);
  return status
    .split('\0')
    .filter((entry) => /^.[^ ] /.test(entry))
    .map((entry) => entry.slice(3));
}

export async function unmergedPaths(git: Git): Promise<string[]> {
  return pathsOfStages(await git.text(['ls-files', '-z', '--unmerged']));
}

/** The paths that were unmerged, and have been marked as resolved since. */
export async function resolvedPaths(git: Git): Promise<string[]> {
  return pathsOfStages(await git.text(['ls-files', '-z', '--resolve-undo']));
}

function pathsOfStages(listing: string): string[] {
  const entries = listing.split('\0').filter(Boolean);
  return unique(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1)));
}

/** The edits to some files that `git status` is told to overlook. */
export async function hiddenEdits(
  repo: Repository,
  isWanted: (path: string, flag: 'assume-unchanged' | 'skip-worktree') => boolean,
): Promise<string[]> {
  const flagged = async (...options: string[]): Promise<RegExpExecArray[]> => {
    const listing = await repo.git.text(['ls-files', '-z', '-v', '--sparse', ...options]);
    return [...`\0${listing}`.matchAll(/\0([hsS]) ([^\0]+)/g)];
  };
  const wanted = (await flagged())
    .filter(([, tag, path = '']) =>
      isWanted(path, tag === 'h' ? 'assume-unchanged' : 'skip-worktree'),
    )
    .map(([, , path = '']) => path);
  const ids = await idsOnDisk(repo, wanted);
  // With ids the listing is several times as long, and mostly there is no such file.
  const entries = ids.size > 0 ? await flagged('--stage') : [];
  const staged = new Set(
    entries.map(([, , entry = '']) => entry.replace(/^\d+ (\w+) \d\t/, '$1 ')),
  );
  return [...ids].filter(([path, id]) => !staged.has(`${id} ${path}`)).map(([path]) => path);
}

/** The id that `git add` would give each of these paths that is a regular file. */
export async function idsOnDisk(
  repo: Repository,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const files = paths.filter((path) => statOnDisk(repo, path)?.isFile());
  if (files.length === 0) return new Map();
  const ids = await repo.git.lines(['hash-object', '--stdin-paths'], {
    input: files.map(quotePath),
  });
  return new Map(files.map((path, index) => [path, ids[index] ?? '']));
}

/** `a` and `a/b` for `a/b/c`. */
export function foldersOf(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [...foldersOf(folder), folder];
}

/** Undefined also where a file stands in the place of one of the path's folders. */
export function statOnDisk({ root = '' }: Repository, path: string): Stats | undefined {
  try {
    return lstatSync(join(root, path));
  } catch {
    return undefined;
  }
}

/**
 * The files on disk that these changes would overwrite, and that the index does not have. Git stops
 * for an untracked one, but not for one that is ignored or inside a submodule.
 */
export async function untrackedInTheWay(
  repo: Repository,
  changes: readonly FileChange[],
): Promise<string[]> {
  const { git, config, root = '' } = repo;
  const occupants = ({ path, after }: FileChange): string[] => {
    const file = [...foldersOf(path), path].find(
      (at) => statOnDisk(repo, at)?.isDirectory() === false,
    );
    if (file !== undefined) return [file];
    return isSubmodule(after) || !statOnDisk(repo, path) ? [] : filesUnder(root, path);
  };
  const found = unique(changes.filter(({ status }) => status !== 'D').flatMap(occupants));
  if (found.length === 0) return [];
  const fold = (path: string): string =>
    config.flag('core.ignorecase') ? path.toLowerCase() : path;
  const tracked = new Set<string>();
  await git.eachRecord(['ls-files', '-z'], '\0', (path) => tracked.add(fold(path)));
  return found.filter((path) => !tracked.has(fold(path)));
}

function filesUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() && entry.name !== '.git' ? filesUnder(root, path) : [path];
  });
}
