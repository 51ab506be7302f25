// A result that has been pushed is no longer the user's alone to take back.
import type { Session } from '../facts/context';
import { asItIsNow } from '../facts/remote-branch';
import { countCommits } from '../git/history/commits';
import { pastTips } from '../git/refs/past-tips';
import { describeRef, findPushRemote, trackingRef, type RemoteRef } from '../git/remote/remotes';
import type { KeepRun } from '../state/keep-runs';
import { UserError } from '../support/errors';
import { commandId } from '../support/words';

export async function requireUnpushed(
  session: Session,
  run: KeepRun,
  after: string,
): Promise<void> {
  const where = await wherePushed(session, run, after);
  if (where === undefined) return;
  throw new UserError(`the result of keep has been pushed to ${where}; nothing was changed`, [
    `Before keep, ${run.branch ?? 'HEAD'} was at ${commandId(run.before)}.`,
  ]);
}

async function wherePushed(
  session: Session,
  { remote: name, ref, before, theirs }: KeepRun,
  after: string,
): Promise<string | undefined> {
  const { git, config } = session.repo;
  const isIn = async (tips: readonly (string | undefined)[]): Promise<boolean> =>
    (await countCommits(git, { from: [after], not: tips })) === 0;
  // A branch that only caught up has nothing of its own to have pushed.
  if (await isIn([theirs])) return undefined;

  const remote = findPushRemote(config, name);
  const tips = await knownTips(session, { remote, ref });
  // A run whose conflicts were all skipped made no commit, and its tip may have been pushed long ago.
  if (await isIn(after === before ? tips.slice(0, 1) : tips)) return describeRef(remote, ref);
  if (after === before) return undefined;
  const contains = ['for-each-ref', '--count=1', '--format=%(refname:short)', '--contains', after];
  return (await git.lines([...contains, 'refs/remotes']))[0];
}

/** Newest first. The earlier ones count, since a colleague may have rewritten what was pushed. */
async function knownTips(session: Session, target: RemoteRef): Promise<(string | undefined)[]> {
  const tracking = trackingRef(target.remote, target.ref);
  // A push to a URL leaves no trace in the clone.
  if (tracking === undefined) return [(await asItIsNow(session, target)).sha];
  const past = await pastTips(session.repo, [tracking]);
  return (past.get(tracking) ?? []).map(({ sha }) => sha);
}
