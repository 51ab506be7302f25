// Since the version of this ref that the branch last had, what was done to it, and is that in the push?
// `verify` answers in the order of "The rule" in docs/guard.md, for all the refs of a push at once.
import DataLoader from 'dataloader';
import { asksRemote, defineFact, type Context } from '../facts/context';
import { isRoot, type Commit } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { isPush } from '../git/refs/reflog';
import { onlyRemovesName, overwrites, type Update } from '../model/update';
import { partition, present } from '../support/collections';
import type { Divergence } from './divergence';
import { compareHistory } from './history/compare-history';
import { refsAsFetched, refsAsTheyAre, type LiveRefs } from './history/live-refs';
import { hiddenAncestors } from './history/shallow';
import { walkHistory, type Walk } from './history/walk';
import { pusherIdentity } from './identity';
import { ON_A_SERVER, reflogsOf, type Reflogs } from './reflogs/reflogs';
import { harmless, leftOutOfOthers, type Verdict } from './verdict';

/** The verdict on one ref of the push. Those that are asked for together are worked out together. */
export async function verdictOn(context: Context, update: Update): Promise<Verdict> {
  return (await verdicts(context)).load(update);
}

const verdicts = defineFact((context) =>
  Promise.resolve(
    new DataLoader<Update, Verdict>(async (updates) => {
      const found = new Map((await verify(context, updates)).map((it) => [it.update, it]));
      return updates.map((update) => found.get(update) ?? harmless(update));
    }),
  ),
);

/** An update that gets no verdict is harmless. Of two verdicts on one update, the later holds. */
async function verify(context: Context, updates: readonly Update[]): Promise<Verdict[]> {
  // 1. A fast-forward destroys nothing, and neither does replacing one's own last push.
  const pushes = await needingVerdict(context, updates);
  if (pushes.size === 0) return [];

  // 2. Which of the commits that leave the ref has the branch had? The reflogs say, with no network.
  const { walk, divergences } = await compare(context, pushes, await refsAsFetched(context));
  const mayAsk = ({ ref }: Update): boolean => context.mayFetch(ref);
  const [local, open] = partition(divergences, ({ hadTip, update }) => hadTip || !mayAsk(update));
  const offline = await lookForCopies(context, local);

  // 3. Does a live ref keep the others? One that seems left out may have been merged since the last fetch.
  const doubtful = offline.filter((it) => mayAsk(it.update) && leftOutOfOthers(it).length > 0);
  const asked = [...open, ...present(doubtful.map(({ divergence }) => divergence))];
  const live = asked.length > 0 ? await compareWithLiveRefs(context, asked, walk) : [];

  // 4. Does the push have a copy of what remains?
  return [...offline, ...(await lookForCopies(context, live))];
}

/** The verdict on a push that nobody is making, if the branch was rewritten here. A hook stays offline for it. */
export async function verdictOnOwnRewrite(
  context: Context,
  update: Update,
): Promise<Verdict | undefined> {
  const pushes = await needingVerdict(context, [update]);
  if (pushes.size === 0) return harmless(update);
  const { divergences } = await compare(context, pushes, await refsAsFetched(context));
  if (!divergences[0]?.rewroteHere) return undefined;
  if (asksRemote(context)) return verdictOn(context, update);
  return (await lookForCopies(context, divergences))[0];
}

async function needingVerdict(
  { repo, event }: Context,
  updates: readonly Update[],
): Promise<Map<Update, Reflogs>> {
  const overwriting = updates.filter(overwrites);
  if (event.name === 'ci' || overwriting.length === 0) {
    return new Map(overwriting.map((update) => [update, ON_A_SERVER]));
  }
  const isOwnLastPush = ({ oldTip = '' }: Update, { remoteTips, localTips }: Reflogs): boolean =>
    remoteTips[0]?.sha === oldTip && isPush(remoteTips[0]) && localTips.includes(oldTip);
  const pushes = [...(await reflogsOf(repo, overwriting))];
  return new Map(pushes.filter(([update, reflogs]) => !isOwnLastPush(update, reflogs)));
}

async function compare(
  context: Context,
  pushes: ReadonlyMap<Update, Reflogs>,
  refs: LiveRefs,
  options?: Parameters<typeof walkHistory>[3],
): Promise<{ walk: Walk; divergences: Divergence[] }> {
  const { repo } = context;
  const [walk, identity] = await Promise.all([
    walkHistory(repo.git, pushes, refs, options),
    pusherIdentity(context),
  ]);
  const divergences = await compareHistory(repo, pushes, { graph: walk.graph, refs, identity });
  return { walk, divergences };
}

async function compareWithLiveRefs(
  context: Context,
  asFetched: readonly Divergence[],
  earlier: Walk,
): Promise<Divergence[]> {
  const pushes = new Map(asFetched.map(({ update, reflogs }) => [update, reflogs]));
  const refs = await refsAsTheyAre(context, asFetched.flatMap(keepableByAnyRef));
  const { divergences } = await compare(context, pushes, refs, { earlier });

  const cutOff = divergences.find(({ unseen }) => context.repo.shallow && unseen.some(isRoot));
  if (!cutOff) return divergences;
  const hidden = await hiddenAncestors(context, cutOff.update.remote.address, [refs.base]);
  if (hidden.length === 0) return divergences;
  return (await compare(context, pushes, refs, { hidden })).divergences;
}

/** A topic branch that has a commit on top of the shared version grew out of this one, and is not asked. */
function keepableByAnyRef({ update, graph, refs, shared, unseen, visited }: Divergence): Commit[] {
  if (onlyRemovesName(update)) return [...unseen, ...visited];
  if (update.ref === refs.baseRef) return [];
  const isOwnWork = shared !== undefined && graph.get(shared) !== undefined;
  const onTop = new Graph(unseen).builtOn(isOwnWork ? [shared] : []);
  return [...unseen.filter(({ sha }) => !onTop.has(sha)), ...visited];
}

async function lookForCopies(
  { repo }: Context,
  divergences: readonly Divergence[],
): Promise<Verdict[]> {
  const [atStake, clear] = partition(
    divergences,
    ({ unseen, visited, removed }) => unseen.length + visited.length + removed.length > 0,
  );
  // A rewrite of one's own work has no use for this code, or for the hashing that it loads.
  const compared =
    atStake.length > 0
      ? await (await import('./compare-changes')).compareChanges(repo, atStake)
      : [];
  return [...clear.map((divergence) => harmless(divergence.update, divergence)), ...compared];
}
