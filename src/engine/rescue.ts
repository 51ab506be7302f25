import type { Context } from '../facts/context';
import { updates } from '../facts/updates';
import { overwrites } from '../model/update';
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
    return notes;
  } catch (error) {
    return [...notes, ...unsaved(known, messageOf(error))];
  }
}
