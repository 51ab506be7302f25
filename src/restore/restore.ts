import type { Session } from '../facts/context';
import { commitTree, recommit } from '../git/commit-tree';
import { isBy, type Commit } from '../git/commits';
import type { MergeResult } from '../git/merge-result';
import { resolveObject } from '../git/objects';
import { operationInProgress } from '../git/operations';
import { idIn, movesSubmodule, type FileChange } from '../git/raw-diff';
import type { Repository } from '../git/repository';
import { submoduleGit } from '../git/submodule';
import { setIndexEntries } from '../git/update-index';
import { checkoutChanges, droppedAndIgnored, stagedPaths, unmergedPaths } from '../git/work-tree';
import { moveBranch, requireNone, workInTheWay } from '../keep/move-branch';
import { groupBy, present, rejectAsync, unique } from '../support/collections';
import { UserError } from '../support/errors';
import { shortId, someOf } from '../support/words';
import { patchOf, tryPatch } from './patch';
import { findTarget, type Target } from './target';

export interface Restoration {
  target: Target;
  result: 'nothing' | 'amended' | 'committed' | 'conflicts';
  /** The commits whose work comes back. */
  commits: readonly Commit[];
  /** The branch's new tip. */
  after?: string;
  conflicts: readonly string[];
  /** Submodules whose checkouts are still at the old commit, so that `commit -a` would undo this again. */
  staleSubmodules: readonly string[];
}

/** Brings back the work that a commit has silently undone. The result is worked out before anything moves. */
export async function restore(
  session: Session,
  revision: string,
  branch: string | undefined,
): Promise<Restoration> {
  const { repo } = session;
  await requireNoOperation(repo);
  const target = await findTarget(session, revision, branch);
  const { reverts, tip } = target;
  const commits = present(
    [
      ...groupBy(
        reverts.flatMap(({ undone }) => undone),
        ({ sha }) => sha,
      ).values(),
    ].map(([commit]) => commit),
  );
  const restoration = { target, commits, conflicts: [], staleSubmodules: [] };
  const [first] = reverts;
  if (!first) return { ...restoration, result: 'nothing' };

  const lost = reverts.flatMap((revert) => revert.lost);
  const message = messageFor(repo, target.commit, commits);
  const merged = await tryPatch(repo, await patchOf(repo, first.parent, lost), tip);
  if (merged.conflicts.length > 0) {
    const conflicts = await stopAtConflicts(
      repo,
      target,
      { source: first.parent, lost, message },
      merged,
    );
    return { ...restoration, result: 'conflicts', conflicts };
  }

  const amends = await mayAmend(repo, target, merged.tree);
  const after = amends
    ? await recommit(repo, tip, merged.tree, target.commit.parents)
    : await commitTree(repo, { tree: merged.tree, parents: [tip], message });
  const reason = `gitpeek-check restore ${shortId(target.commit.sha)}`;
  await moveBranch(repo, { branch: target.branch, from: tip, to: after, reason });
  const pointers = target.isCheckedOut ? lost.filter(movesSubmodule) : [];
  const stale = await rejectAsync(pointers, (pointer) => followPointer(repo, pointer));
  return {
    ...restoration,
    result: amends ? 'amended' : 'committed',
    after,
    staleSubmodules: stale.map(({ path }) => path),
  };
}

async function requireNoOperation(repo: Repository): Promise<void> {
  if (repo.root === undefined) throw new UserError('restore needs a work tree; run it in one');
  const operation = await operationInProgress(repo);
  if (operation === undefined) return;
  throw new UserError(`a \`git ${operation}\` is in progress; nothing was changed`, [
    'Finish it or abort it, then run restore again.',
  ]);
}

/** It names the commit, which settles the matter for the check however a conflict is resolved. */
function messageFor({ config }: Repository, commit: Commit, restored: readonly Commit[]): string {
  const list = restored.map(({ sha, subject }) => `- ${shortId(sha)} ${subject}`);
  const authors = restored
    .filter((other) => !isBy(other, config.get('user.email')))
    .map(({ author, email }) => `Co-authored-by: ${author} <${email}>`);
  const paragraphs = [
    [`Restore the work that ${shortId(commit.sha)} undid`],
    list,
    unique(authors),
  ];
  return paragraphs
    .map((lines) => lines.join('\n'))
    .join('\n\n')
    .trimEnd();
}

/** Only the last commit, only before anyone else has it, and only if something of it would be left. */
async function mayAmend(
  { git }: Repository,
  { commit, tip, isPublished }: Target,
  tree: string,
): Promise<boolean> {
  if (isPublished || commit.sha !== tip) return false;
  const [parent = '', merged] = commit.parents;
  return merged !== undefined || tree !== (await resolveObject(git, `${parent}^{tree}`));
}

/** Leaves a cherry-pick for the user to finish, and resolves to its unmerged files. */
async function stopAtConflicts(
  repo: Repository,
  { branch = '', isCheckedOut, tip }: Target,
  { source, lost, message }: { source: string; lost: readonly FileChange[]; message: string },
  merged: MergeResult,
): Promise<string[]> {
  const { git } = repo;
  const conflicts = merged.conflicts.map(({ path }) => path);
  if (!isCheckedOut) {
    throw new UserError(
      `the work conflicts with yours in ${someOf(conflicts)}; nothing was changed`,
      [`Switch to ${branch}, then run restore again.`],
    );
  }
  const changes = await checkoutChanges(git, tip, merged.tree);
  // A cherry-pick starts only from a clean index, and would overwrite an ignored file.
  const atStake = [...changes, ...lost];
  requireNone([
    ...(await stagedPaths(git, tip)),
    ...(await workInTheWay(repo, tip, atStake, new Set())),
  ]);

  // It would also delete a file such as `.env` that the work stops tracking, so only the index drops that.
  const staying = await droppedAndIgnored(repo, changes, merged.tree);
  const { parent, tree } = await patchOf(
    repo,
    source,
    lost.filter(({ path }) => !staying.includes(path)),
  );
  const pick = await commitTree(repo, { tree, parents: [parent], message });
  await git.text(['cherry-pick', pick], {
    exitCodes: [0, 1],
    config: ['submodule.recurse=false'],
    prompts: true,
  });
  const dropped = changes.filter(({ path }) => staying.includes(path));
  await setIndexEntries(
    git,
    dropped.map(({ path, after }) => ({ path, entry: after })),
  );
  return unique([...conflicts, ...(await unmergedPaths(git))]);
}

/** Moves a submodule's checkout along with its pointer, unless that could cost a file. False if it stays behind. */
async function followPointer(
  repo: Repository,
  { path, before, after }: FileChange,
): Promise<boolean> {
  const git = submoduleGit(repo, path);
  if (!git || (await resolveObject(git, 'HEAD')) !== idIn(before)) return true;
  const options = ['--quiet', '--detach', '--no-overwrite-ignore', '--no-recurse-submodules'];
  return (
    (await git.stream(['checkout', ...options, idIn(after)], () => undefined, {
      exitCodes: [0, 1, 128],
    })) === 0
  );
}
