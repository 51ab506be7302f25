import type { Context } from '../facts/context';
import { isBy, listCommits, readCommits, type Commit } from '../git/commits';
import { without } from '../git/graph';
import { NO_MEMORIES } from '../lease/memory';
import { verifyLeases, type Verdict } from '../lease/verify';
import type { Pusher } from '../model/event';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { unique } from '../support/collections';
import { count, shortId, someOf } from '../support/words';
import { restoreFromServer } from './hints';

/** Judges a push that has happened. With no reflog to say what the pusher had, authorship stands in. */
export async function judgeAfterPush(
  context: Context,
  updates: readonly Update[],
): Promise<Observation[]> {
  const verdicts = await verifyLeases(
    context,
    updates.filter(({ oldTip }) => oldTip !== undefined),
    NO_MEMORIES,
  );
  const described = await Promise.all(verdicts.map((verdict) => describeLoss(context, verdict)));
  return [...updates.filter(({ kind }) => kind === 'unknown').map(unknownTip), ...described.flat()];
}

async function describeLoss(
  { repo, event }: Context,
  { update, unseen }: Verdict,
): Promise<Observation[]> {
  if (unseen.length === 0) return [];
  const { ref, label, oldTip, newTip } = update;
  const [[tip], added] = await Promise.all([
    readCommits(repo.git, [newTip]),
    listCommits(repo.git, { from: [newTip], not: [oldTip] }),
  ]);
  // Amending and rebasing keep all three.
  const identity = ({ email, date, subject }: Commit): string =>
    JSON.stringify([email, date, subject]);
  const edited = new Set(added.map(identity));
  const replaced = unseen.filter(
    (commit) =>
      isByPusher(commit, event.pusher) ||
      isBy(commit, tip?.committerEmail) ||
      edited.has(identity(commit)),
  );
  const destroyed = without(unseen, replaced);

  const action = newTip === undefined ? `deleting ${label}` : `the force push to ${label}`;
  const hints = restoreFromServer(update);
  const authors = someOf(unique(destroyed.map(({ author }) => author)));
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
      message: `${action} destroyed ${count(destroyed.length, 'commit')} by ${authors}`,
      commits: destroyed,
      hints,
    },
  ];
  return observations.filter(({ commits = [] }) => commits.length > 0);
}

function isByPusher(commit: Commit, pusher: Pusher | undefined): boolean {
  if (!pusher) return false;
  const [, privateLogin] = /^(?:\d+\+)?(.+)@users\.noreply\./.exec(commit.email) ?? [];
  const isLogin = [commit.author, privateLogin].some(
    (name) => name?.toLowerCase() === pusher.login.toLowerCase(),
  );
  return isLogin || pusher.emails.some((known) => isBy(commit, known));
}

function unknownTip({ ref, label, before = '', failure = '' }: Update): Observation {
  return {
    ref,
    atMost: 'warn',
    message: `what the push dropped from ${label} is unknown: its old tip ${shortId(before)} cannot be had (${failure})`,
  };
}
