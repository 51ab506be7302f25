// Puts verdicts into words, for a push that has not happened yet.
import type { Context } from '../facts/context';
import type { Commit } from '../git/history/commits';
import { without } from '../git/history/graph';
import { describeRef } from '../git/remote/remotes';
import { withoutCredentials } from '../git/remote/urls';
import { approvedAmong } from '../lease/approvals';
import { cannotTell, destroys, isCutOff, leftOutOfOthers, type Verdict } from '../lease/verdict';
import { verdictOn } from '../lease/verify';
import type { Observation } from '../model/finding';
import { SELF } from '../model/hint';
import type { Update } from '../model/update';
import { partition, unique } from '../support/collections';
import { commandId, count, shortId, someOf } from '../support/words';
import { behind } from './behind';
import { allowHint } from './hints';
import { keepHints } from './keep-hints';
import { authorsOf, neverHad, pronoun } from './words';

export async function describeBeforePush(
  context: Context,
  updates: readonly Update[],
  leftOutLevel: 'warn' | 'error',
): Promise<Observation[]> {
  const approved = await approvedAmong(context.repo, updates);
  const open = updates.filter((update) => !approved.has(update));
  const [unknown, known] = partition(open, ({ kind }) => kind === 'unknown');
  const described = known
    .filter(({ oldTip }) => oldTip !== undefined)
    .map(async (update) => {
      const verdict = await verdictOn(context, update);
      return [
        ...(await leftOut(context, verdict, leftOutLevel)),
        ...(destroys(verdict) ? [await coveringRefusal(context, verdict)] : survivals(verdict)),
      ];
    });
  return [
    ...[...approved].map(approval),
    ...unknown.map(unknownTip),
    ...(await Promise.all(described)).flat(),
  ];
}

/** A refusal says all that a stale fetch or the commits that come back would add. */
async function coveringRefusal(context: Context, verdict: Verdict): Promise<Observation> {
  const { covers = [], ...observation } = await refusal(context, verdict);
  return { ...observation, covers: unique([...covers, 'stale-fetch', 'brings-back']) };
}

async function refusal({ repo }: Context, verdict: Verdict): Promise<Observation> {
  const { update, divergence, lost, undone } = verdict;
  const { ref, label } = update;
  const action = update.kind === 'delete' ? 'deleting' : 'overwriting';
  const them = lost.length === 0 ? 'their version' : pronoun(lost);
  const discard = allowHint(update, `discard ${them}`);
  if (cannotTell(verdict)) {
    // They may be history that was purged here, so nothing may bring them back.
    const log = [
      'git',
      'log',
      '--stat',
      `${commandId(update.newTip ?? '')}..${commandId(update.oldTip ?? '')}`,
    ];
    return {
      ref,
      message: `${action} ${label} destroys ${count(lost.length, 'commit')}; your branch has no reflog that far back, so this cannot tell whether you ever had ${them}`,
      commits: lost,
      hints: [{ label: `look at ${them}`, steps: [log] }, discard],
    };
  }

  const hints = [...(await keepHints(repo, verdict, them)), discard];
  if (lost.length === 0) {
    const message = `${label} was rewritten, and that version was never on your branch; this push brings back what was taken out of ${count(undone.length, 'commit')}`;
    return { ref, message, commits: undone, hints };
  }
  if (repo.shallow && isCutOff(verdict)) {
    const deepen = ['git', 'fetch', '--unshallow', update.remote.label];
    return {
      ref,
      message: `${label} has ${neverHad(lost)}; this clone is too shallow to tell what ${action} it destroys`,
      commits: lost,
      hints: [{ label: 'find out', steps: [deepen], thenPush: true }, ...hints],
    };
  }
  const plain = await behind(repo, verdict);
  if (plain) return { ...plain, hints: [...(plain.hints ?? []), discard] };

  const { unsearched = 0 } = divergence?.refs ?? {};
  const caveat =
    unsearched > 0
      ? ` (not searched: ${count(unsearched, 'branch', 'branches')} that you have not fetched)`
      : '';
  const object = lost.length === 1 ? 'that commit' : 'them';
  return {
    ref,
    message: `${label} has ${neverHad(lost)}; ${action} it destroys ${object}${caveat}`,
    commits: lost,
    hints,
  };
}

async function leftOut(
  { repo, event }: Context,
  verdict: Verdict,
  level: 'warn' | 'error',
): Promise<Observation[]> {
  const { update } = verdict;
  const others = leftOutOfOthers(verdict);
  const [refused, warned] =
    level === 'error' ? [others, without(verdict.leftOut, others)] : [[], verdict.leftOut];
  const describe = (commits: Commit[]): Observation => ({
    ref: update.ref,
    message: `${update.label} loses ${count(commits.length, 'commit')} by ${authorsOf(commits)} that you had and left out`,
    commits,
  });
  const observations: Observation[] = [];
  if (warned.length > 0) {
    // A warning is read after the push.
    const isOver = event.name === 'pre-push' && refused.length === 0 && !destroys(verdict);
    const hints = isOver
      ? [{ label: 'if that was a mistake', steps: [[SELF, 'rescue'] as const] }]
      : [];
    observations.push({ ...describe(warned), atMost: 'warn', hints });
  }
  if (refused.length > 0) {
    const them = pronoun(refused);
    const hints = [...(await keepHints(repo, verdict, them)), allowHint(update, `discard ${them}`)];
    observations.push({ ...describe(refused), hints });
  }
  return observations;
}

/** Work that the push does not keep as it is, and does not destroy either. */
function survivals({ update: { ref, label }, divergence, edited }: Verdict): Observation[] {
  const { commits = [], refs = [] } = divergence?.elsewhere ?? {};
  const others = someOf(unique(refs.map((other) => describeRef(other.remote, other.ref))));
  const [leave, stay] = commits.length === 1 ? ['leaves', 'stays'] : ['leave', 'stay'];
  const observations: Observation[] = [
    {
      message: `${count(commits.length, 'commit')} ${leave} ${label} and ${stay} on ${others}`,
      commits,
    },
    {
      message: `${label} gets your edited version of ${count(edited.length, 'commit')} by ${authorsOf(edited)}`,
      commits: edited,
    },
  ];
  return observations
    .filter((observation) => observation.commits?.length)
    .map((observation) => ({ ...observation, ref, atMost: 'info' }));
}

function unknownTip(update: Update): Observation {
  const { label, before = '', failure = '', remote, ref } = update;
  return {
    ref,
    message: `${label} is at ${shortId(before)}, a commit that you do not have; what overwriting it destroys is unknown (${failure})`,
    hints: [
      {
        label: 'find out',
        steps: [['git', 'fetch', withoutCredentials(remote.address), ref]],
        thenPush: true,
      },
      allowHint(update, 'overwrite it'),
    ],
  };
}

function approval({ ref, label, before = '' }: Update): Observation {
  return { ref, atMost: 'info', message: `${label}: you allowed overwriting ${shortId(before)}` };
}
