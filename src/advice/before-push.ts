import type { Context } from '../facts/context';
import { withoutCredentials } from '../git/urls';
import { recall, type Memory } from '../lease/memory';
import { verifyLeases, type Verdict } from '../lease/verify';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { isApproved } from '../state/approvals';
import { unique } from '../support/collections';
import { count, shortId, someOf } from '../support/words';
import { allowHint, keepHint } from './hints';

/** Judges rewrites and deletions before they happen, by what this clone remembers. */
export async function judgeBeforePush(
  context: Context,
  updates: readonly Update[],
): Promise<Observation[]> {
  const approved = new Set(updates.filter(({ before = '' }) => isApproved(context.repo, before)));
  const open = updates.filter((update) => !approved.has(update));
  return [
    ...[...approved].map(approval),
    ...open.filter(({ kind }) => kind === 'unknown').map((update) => unknownTip(update)),
    ...(await verify(
      context,
      open.filter(({ oldTip }) => oldTip !== undefined),
    )),
  ];
}

async function verify(context: Context, rewrites: readonly Update[]): Promise<Observation[]> {
  if (rewrites.length === 0) return [];
  const memories = await recall(context.repo, rewrites);
  const verdicts = await verifyLeases(context, rewrites, memories);
  const refusals = verdicts
    .filter(({ unseen }) => unseen.length > 0)
    .map((verdict) => refusal(context, verdict, memories.of(verdict.update)));
  return [
    ...verdicts.filter(({ discarded }) => discarded.length > 0).map(discard),
    ...(await Promise.all(refusals)),
  ];
}

async function refusal(
  context: Context,
  { update, unseen, cutOff }: Verdict,
  { branch }: Memory,
): Promise<Observation> {
  const [was, them] = unseen.length === 1 ? ['was', 'it'] : ['were', 'them'];
  const action = update.kind === 'delete' ? 'deleting' : 'overwriting';
  const found = `${update.label} has ${count(unseen.length, 'commit')} that ${was} never on your branch`;
  const keep = await keepHint(context, update, branch);
  const hints = [{ ...keep, label: `keep ${them}` }, allowHint(update, `discard ${them}`)];
  if (!cutOff) {
    const object = unseen.length === 1 ? 'that commit' : 'them';
    return {
      ref: update.ref,
      message: `${found}; ${action} it destroys ${object}`,
      commits: unseen,
      hints,
    };
  }
  const deepen = ['git', 'fetch', '--unshallow', update.remote.label];
  return {
    ref: update.ref,
    message: `${found}; this clone is too shallow to tell what ${action} it destroys`,
    commits: unseen,
    hints: [{ label: 'find out', steps: [deepen], thenPush: true }, ...hints],
  };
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

function discard({ update, discarded }: Verdict): Observation {
  const authors = someOf(unique(discarded.map(({ author }) => author)));
  return {
    ref: update.ref,
    atMost: 'warn',
    message: `${update.label} loses ${count(discarded.length, 'commit')} by ${authors} that you had and left out`,
    commits: discarded,
  };
}

function approval({ ref, label, before = '' }: Update): Observation {
  return { ref, atMost: 'info', message: `${label}: you allowed overwriting ${shortId(before)}` };
}
