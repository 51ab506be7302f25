import { baseBranch, liveBase } from '../facts/base';
import type { Context } from '../facts/context';
import { updates } from '../facts/updates';
import { completeHistory } from '../git/remote/partial-clone';
import { overwrites, type Update } from '../model/update';
import { recordRescuePoints } from '../state/rescue-points';
import { messageOf } from '../support/errors';
import { someOf } from '../support/words';

/** Records the tips that a push is about to overwrite. Returns notes on those that it could not. */
export async function saveOverwrittenTips(context: Context): Promise<string[]> {
  const overwritten = (await updates(context)).filter(overwrites);
  const known = overwritten.filter(({ kind }) => kind !== 'unknown');
  const unsaved = (which: typeof known, reason: string): string[] => {
    const tips = which.map(({ label, before = '' }) => `${label} (${before})`);
    return tips.length === 0 ? [] : [`No rescue point for ${someOf(tips)}: ${reason}`];
  };

  const notes = unsaved(
    overwritten.filter(({ kind }) => kind === 'unknown'),
    'you do not have that commit',
  );
  if (!known[0]) return notes;
  try {
    const tips = known.map(({ ref, before = '', after }) => ({
      ref,
      sha: before,
      replacement: after,
    }));
    await recordRescuePoints(context.repo, known[0].remote.label, tips);
  } catch (error) {
    return [...notes, ...unsaved(known, messageOf(error))];
  }
  return [...notes, ...(await saveFiles(context, known))];
}

/** In a partial clone, the old tips' files are on the server alone, which will soon delete them. */
async function saveFiles(context: Context, overwritten: readonly Update[]): Promise<string[]> {
  const { git } = context.repo;
  if (!git.promisor) return [];
  try {
    const tips = overwritten.map(({ before = '' }) => before);
    const mayFetch = overwritten.every(({ ref }) => context.mayFetch(ref));
    const fetched = await baseBranch(context);
    const base = fetched?.sha === undefined && mayFetch ? await liveBase(context) : fetched;
    const pushed = await updates(context);
    const staying = [
      pushed.some(({ ref }) => ref === base?.ref) ? undefined : base?.sha,
      ...pushed.map(({ newTip }) => newTip),
    ];
    await completeHistory(git, tips, staying, mayFetch);
    return [];
  } catch (error) {
    const labels = someOf(overwritten.map(({ label }) => label));
    return [
      `The rescue point for ${labels} lacks files that only the server has: ${messageOf(error)}`,
    ];
  }
}
