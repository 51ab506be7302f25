// Puts verdicts into words, for a push that has happened.
import type { Context } from '../facts/context';
import { without } from '../git/history/graph';
import { pushersOwn } from '../lease/pusher';
import { verdictOn } from '../lease/verify';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { count, shortId } from '../support/words';
import { restoreFromServer } from './hints';
import { authorsOf } from './words';

export async function describeAfterPush(
  context: Context,
  updates: readonly Update[],
): Promise<Observation[]> {
  const known = updates.filter(({ oldTip }) => oldTip !== undefined);
  const described = await Promise.all(known.map((update) => describeLoss(context, update)));
  return [...updates.filter(({ kind }) => kind === 'unknown').map(unknownTip), ...described.flat()];
}

async function describeLoss(context: Context, update: Update): Promise<Observation[]> {
  const verdict = await verdictOn(context, update);
  if (verdict.lost.length === 0) return [];
  const { ref, label, newTip } = update;
  const replaced = await pushersOwn(context.repo, context.event.pusher, verdict);
  const destroyed = without(verdict.lost, replaced);

  const action = newTip === undefined ? `deleting ${label}` : `the force push to ${label}`;
  const hints = restoreFromServer(update);
  const observations: Observation[] = [
    {
      ref,
      atMost: 'info',
      message: `${action} dropped ${count(replaced.length, 'commit')} that the pusher wrote or edited`,
      commits: replaced,
      hints: destroyed.length > 0 ? [] : hints,
    },
    {
      ref,
      message: `${action} destroyed ${count(destroyed.length, 'commit')} by ${authorsOf(destroyed)}`,
      commits: destroyed,
      hints,
    },
  ];
  return observations.filter(({ commits = [] }) => commits.length > 0);
}

function unknownTip({ ref, label, before = '', failure = '' }: Update): Observation {
  return {
    ref,
    atMost: 'warn',
    message: `what the push dropped from ${label} is unknown: its old tip ${shortId(before)} cannot be had (${failure})`,
  };
}
