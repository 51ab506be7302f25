// A conflict needs the user, so the sequence runs again as an ordinary rebase in the work tree.
// `git rebase --continue` finishes it without this program; its last step records the result.
import { changesOfEach } from '../git/changes/diff-tree';
import type { FileChange } from '../git/changes/raw-diff';
import { isMerge, listCommits } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import type { Scratch } from '../git/scratch';
import { droppedAndIgnored } from '../git/work-tree/check-ignore';
import {
  checkoutChanges,
  hiddenEdits,
  stagedPaths,
  unmergedPaths,
  unstagedPaths,
  untrackedInTheWay,
} from '../git/work-tree/uncommitted';
import { setIndexEntries } from '../git/work-tree/update-index';
import { runFile, type KeepRun } from '../state/keep-runs';
import { statePath } from '../state/store';
import { meets, requireNone, requireNotCheckedOut } from './move-branch';
import type { Plan } from './plan';
import { runSequence, type Sequence } from './sequence';
import type { Target } from './target';

export interface Room {
  /** The tracked files that their version drops and ignores. */
  staying: readonly FileChange[];
  /** The unstaged edits, which Git keeps in a stash until the rebase ends. */
  stashed: readonly string[];
}

/** Changes nothing, and throws if any step of the rebase could cost uncommitted work. */
export async function findRoom(
  repo: Repository,
  { branch = '', isCheckedOut, theirs }: Target,
  plan: Plan,
  sequence: Sequence,
): Promise<Room> {
  const { git } = repo;
  if (!isCheckedOut) await requireNotCheckedOut(repo, branch);
  const [picks, toTheirs, unstaged] = await Promise.all([
    changesOfEach(git, pickedBy(sequence)),
    checkoutChanges(git, 'HEAD', theirs.sha),
    unstagedPaths(git),
  ]);
  const picked = picks.flat();
  const picksTheirs = plan.way === 'pick' || plan.way === 'remerge';
  const incoming = picksTheirs
    ? picked
    : await changesOnRemote(git, plan, sequence.tip, theirs.sha);
  const written = [...picked, ...incoming, ...(await changesOfRebase(git, sequence))];
  requireNone([
    ...(await untrackedInTheWay(repo, written)),
    ...(await hiddenEdits(repo, meets(written))),
    // The stash would come back on another branch, or in conflict with their work.
    ...(isCheckedOut ? unstaged.filter(meets(incoming)) : unstaged),
  ]);
  // The rebase begins with a hard reset, which drops the edits that Git assumes to be none.
  const assumedAway = await hiddenEdits(repo, (_, flag) => flag === 'assume-unchanged');
  requireNone(
    [...(await stagedPaths(git, 'HEAD')), ...assumedAway],
    'There will be a conflict to resolve, which needs the index. Commit or stash that work, then run this again.',
  );
  const staying = new Set(await droppedAndIgnored(repo, incoming, theirs.sha, sequence.tip));
  return { staying: toTheirs.filter(({ path }) => staying.has(path)), stashed: unstaged };
}

function pickedBy({ todo }: Sequence): string[] {
  return todo.flatMap((line) => /^pick (\w+)/.exec(line)?.[1] ?? []);
}

/** What was changed on the remote since the version that the branch builds on. */
async function changesOnRemote(
  git: Git,
  plan: Plan,
  tip: string,
  theirs: string,
): Promise<FileChange[]> {
  const rewritten =
    plan.way === 'reapply' ? plan.start[0] : plan.way === 'rebase' ? plan.from : theirs;
  const start =
    rewritten === theirs && plan.way !== 'reapply'
      ? (await mergeBases(git, [[tip, theirs]]))[0]?.[0]
      : rewritten;
  return checkoutChanges(git, start ?? tip, theirs);
}

/** A rebase passes through each old commit, such as one that adds a file which is ignored by now. */
async function changesOfRebase(git: Git, { tip, from, onto }: Sequence): Promise<FileChange[]> {
  const own = await listCommits(git, { from: [tip], not: [from] });
  const changes = await Promise.all([
    checkoutChanges(git, 'HEAD', onto),
    checkoutChanges(git, 'HEAD', tip),
    changesOfEach(
      git,
      own.filter((commit) => !isMerge(commit)).map(({ sha }) => sha),
    ),
  ]);
  return changes.flat(2);
}

/** Resolves to the files in conflict. There may be none: a merge driver can need the project's files. */
export async function rebaseInWorkTree(
  repo: Repository,
  scratch: Scratch,
  run: KeepRun,
  sequence: Sequence,
  { staying }: Room,
): Promise<string[]> {
  const inShell = (kind: 'index' | 'result'): string =>
    `"$(git rev-parse --git-common-dir)/gitpeek/${runFile(run, kind)}"`;
  // An index of their own brings those files back after any step. It overwrites none that is there.
  const stayingIndex = repo.git.with({
    env: { GIT_INDEX_FILE: statePath(repo, runFile(run, 'index')) },
    config: ['core.splitIndex=false'],
  });
  await setIndexEntries(
    stayingIndex,
    staying.map(({ path, before }) => ({ path, entry: before })),
  );
  const putBack =
    staying.length > 0
      ? [`exec GIT_INDEX_FILE=${inShell('index')} git checkout-index --all --quiet || true`]
      : [];
  const todo = [
    ...putBack,
    ...sequence.todo.flatMap((line) => [line, ...putBack]),
    `exec git rev-parse HEAD >${inShell('result')}`,
  ];

  try {
    const git = repo.git.with({ config: ['rebase.autoStash=true'] });
    await runSequence(
      git,
      scratch,
      { ...sequence, todo },
      run.branch === run.head ? undefined : run.branch,
    );
    return [];
  } catch (error) {
    const conflicts = await unmergedPaths(repo.git);
    if (conflicts.length === 0) throw error;
    if (staying.length > 0) {
      await stayingIndex.text(['checkout-index', '--all', '--quiet'], { exitCodes: [0, 1, 128] });
    }
    return conflicts;
  }
}
