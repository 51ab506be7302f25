// What to say of a protected ref that is moved.
import type { Context } from '../facts/context';
import { lastKnownTip } from '../facts/remote-branch';
import { readCommits } from '../git/history/commits';
import { tagOf } from '../git/refs/names';
import { isServerMade } from '../lease/pusher';
import { verdictOn } from '../lease/verify';
import type { Observation } from '../model/finding';
import { overwrites, type Update } from '../model/update';
import { behind } from './behind';
import { branchHint, restoreFromServer } from './hints';

export async function protectedBeforePush(context: Context, update: Update): Promise<Observation> {
  const { ref, label, after, oldTip } = update;
  const hints = [branchHint(update)];
  if (!overwrites(update)) {
    return {
      ref,
      message: `${label} is protected: only merges made on the server may move it`,
      hints,
    };
  }
  if (after === undefined) return { ref, message: `${label} is protected and may not be deleted` };
  if (tagOf(ref)) return { ref, message: `${label} is protected and may not be moved` };
  const message = `${label} is protected, and this is not a fast-forward`;
  const plain = oldTip && (await behind(context.repo, await verdictOn(context, update)));
  if (!plain) return { ref, message, hints };
  const hasFetched = oldTip === (await lastKnownTip(context.repo, update));
  return { ...plain, message: hasFetched ? message : `${message}: fetch first` };
}

export async function protectedAfterPush(
  { repo }: Context,
  update: Update,
): Promise<Observation[]> {
  const { ref, label, after, newTip } = update;
  if (overwrites(update)) {
    const action = after === undefined ? 'deleted' : tagOf(ref) ? 'moved' : 'rewritten';
    return [
      {
        ref,
        message: `${label} is protected, and was ${action}`,
        hints: restoreFromServer(update),
      },
    ];
  }
  const [tip] = await readCommits(repo.git, [newTip]);
  if (tip && isServerMade(tip)) return [];
  // A rebase on the server leaves the same traces as a push.
  return [
    {
      ref,
      atMost: 'warn',
      message: `${label} takes no direct pushes, and its new tip was not committed by the server`,
    },
  ];
}
