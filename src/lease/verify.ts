import type { Context } from '../facts/context';
import { isBy, listCommits, type Commit } from '../git/commits';
import { Graph, idsOf, without } from '../git/graph';
import { tagOf } from '../git/ref-names';
import type { Update } from '../model/update';
import { present, unique } from '../support/collections';
import { knownKeepers, liveKeepers, onlyRemovesName, otherBranches, type Keepers } from './keepers';
import { findLost, type LossQuestion } from './lost';
import type { Memories } from './memory';

export interface Verdict {
  update: Update;
  /** Work that the pusher never had, and that the push destroys. */
  unseen: Commit[];
  /** Other people's work that the pusher had, and leaves out. */
  discarded: Commit[];
  /** History ends in the middle of what is dropped, as it does in a shallow clone. */
  cutOff: boolean;
}

interface Survey {
  update: Update;
  keepers: Keepers;
  dropped: Commit[];
  unseen: Commit[];
}

/** Accounts for every commit that the updates remove: kept, seen, carried over or empty-handed. */
export async function verifyLeases(
  context: Context,
  rewrites: readonly Update[],
  memories: Memories,
): Promise<Verdict[]> {
  const surveys = await settle(context, rewrites, memories);
  const aboutOthers = surveys.map((result) => aboutOthersCommits(result, memories));
  const [unseen, discarded] = await Promise.all([
    findLost(
      context.repo,
      surveys.map((result) => aboutUnseenCommits(result, memories)),
    ),
    // Only a warning depends on this, so a failure here is no reason to refuse.
    findLost(context.repo, aboutOthers).catch(() => aboutOthers.map(({ commits }) => [...commits])),
  ]);
  return surveys.map(({ update, dropped }, index) => ({
    update,
    unseen: unseen[index] ?? [],
    discarded: discarded[index] ?? [],
    cutOff: context.repo.shallow && dropped.some(({ parents }) => parents.length === 0),
  }));
}

/** Rewriting one's own work is decided from the reflogs. Only the rest is worth the network. */
async function settle(
  context: Context,
  rewrites: readonly Update[],
  memories: Memories,
): Promise<Survey[]> {
  const known = await knownKeepers(context);
  const local = await survey(context, rewrites, known, memories);
  const mayAsk = rewrites.every(({ ref }) => context.mayFetch(ref));
  if (!mayAsk || local.every((result) => needsNoRemote(result, memories))) return local;

  const live = await liveKeepers(context);
  const surveys =
    live.base === known.base ? local : await survey(context, rewrites, live, memories);
  const open = surveys.filter(({ update, unseen }) => unseen.length > 0 && onlyRemovesName(update));
  if (open.length === 0) return surveys;

  const wider = { ...live, others: await otherBranches(context) };
  const again = await survey(
    context,
    open.map(({ update }) => update),
    wider,
    memories,
  );
  return [...surveys.filter((result) => !open.includes(result)), ...again];
}

function needsNoRemote({ update, keepers, dropped, unseen }: Survey, memories: Memories): boolean {
  if (unseen.length > 0) return false;
  // All that goes is in the base, but only by a tracking ref that may be out of date.
  if (dropped.length === 0) {
    return update.kind === 'forward' || memories.of(update).held.has(update.oldTip ?? '');
  }
  // Other people's commits may have been merged since the last fetch, and deserve no warning then.
  const mayBeMerged = update.kind === 'delete' || keepers.base === undefined;
  return !mayBeMerged || dropped.every((commit) => isBy(commit, memories.email));
}

async function survey(
  context: Context,
  rewrites: readonly Update[],
  keepers: Keepers,
  memories: Memories,
): Promise<Survey[]> {
  const remembered = unique(rewrites.map((update) => memories.of(update).held)).flatMap((held) => [
    ...held,
  ]);
  const pushedTips = rewrites.flatMap((update) => memories.of(update).pushed);
  const from = unique([...rewrites.map(({ oldTip }) => oldTip), ...remembered, ...pushedTips]);
  const graph = new Graph(
    await listCommits(context.repo.git, {
      from,
      not: [...keepers.tips, ...(keepers.others ?? [])],
    }),
  );

  return rewrites.map((update) => {
    const dropped = graph.reachableFrom([update.oldTip]);
    if (dropped.length === 0) return { update, keepers, dropped, unseen: [] };
    const { held, pushed } = memories.of(update);
    const pushedFromHere = idsOf(graph.reachableFrom(pushed));
    const isOwn = (commit: Commit): boolean =>
      isBy(commit, memories.email) &&
      (pushedFromHere.has(commit.sha) || memories.made.has(commit.sha));
    const unseen = without(dropped, graph.reachableFrom([...held])).filter(
      (commit) => !isOwn(commit),
    );
    return { update, keepers, dropped, unseen };
  });
}

function aboutUnseenCommits(result: Survey, memories: Memories): LossQuestion {
  const { held, lastShared } = memories.of(result.update);
  const sources = result.unseen.length > 0 ? [...result.keepers.tips, ...held] : [];
  return { ...sidesOf(result), commits: result.unseen, sources, lastShared };
}

function aboutOthersCommits(result: Survey, { email }: Memories): LossQuestion {
  const { update, keepers, dropped, unseen } = result;
  const seen = tagOf(update.ref) ? [] : without(dropped, unseen);
  const commits = seen.filter((commit) => !isBy(commit, email));
  return { ...sidesOf(result), commits, sources: present([update.newTip, keepers.base]) };
}

function sidesOf({ update, keepers, dropped }: Survey): Omit<LossQuestion, 'commits' | 'sources'> {
  const { ref, oldTip = '', newTip } = update;
  // A rewrite of the base is not a merge into it.
  return { dropped, oldTip, newTip, base: ref === keepers.baseRef ? undefined : keepers.base };
}
