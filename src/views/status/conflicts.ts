import type { FileChange } from '../../git/changes/raw-diff';
import { mergeTree } from '../../git/merge/merge-tree';
import type { Conflict } from '../../git/merge/result';
import { writeStandIn } from '../../git/objects/stand-ins';
import type { Repository } from '../../git/repository';
import type { Scratch } from '../../git/scratch';
import { treeAfterAdding } from '../../git/work-tree/index-copy';
import { letterOf, type Uncommitted } from '../../git/work-tree/status';
import { foldersOf } from '../../git/work-tree/uncommitted';
import { unique } from '../../support/collections';
import { splitRenames } from '../changes-since';

interface Work {
  ours: string;
  theirs: string;
  /** What each side's commits have changed since the merge base. */
  mine: readonly FileChange[];
  incoming: readonly FileChange[];
  uncommitted: readonly Uncommitted[];
}

/** Undefined where no uncommitted file can make a difference to the merge. */
export async function conflictsOnceCommitted(
  repo: Repository,
  scratch: Scratch,
  work: Work,
): Promise<string[] | undefined> {
  const files = filesThatMatter(work);
  if (files.length === 0) return undefined;
  // A path that ends in a slash is a nested repository.
  const unstaged = files.filter(({ path, unstaged }) => unstaged && !path.endsWith('/'));
  const tree = await treeAfterAdding(repo, scratch, unstaged);
  const everything = writeStandIn(scratch, { tree, parents: [work.ours] });
  return conflictingPaths((await mergeTree(scratch.git, everything, work.theirs)).conflicts);
}

/** A file that gives way to a folder is named here as the user knows it, without Git's `~<commit>`. */
export function conflictingPaths(conflicts: readonly Conflict[]): string[] {
  return unique(conflicts.map(({ path }) => path.replace(/~[0-9a-f]{40,64}(_\d+)?$/, '')));
}

/** Reading every untracked file would be slow, and most have nothing to do with the incoming ones. */
function filesThatMatter({ mine, incoming, uncommitted }: Work): readonly Uncommitted[] {
  const theirs = splitRenames(incoming);
  const here = uncommitted.map((file) => ({ path: file.path, status: letterOf(file) }));
  // What I deleted may have been renamed to any of the files, and their change would follow it there.
  if (theirs.some(followsRenames([...splitRenames(mine), ...here]))) return uncommitted;

  const theirPaths = new Set(theirs.map(({ path }) => path));
  const theirFolders = new Set(theirs.flatMap(({ path }) => foldersOf(path)));
  const followsTheirRenames = followsRenames(theirs);
  const collides = (path: string): boolean =>
    theirFolders.has(path) || [path, ...foldersOf(path)].some((name) => theirPaths.has(name));
  return uncommitted.filter(
    (file) =>
      collides(file.path) || followsTheirRenames({ path: file.path, status: letterOf(file) }),
  );
}

type Change = Pick<FileChange, 'path' | 'status'>;

/** Whether a change is to a file that the other side deleted, or adds to a folder that it deleted from. */
function followsRenames(otherSide: readonly Change[]): (change: Change) => boolean {
  const deleted = new Set(otherSide.filter(({ status }) => status === 'D').map(({ path }) => path));
  const folders = new Set([...deleted].flatMap(foldersOf));
  return ({ path, status }) =>
    deleted.has(path) || (status !== 'M' && foldersOf(path).some((name) => folders.has(name)));
}
