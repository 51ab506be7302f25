import type { Session } from '../facts/context';
import { movesSubmodule } from '../git/changes/raw-diff';
import { isBy, type Commit } from '../git/history/commits';
import { resolveObject } from '../git/objects/cat-file';
import { commitTree, recommit } from '../git/objects/commit-tree';
import type { Repository } from '../git/repository';
import { requireNoOperation } from '../git/work-tree/operations';
import { moveBranch } from '../keep/move-branch';
import { rejectAsync, unique, uniqueBy } from '../support/collections';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';
import { stopAtConflicts } from './conflicts';
import { patchOf, tryPatch } from './patch';
import { followPointer } from './submodules';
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
  if (repo.root === undefined) throw new UserError('restore needs a work tree; run it in one');
  await requireNoOperation(repo);
  const target = await findTarget(session, revision, branch);
  const { reverts, tip } = target;
  const commits = uniqueBy(
    reverts.flatMap(({ undone }) => undone),
    ({ sha }) => sha,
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

/** It names the commit, which settles the matter however a conflict is resolved, and after a rebase too. */
function messageFor({ config }: Repository, commit: Commit, restored: readonly Commit[]): string {
  const list = restored.map(({ sha, subject }) => `- ${shortId(sha)} ${subject}`);
  const authors = restored
    .filter((other) => !isBy(other, config.get('user.email')))
    .map(({ author, email }) => `Co-authored-by: ${author} <${email}>`);
  const paragraphs = [
    [`Restore the work that ${shortId(commit.sha)} undid`],
    [`"${commit.subject}" took it out without saying so:`, ...list],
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
