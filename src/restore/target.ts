// Finds again what the check found, from the one commit that its hint names.
import { createContext } from '../engine/context';
import { baseBranch } from '../facts/base';
import type { Session } from '../facts/context';
import { recentReflogs, resetsBefore } from '../facts/resets';
import { readCommits, sampleCommits, type Commit, type Range } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import { requireCommit } from '../git/objects/cat-file';
import { currentBranch } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { trackingGlob } from '../git/remote/remotes';
import { findReverts, remainingAt } from '../reverts/find';
import { NewCommits } from '../reverts/new-commits';
import type { Revert } from '../reverts/revert';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';

export interface Target {
  /** Undefined for a detached HEAD. */
  branch: string | undefined;
  isCheckedOut: boolean;
  tip: string;
  /** The commit that undoes work. */
  commit: Commit;
  /** A remote-tracking ref has that commit. */
  isPublished: boolean;
  /** What it undoes that is still missing at the tip. */
  reverts: readonly Revert[];
}

export async function findTarget(
  session: Session,
  revision: string,
  named: string | undefined,
): Promise<Target> {
  const { repo } = session;
  const checkedOut = await currentBranch(repo);
  const branch = named ?? checkedOut;
  const ref = branch === undefined ? 'HEAD' : HEADS + branch;
  if (named !== undefined && !(await repo.readRef(ref))) {
    throw new UserError(`there is no local branch "${named}"`);
  }
  const [tip, sha] = await Promise.all([
    requireCommit(repo.git, ref),
    requireCommit(repo.git, revision),
  ]);
  const [[commit], [bases]] = await Promise.all([
    readCommits(repo.git, [sha]),
    mergeBases(repo.git, [[tip, sha]]),
  ]);
  if (!commit || !bases?.includes(sha)) {
    throw new UserError(`${shortId(sha)} is not on ${branch ?? 'HEAD'}; nothing was changed`, [
      'Switch to the branch that has it, or name that branch after the commit.',
    ]);
  }

  const found = await findAgain(session, branch, tip, commit);
  return { branch, isCheckedOut: branch === checkedOut, tip, commit, ...found };
}

/** Which commits were new depends on who looked: a hook, or the Action at a pull request or a push. */
async function findAgain(
  session: Session,
  branch: string | undefined,
  tip: string,
  { sha, parents }: Commit,
): Promise<Pick<Target, 'isPublished' | 'reverts'>> {
  const { repo } = session;
  const logs = await recentReflogs(repo, branch === undefined ? [] : [HEADS + branch]);
  /** Undefined if the commit is not in that range. */
  const among = async (range: Omit<Range, 'from'>): Promise<Revert[] | undefined> => {
    const { commits } = await sampleCommits(repo.git, { ...range, from: [tip] });
    const suspects = commits.filter((commit) => commit.sha === sha);
    if (suspects.length === 0) return undefined;
    const news = await NewCommits.read(repo, commits, suspects);
    return remainingAt(news, tip, await findReverts(news, resetsBefore(logs, commits)));
  };

  const unpublished = await among({ notRefs: trackingGlob(undefined) });
  if (unpublished) return { isPublished: false, reverts: unpublished };
  const base = await baseBranch(createContext(session, { name: 'pre-push', branch }));
  const proposed = (await among({ not: [base?.sha] })) ?? [];
  const reverts = proposed.length > 0 ? proposed : await among({ not: parents });
  return { isPublished: true, reverts: reverts ?? [] };
}
