import DataLoader from 'dataloader';
import { asksRemote, defineFact, type Context } from '../facts/context';
import { isRoot, type Commit } from '../git/commits';
import { Graph } from '../git/graph';
import { isPush } from '../git/reflog';
import type { Repository } from '../git/repository';
import { onlyRemovesName, type Update } from '../model/update';
import { partition } from '../support/collections';
import { knownKeepers, liveKeepers } from './keepers';
import { recall, serverMemory, type Memory } from './memory';
import { hiddenAncestors } from './shallow';
import { survey, type Survey } from './survey';
import { harmless, leftOutOfOthers, type Verdict } from './verdict';

/** The verdict on one ref of the push. Those that are asked for together are worked out together. */
export async function verdictOn(context: Context, update: Update): Promise<Verdict> {
  return (await verdicts(context)).load(update);
}

const verdicts = defineFact((context) =>
  Promise.resolve(
    new DataLoader<Update, Verdict>(async (updates) => {
      const found = await verify(context, await memoriesOf(context, updates));
      return updates.map((update) => found.get(update) ?? harmless(update));
    }),
  ),
);

/** The verdict on a push that nobody is making, if the branch was rewritten here. A hook stays offline for it. */
export async function verdictOnOwnRewrite(
  context: Context,
  update: Update,
): Promise<Verdict | undefined> {
  const memories = await memoriesOf(context, [update]);
  const [standing] = await survey(context.repo, memories, await knownKeepers(context));
  if (!standing) return harmless(update);
  if (!standing.rewroteHere) return undefined;
  return asksRemote(context)
    ? verdictOn(context, update)
    : (await judge(context.repo, [standing]))[0];
}

/** Leaves out the refs that are as this very branch last pushed them: most rewrites end here. */
async function memoriesOf(
  { repo, event }: Context,
  updates: readonly Update[],
): Promise<Map<Update, Memory>> {
  if (event.name === 'ci') return new Map(updates.map((update) => [update, serverMemory()]));
  const isOwnLastPush = ([{ oldTip = '' }, { values, held }]: [Update, Memory]): boolean => {
    const [last, before] = values;
    // Another work tree may have rewound the ref to an older tip of this branch.
    const newest = held.find((sha) => sha === oldTip || sha === before?.sha);
    return last?.sha === oldTip && isPush(last) && newest === oldTip;
  };
  return new Map([...(await recall(repo, updates))].filter((entry) => !isOwnLastPush(entry)));
}

/** What the pusher has had is decided from the reflogs. Only the rest is worth the network. */
async function verify(
  context: Context,
  memories: Map<Update, Memory>,
): Promise<Map<Update, Verdict>> {
  if (memories.size === 0) return new Map();
  const { repo } = context;
  const mayAsk = ({ ref }: Update): boolean => context.mayFetch(ref);
  const surveys = await survey(repo, memories, await knownKeepers(context));
  const [local, remote] = partition(surveys, ({ hadTip, update }) => hadTip || !mayAsk(update));
  const first = await judge(repo, local);
  // Someone else's commit that seems left out may have been merged since the last fetch.
  const doubtful = first.filter(
    (verdict) => mayAsk(verdict.update) && leftOutOfOthers(verdict).length > 0,
  );
  const open = [...remote, ...doubtful.flatMap((verdict) => verdict.survey ?? [])];
  const second = open.length > 0 ? await judge(repo, await surveyLive(context, open)) : [];
  return new Map([...first, ...second].map((verdict) => [verdict.update, verdict]));
}

async function surveyLive(context: Context, known: readonly Survey[]): Promise<Survey[]> {
  const { repo } = context;
  const memories = new Map(known.map(({ update, memory }) => [update, memory]));
  const keepers = await liveKeepers(context, known.flatMap(keepableAnywhere));
  const surveys = await survey(repo, memories, keepers);
  const cutOff = surveys.find(({ unseen }) => repo.shallow && unseen.some(isRoot));
  if (!cutOff) return surveys;
  const hidden = await hiddenAncestors(context, cutOff.update.remote.address, [keepers.base]);
  return hidden.length > 0 ? survey(repo, memories, keepers, hidden) : surveys;
}

/** Any ref that has a commit on top of the shared version grew out of the branch, and is not asked. */
function keepableAnywhere({ update, scene, keepers, shared, unseen, visited }: Survey): Commit[] {
  if (onlyRemovesName(update)) return [...unseen, ...visited];
  if (update.ref === keepers.baseRef) return [];
  const isOwn = shared !== undefined && scene.graph.get(shared) !== undefined;
  const onTop = new Graph(unseen).builtOn(isOwn ? [shared] : []);
  return [...unseen.filter(({ sha }) => !onTop.has(sha)), ...visited];
}

async function judge(repo: Repository, surveys: readonly Survey[]): Promise<Verdict[]> {
  const [open, clear] = partition(
    surveys,
    ({ unseen, visited, removed }) => unseen.length + visited.length + removed.length > 0,
  );
  // A rewrite of one's own work has no use for this code, or for the hashing that it loads.
  const weighed = open.length > 0 ? await (await import('./weigh')).weigh(repo, open) : [];
  return [...clear.map((settled) => harmless(settled.update, settled)), ...weighed];
}
