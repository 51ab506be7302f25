import { createContext } from '../engine/context';
import { baseBranch } from '../facts/base';
import type { Session } from '../facts/context';
import { currentBranch } from '../git/refs/lookup';
import { sharesWork } from '../model/rewrite';
import { interdiffOf } from '../rewrite/interdiff';
import { compareVersions } from '../rewrite/rewrite';
import { messageOf } from '../support/errors';
import type { CommitList } from './commit-list';

/** Adds what became of each commit, where the list is of a rewrite. If that fails, the list stands. */
export async function withRewrite(
  session: Session,
  list: CommitList,
  wantsInterdiff: boolean,
): Promise<CommitList> {
  const { repo } = session;
  const { move, isNamed } = list;
  const noting = (note: string): CommitList => ({ ...list, notes: [...list.notes, note] });
  if (!move) {
    return wantsInterdiff ? noting('Nothing was rewritten, so there is no interdiff.') : list;
  }
  try {
    const event = { name: 'manual', branch: await currentBranch(repo) } as const;
    const base = await baseBranch(createContext(session, event));
    const rewrite = await compareVersions(repo, { ...move, base });
    if (wantsInterdiff) return { ...list, rewrite, interdiff: await interdiffOf(repo, rewrite) };
    return isNamed && !sharesWork(rewrite) ? list : { ...list, rewrite };
  } catch (error) {
    return noting(`The old and new commits could not be paired: ${messageOf(error)}.`);
  }
}
