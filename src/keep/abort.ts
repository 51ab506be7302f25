// Ends the rebase of a run. `git rebase --abort` would reset every tracked file, and so drop the
// edits that have nothing to do with the conflict.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { countCommits } from '../git/history/commits';
import { requireCommit, resolveObject } from '../git/objects/cat-file';
import { HEADS, isObjectId } from '../git/refs/names';
import { readReflogs } from '../git/refs/reflog';
import type { Repository } from '../git/repository';
import { restorePaths } from '../git/work-tree/restore';
import {
  checkoutChanges,
  resolvedPaths,
  stagedPaths,
  statOnDisk,
  unmergedPaths,
  unstagedPaths,
  untrackedInTheWay,
} from '../git/work-tree/uncommitted';
import { runFile, worktreeName, type KeepRun } from '../state/keep-runs';
import { unique } from '../support/collections';
import { UserError } from '../support/errors';
import { readIfPossible } from '../support/files';
import { count } from '../support/words';
import { checkOut, meets, requireNone, type Checkout } from './move-branch';
import { stayingOnUndo } from './staying';

function rebaseFile({ gitDir }: Repository, name = ''): string {
  return join(gitDir, 'rebase-merge', name);
}

/** Whether the rebase that is in progress in this work tree is the run's. */
export function isRebasing(repo: Repository, run: KeepRun): boolean {
  if (run.worktree !== worktreeName(repo) || !existsSync(rebaseFile(repo))) return false;
  const lists = ['git-rebase-todo', 'done'].map((name) => readIfPossible(rebaseFile(repo, name)));
  // An interruption can come before Git has its todo list.
  const neverBegan = run.state === 'moving' && run.after === undefined && lists[1] === undefined;
  return neverBegan || lists.some((list) => list?.includes(runFile(run, 'result')));
}

/** Whether HEAD is still where `git rebase --quit` has left the run's rebase, with no commit since. */
export async function wasQuit(repo: Repository, run: KeepRun): Promise<boolean> {
  if (run.after !== undefined || run.worktree !== worktreeName(repo)) return false;
  const entries = (await readReflogs(repo.git, ['HEAD'])).get('HEAD') ?? [];
  const { message = '', time = 0 } =
    entries.find((it) => /^(checkout|commit|rebase \((start|finish|abort))/.test(it.message)) ?? {};
  // A reflog counts in whole seconds.
  return message.startsWith('rebase (start)') && time > run.time - 1000;
}

/** Each step of the rebase makes one commit at most, by itself or as the user's resolution. */
async function requireNoLaterCommit(repo: Repository, { before, theirs }: KeepRun): Promise<void> {
  const steps = readIfPossible(rebaseFile(repo, 'done'))?.match(/^(pick|merge) /gm);
  if (!steps) return;
  const later =
    (await countCommits(repo.git, { from: ['HEAD'], not: [before, theirs] })) - steps.length;
  if (later <= 0) return;
  throw new UserError(
    `you have made ${count(later, 'commit')} since the conflict, and an undo would drop that; nothing was changed`,
    ['`git rebase --continue` keeps your work, and `git rebase --abort` drops it.'],
  );
}

export interface Abort {
  /** The files of the half-done resolution. */
  dropped: readonly string[];
  checkout: Checkout;
}

/** Changes nothing, and throws if any work but the resolution is in the way. */
export async function prepareAbort(repo: Repository, run: KeepRun): Promise<Abort> {
  const { git } = repo;
  const { head } = run;
  await requireNoLaterCommit(repo, run);
  const to = await requireCommit(git, isObjectId(head) ? head : HEADS + head);
  // Git keeps the tree that it wrote at a conflict, so all else is the user's doing.
  const from = (await resolveObject(git, 'AUTO_MERGE')) ?? 'HEAD';
  const [changes, unmerged, resolved, unstaged, staged, ...stagedAgainst] = await Promise.all([
    checkoutChanges(git, from, to),
    unmergedPaths(git),
    resolvedPaths(git),
    unstagedPaths(git),
    stagedPaths(git, from),
    stagedPaths(git, 'HEAD'),
    stagedPaths(git, to),
  ]);
  const resolution = new Set([...unmerged, ...resolved]);
  const staying = new Set(
    (await stayingOnUndo(repo, run, changes, to)).filter((path) => !resolution.has(path)),
  );
  const written = changes.filter(({ path }) => !staying.has(path));
  const isInNoCommit = (path: string): boolean =>
    stagedAgainst.every((paths) => paths.includes(path));
  const edits = [
    ...staged.filter(meets(changes)).filter(isInNoCommit),
    ...unstaged.filter(meets(written)).filter((path) => statOnDisk(repo, path)),
    ...(await untrackedInTheWay(repo, written)),
  ];
  requireNone(
    edits.filter((path) => !resolution.has(path)),
    'It is in no file that had a conflict. Unstage it and move it aside, then run this again.',
  );
  return {
    dropped: unique([...resolution, ...staged.filter(meets(written))]),
    checkout: { from, to, indexOnly: changes.filter(({ path }) => staying.has(path)) },
  };
}

/** Resolves to whether the edits from before the run are still in a stash. */
export async function abortRebase(
  repo: Repository,
  { head, time }: KeepRun,
  { dropped, checkout }: Abort,
): Promise<boolean> {
  const { git } = repo;
  await restorePaths(repo, checkout.from, dropped);
  await checkOut(repo, checkout);
  // In Git's own words, by which the verdict knows that the branch never had these commits.
  const returning = (to: string): string[] => [
    '-m',
    `rebase (abort): returning to ${to}`,
    'HEAD',
    to,
  ];
  await git.text(
    isObjectId(head)
      ? ['update-ref', '--no-deref', ...returning(head)]
      : ['symbolic-ref', ...returning(HEADS + head)],
  );
  // This also clears what a merge or a pick has left in the Git directory.
  await git.text(['cherry-pick', '--quit']);
  await git.text(['update-ref', '--no-deref', '-d', 'REBASE_HEAD']);
  if (!existsSync(rebaseFile(repo))) return wasStashedByQuit(repo, time);
  const isStashed = !(await applyAutostash(repo));
  await git.text(['rebase', '--quit']);
  return isStashed;
}

async function wasStashedByQuit({ git }: Repository, since: number): Promise<boolean> {
  const [newest] = (await readReflogs(git, ['refs/stash'])).get('refs/stash') ?? [];
  return newest?.message === 'autostash' && newest.time > since - 1000;
}

/** False if one of its files has been edited again. `git rebase --quit` then adds it to the stash list. */
async function applyAutostash(repo: Repository): Promise<boolean> {
  const { git } = repo;
  const stash = readIfPossible(rebaseFile(repo, 'autostash'))?.trim();
  if (!stash) return true;
  const changes = await checkoutChanges(git, `${stash}^`, stash);
  const edited = [...(await stagedPaths(git, 'HEAD')), ...(await unstagedPaths(git))];
  if (edited.some(meets(changes))) return false;
  await git.text(['stash', 'apply', '--quiet', stash]);
  rmSync(rebaseFile(repo, 'autostash'));
  return true;
}
