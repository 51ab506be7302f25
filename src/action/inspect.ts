import { largeFiles } from '../checks/large-files';
import { createContext } from '../engine/context';
import { runPolicy } from '../engine/run';
import { againstBase } from '../facts/against-base';
import type { Context } from '../facts/context';
import { mergeIntoBase } from '../facts/merge-into-base';
import { withoutIgnored } from '../facts/oversized-files';
import { updates } from '../facts/updates';
import { writtenFiles } from '../facts/written-files';
import { branchOf, HEADS, shortRef } from '../git/refs/names';
import { trustMailmapOf } from '../git/remote/mirror';
import { withBlobs } from '../git/remote/missing-blobs';
import { describeRef, findRemote } from '../git/remote/remotes';
import type { CheckEvent, RefRequest } from '../model/event';
import type { Report } from '../model/finding';
import type { RemoteBranch } from '../model/remote-branch';
import type { Interdiff, Rewrite } from '../model/rewrite';
import { overwrites, type Update } from '../model/update';
import { interdiffOf } from '../rewrite/interdiff';
import { rewriteOf } from '../rewrite/rewrite';
import { present } from '../support/collections';
import { UserError } from '../support/errors';
import { shortId } from '../support/words';
import type { Inputs } from './inputs';
import { choosePolicy, trustedSource } from './policy-source';
import type { Server } from './server';
import type { Trigger } from './trigger';

/** A figure is undefined where it is unknown, or there is no branch to have one. */
export interface Inspection {
  report: Report;
  forced: boolean;
  rewrite?: Rewrite;
  interdiff?: Interdiff;
  policyOrigin?: string;
  base?: string;
  ahead?: number;
  behind?: number;
  conflicts?: number;
}

export async function inspect(
  server: Server,
  trigger: Trigger,
  inputs: Inputs,
): Promise<Inspection> {
  const { moved, proposal, head, pusher } = trigger;
  await server.download([head, moved?.after]);
  const trusted =
    proposal?.into === undefined
      ? await server.defaultBranch(trigger.defaultBranch)
      : (inputs.base ?? proposal.into);
  const source = await trustedSource(server, trigger, await server.branchRef(trusted));
  const { policy, origin, notes } = await choosePolicy(server.repo.git, trigger, inputs, source);
  if (source.sha) await trustMailmapOf(server.repo.git, source.sha);

  const stated = inputs.base ?? proposal?.into ?? policy.base.value ?? trusted;
  const base = await liveBase(server, stated);
  if (base.sha === undefined && moved?.ref !== base.ref) {
    throw new UserError(`the base branch "${stated}" does not exist`);
  }
  await server.downloadIfKept(moved?.before);

  const proposed: RefRequest | undefined = proposal && {
    ref: base.ref,
    before: proposal.since,
    after: head,
    proposed: true,
  };
  const push = {
    remote: findRemote(server.repo.config, 'origin'),
    requests: present([moved, proposed]),
  };
  const event: CheckEvent = {
    name: 'ci',
    head,
    base,
    push,
    pusher,
    notes: [...notes, ...(await movedOn(server, trigger))],
  };

  const context = createContext({ repo: server.repo, network: server.network, policy }, event);
  return { ...(await evaluate(context, inputs)), policyOrigin: origin, base: shortRef(base.ref) };
}

const unknown = (): undefined => undefined;

async function evaluate(context: Context, inputs: Inputs): Promise<Inspection> {
  const report = await withBlobs(
    context.repo.git,
    () => filesToWeigh(context),
    () => runPolicy(context, { strict: inputs.failOn === 'warn' }),
  );
  const forced = (await updates(context)).find(
    (update) => overwrites(update) && update.after !== undefined,
  );
  const [comparison, merge, rewritten] = await Promise.all([
    againstBase(context).catch(unknown),
    mergeIntoBase(context).catch(unknown),
    forced && whatChanged(context, forced),
  ]);
  return {
    report,
    forced: forced !== undefined,
    ...rewritten,
    ahead: comparison?.ahead,
    behind: comparison?.behind,
    conflicts: merge?.result === 'unknown' ? undefined : merge?.conflicts.length,
  };
}

/** `large-files` downloads nothing, and so would see nothing in the mirror. */
async function filesToWeigh(context: Context): Promise<string[]> {
  const lists = (await updates(context)).map(async (update) => {
    const { level, events, ignore } = context.policy.settings(largeFiles, branchOf(update.ref));
    if (level === 'off' || !events.includes('ci')) return [];
    // The check will meet the same obstacle, and report it.
    const files = await writtenFiles(context, [update], 'file').catch(() => []);
    return withoutIgnored(files, ignore).map(({ id }) => id);
  });
  return (await Promise.all(lists)).flat();
}

async function whatChanged(
  context: Context,
  update: Update,
): Promise<Pick<Inspection, 'rewrite' | 'interdiff'>> {
  const rewrite = await rewriteOf(context, update);
  if (rewrite?.kind !== 'changed') return { rewrite };
  return { rewrite, interdiff: await interdiffOf(context.repo, rewrite).catch(unknown) };
}

async function liveBase(server: Server, name: string): Promise<RemoteBranch> {
  const [remote, ref] = [findRemote(server.repo.config, 'origin'), await server.branchRef(name)];
  const sha = await server.tipOf(ref);
  await server.download([sha]);
  return { remote, ref, label: describeRef(remote, ref), sha, live: true };
}

async function movedOn(server: Server, { head, headRef }: Trigger): Promise<string[]> {
  if (head === undefined || headRef === undefined) return [];
  const now = await server.tipOf(headRef);
  if (now === head || (now === undefined && !headRef.startsWith(HEADS))) return [];
  const what = now === undefined ? 'has been deleted' : `has moved on to ${shortId(now)}`;
  return [`${shortRef(headRef)} ${what} since this event; the report is about ${shortId(head)}.`];
}
