// Moves a branch and its files to another commit, and loses nothing that Git does not have.
// `git reset --keep` would not do: it drops staged content, and overwrites ignored files.
import type { FileChange } from '../git/changes/raw-diff';
import { treeWith } from '../git/objects/write-tree';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import type { Repository } from '../git/repository';
import { droppedAndIgnored } from '../git/work-tree/check-ignore';
import { requireNotRebased } from '../git/work-tree/operations';
import { restorePaths } from '../git/work-tree/restore';
import {
  checkoutChanges,
  foldersOf,
  hiddenEdits,
  idsOnDisk,
  stagedPaths,
  unstagedPaths,
  untrackedInTheWay,
} from '../git/work-tree/uncommitted';
import { refreshIndex, setIndexEntries } from '../git/work-tree/update-index';
import { partition, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { someOf } from '../support/words';

export interface Move {
  /** Undefined for a detached HEAD. */
  branch: string | undefined;
  from: string;
  to: string;
  /** For the reflog. */
  reason: string;
}

/** A change of the index and the work tree that has been found to lose nothing. */
export interface Checkout {
  from: string;
  to: string;
  /** The changes that only the index gets. Their files stay on disk as they are. */
  indexOnly: readonly FileChange[];
}

/** Either the branch moves, or this throws and nothing has changed. */
export async function moveBranch(repo: Repository, move: Move): Promise<void> {
  await makeMove(repo, move, await prepareMove(repo, move));
}

/**
 * Changes nothing, and throws if something is in the way. A branch that is not checked out has no
 * files to write. `findStaying` names those that are left on disk as they are.
 */
export async function prepareMove(
  repo: Repository,
  { branch, from, to }: Omit<Move, 'reason'>,
  findStaying = droppedAndIgnored,
): Promise<Checkout | undefined> {
  if (branch !== undefined && branch !== (await currentBranch(repo))) {
    await requireNotCheckedOut(repo, branch);
    return undefined;
  }
  const changes = await checkoutChanges(repo.git, from, to);
  const staying = new Set(await findStaying(repo, changes, to));
  requireNone(await workInTheWay(repo, from, changes, staying));
  return { from, to, indexOnly: changes.filter(({ path }) => staying.has(path)) };
}

export async function makeMove(
  repo: Repository,
  { branch, from, to, reason }: Move,
  checkout: Checkout | undefined,
): Promise<void> {
  const { git } = repo;
  try {
    if (checkout) await checkOut(repo, checkout);
    await git.text(['update-ref', '-m', reason, branch ? HEADS + branch : 'HEAD', to, from]);
  } catch (error) {
    // A filter has failed on some file, the ref is locked, or a hook has refused the move.
    if (checkout) await rollBackCheckout(repo, from, to);
    throw error;
  }
}

export async function checkOut(repo: Repository, { from, to, indexOnly }: Checkout): Promise<void> {
  const { git } = repo;
  // Git leaves a file alone if the index and both trees agree on it.
  const entries = indexOnly.map(({ path, after }) => ({ path, entry: after }));
  const start = entries.length > 0 ? await treeWith(repo, from, entries) : from;
  await setIndexEntries(git, entries);
  await refreshIndex(git);
  await git.text(['read-tree', '-m', '-u', '-v', '--no-recurse-submodules', start, to], {
    prompts: true,
  });
}

/** Takes back as much of a checkout as was done. A file that is neither commit's is the user's, and stays. */
export async function rollBackCheckout(repo: Repository, from: string, to: string): Promise<void> {
  const changes = await checkoutChanges(repo.git, from, to);
  const differing = new Set(await workInTheWay(repo, from, changes, new Set()));
  const touched = changes.filter(({ path }) => differing.has(path));
  const ids = await idsOnDisk(
    repo,
    touched.map(({ path }) => path),
  );
  const [written, edited] = partition(touched, ({ path, after }) => {
    const id = ids.get(path);
    return id === undefined || after.endsWith(id);
  });
  await setIndexEntries(
    repo.git,
    edited.map(({ path, before }) => ({ path, entry: before })),
  );
  await restorePaths(
    repo,
    from,
    written.map(({ path }) => path),
  );
}

/** The uncommitted work that the changes would cost. The files in `staying` are not written. */
export async function workInTheWay(
  repo: Repository,
  from: string,
  changes: readonly FileChange[],
  staying: ReadonlySet<string>,
): Promise<string[]> {
  const written = changes.filter(({ path }) => !staying.has(path));
  const [staged, unstaged, ...unlisted] = await Promise.all([
    stagedPaths(repo.git, from),
    unstagedPaths(repo.git),
    untrackedInTheWay(repo, written),
    hiddenEdits(repo, meets(written)),
  ]);
  return [...staged.filter(meets(changes)), ...unstaged.filter(meets(written)), ...unlisted.flat()];
}

/** Whether a path is one of the changed ones, or a file where the other side needs a folder. */
export function meets(changes: readonly FileChange[]): (path: string) => boolean {
  const files = new Set(changes.map(({ path }) => path));
  const folders = new Set([...files].flatMap(foldersOf));
  return (path) => folders.has(path) || [...foldersOf(path), path].some((at) => files.has(at));
}

export function requireNone(
  inTheWay: readonly string[],
  remedy = 'Commit it, stash it or move it aside, then run this again.',
): void {
  if (inTheWay.length === 0) return;
  throw new UserError(
    `uncommitted work is in the way: ${someOf(unique(inTheWay))}; nothing was changed`,
    [remedy],
  );
}

export async function requireNotCheckedOut(repo: Repository, branch: string): Promise<void> {
  requireNotRebased(repo, branch);
  const path = await repo.git.text(['for-each-ref', '--format=%(worktreepath)', HEADS + branch]);
  if (path === '') return;
  throw new UserError(`${branch} is checked out in ${path}; nothing was changed`, [
    'Run this there.',
  ]);
}
