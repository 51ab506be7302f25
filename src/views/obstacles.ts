// What stands in the way of a merge in the work tree. The rules are those of Git's two-way merge, in
// git-read-tree(1), by which `git merge` goes from HEAD to its result.
import type { FileChange } from '../git/changes/raw-diff';
import type { Repository } from '../git/repository';
import { untrackedAt } from '../git/work-tree/ls-files';
import { isUnmerged, isUntracked, type Uncommitted } from '../git/work-tree/status';
import { foldersOf, hiddenEdits, isSubmodule } from '../git/work-tree/uncommitted';
import { present, unique } from '../support/collections';
import { count, someOf } from '../support/words';
import { splitRenames } from './changes-since';
import type { MergeSettings } from './merge-settings';
import { WorkTree } from './work-tree';

export interface Obstacles {
  /** Changes to tracked files at which Git stops. A stash clears them. */
  changed: string[];
  /** Untracked files at which Git stops. */
  untracked: string[];
  /** Edits at which Git stops, though assume-unchanged or skip-worktree hides them. */
  hidden: string[];
  /** Files that Git overwrites without a word. Most are ignored ones. */
  overwritten: string[];
}

export const NO_OBSTACLES: Obstacles = { changed: [], untracked: [], hidden: [], overwritten: [] };

export interface PlannedMerge extends MergeSettings {
  /** From HEAD to the merged tree. */
  changes: readonly FileChange[];
  canFastForward: boolean;
}

export function blockingPaths({ changed, untracked, hidden }: Obstacles): string[] {
  return unique([...changed, ...untracked, ...hidden]);
}

export function overwriteNotes({ overwritten }: Obstacles, subject: string): string[] {
  if (overwritten.length === 0) return [];
  const files = count(overwritten.length, 'ignored or uncommitted file');
  return [`${subject} would overwrite ${files} without asking: ${someOf(overwritten)}.`];
}

export async function findObstacles(
  repo: Repository,
  uncommitted: readonly Uncommitted[],
  merge: PlannedMerge,
): Promise<Obstacles> {
  const { git, root } = repo;
  if (root === undefined) return NO_OBSTACLES;
  const workTree = new WorkTree(root);
  const changes = new Map(splitRenames(merge.changes).map((change) => [change.path, change]));
  const tracked = uncommitted.filter(
    (file) => isUnmerged(file) || !(isUntracked(file) || merge.stashesFirst),
  );

  // Git wants nothing of the user's where it adds a file, or deletes one that has left the index.
  const unindexed = new Set(tracked.filter(({ staged }) => staged === 'D').map(({ path }) => path));
  const needsRoom = ({ path, status }: FileChange): boolean =>
    status === 'A' || (status === 'D' && (unindexed.has(path) || workTree.isFolder(path)));
  const occupants = unique(
    present(
      [...changes.values()]
        .filter(
          (change) =>
            needsRoom(change) && !(isSubmodule(change.after) && workTree.isFolder(change.path)),
        )
        .map(({ path }) => workTree.occupantOf(path)),
    ),
  );
  const [untracked, ignored, hidden] = await Promise.all([
    untrackedAt(git, occupants, 'not ignored'),
    untrackedAt(git, occupants, 'ignored'),
    changes.size > 0 ? hiddenEdits(repo, (path) => changes.has(path)) : [],
  ]);

  // For a merge commit, nothing at all may be staged.
  const makesCommit = !merge.canFastForward || merge.fastForward === 'never';
  const occupied = new Set(occupants);
  const fateOf = (file: Uncommitted): Fate => {
    const { path, staged, unstaged } = file;
    if (isUnmerged(file) || (staged && makesCommit)) return 'stops';
    // Git clears a folder that becomes a file of everything that is as the index has it.
    if (staged && staged !== 'D' && foldersOf(path).some((folder) => occupied.has(folder))) {
      return unstaged === undefined || workTree.isAbsent(path) ? 'is lost' : 'stops';
    }
    const change = changes.get(path);
    if (change) return fateUnderChange(file, change, workTree);
    // A new file may stand where the merge needs a folder.
    return staged === 'A' && occupied.has(path) ? 'stops' : 'stays';
  };
  const pathsThat = (wanted: Fate): string[] =>
    tracked.filter((file) => fateOf(file) === wanted).map(({ path }) => path);
  return {
    changed: pathsThat('stops'),
    untracked: unique(untracked),
    hidden,
    overwritten: unique([...ignored, ...pathsThat('is lost')]),
  };
}

type Fate = 'stays' | 'stops' | 'is lost';

function fateUnderChange(file: Uncommitted, change: FileChange, workTree: WorkTree): Fate {
  if (file.staged) {
    // What is staged may be the very thing that the merge brings.
    const isAsMerged =
      change.status === 'D' ? file.staged === 'D' : file.indexEntry === change.after;
    return isAsMerged ? 'stays' : 'stops';
  }
  // Git leaves a submodule's checkout alone, and simply writes a deleted file again.
  return isSubmodule(change.before) || workTree.isAbsent(file.path) ? 'stays' : 'stops';
}
