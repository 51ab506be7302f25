// Which commits of a push put back what someone else took off the ref?
import type { Context } from '../facts/context';
import type { Content } from '../git/changes/content';
import { findTwins } from '../git/changes/twins';
import { identityOf, isMerge, listCommits, type Commit } from '../git/history/commits';
import { foundationOf, idsOf, without } from '../git/history/graph';
import { findRemote } from '../git/remote/remotes';
import { comparableUrl } from '../git/remote/urls';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import { rewriteOf } from '../rewrite/rewrite';
import { groupBy, present } from '../support/collections';
import { missingFrom, withChangesAround } from './copies/history-around';
import { purgedAmong } from './copies/purged';
import { refsAsFetched, refsAsTheyAre } from './history/live-refs';
import { takenOff } from './taken-off';

/** Newest first. The remote is asked only where there would otherwise be something to say. */
export async function broughtBack(context: Context, update: Update): Promise<Commit[]> {
  const { repo } = context;
  const { oldTip: remoteTip = '', newTip: localTip = '' } = update;
  const mayLag = !goesToFetchUrl(repo, update);
  const { commits, outgoing } = await takenOff(context, update, { localTip, remoteTip, mayLag });
  if (commits.length === 0 || outgoing.length === 0) return [];
  if (await wereOnlyRebased(context, update, commits)) return [];

  const around = [localTip, remoteTip, ...idsOf(commits), ...foundationOf(commits)];
  const { returning, purged } = await withChangesAround(repo, around, async (changes) => {
    const onRef = changes.history.between([remoteTip], [...idsOf(commits)]);
    const { adding, deleting } = await purgedAmong(changes.content, commits, onRef);
    return {
      returning: await returningAs(changes.content, commits, outgoing),
      purged: idsOf([...adding, ...deleting]),
    };
  });
  if (returning.size === 0) return [];

  const notIn = async (tip: string, originals: readonly Commit[]): Promise<Commit[]> => {
    const missing = idsOf(await missingFrom(repo, tip, commits));
    return originals.filter(({ sha }) => missing.has(sha) || purged.has(sha));
  };
  const notOnRef = await notIn(remoteTip, [...returning.keys()]);
  if (notOnRef.length === 0) return [];

  const refs = context.mayFetch(update.ref)
    ? await refsAsTheyAre(context, notOnRef)
    : await refsAsFetched(context);
  const base = refs.baseBefore ?? refs.base;
  const staying = refs.others.filter(({ pushed }) => !pushed).map(({ sha }) => sha);
  const onNoRef = idsOf(
    await listCommits(repo.git, { from: [...idsOf(notOnRef)], not: [remoteTip, base, ...staying] }),
  );
  const nowhere = notOnRef.filter(({ sha }) => onNoRef.has(sha));
  const gone = base === undefined || nowhere.length === 0 ? nowhere : await notIn(base, nowhere);
  const inPush = idsOf(present(gone.map((original) => returning.get(original))));
  return outgoing.filter(({ sha }) => inPush.has(sha));
}

/** The usual case, for which the push's summary has paired the commits already. */
async function wereOnlyRebased(
  context: Context,
  update: Update,
  commits: readonly Commit[],
): Promise<boolean> {
  const pairs = (await rewriteOf(context, update))?.commits ?? [];
  const copied = pairs.filter(({ status }) => status === 'same' || status === 'reworded');
  return without(commits, present(copied.map((pair) => pair.new))).length === 0;
}

function goesToFetchUrl({ config }: Repository, { remote }: Update): boolean {
  return (
    comparableUrl(findRemote(config, remote.name ?? remote.url).url) === comparableUrl(remote.url)
  );
}

/** For each of the originals that returns, the commit of the push that is it or a copy of it. */
async function returningAs(
  content: Content,
  originals: readonly Commit[],
  outgoing: readonly Commit[],
): Promise<Map<Commit, Commit>> {
  const [absent, others] = [without(originals, outgoing), without(outgoing, originals)];
  const twins = await findTwins(content, absent, others);
  const namesakes = groupBy(others, identityOf);
  const copyOf = async (original: Commit): Promise<Commit | undefined> => {
    const [namesake] = namesakes.get(identityOf(original)) ?? [];
    if (twins.has(original) || !namesake || isMerge(original)) return twins.get(original);
    // A rebase onto their version leaves only what they took out. An amend may have taken it out too.
    const outcome = await content.replay(original.sha, original.parents, namesake.tree);
    return outcome === 'no-op' ? namesake : undefined;
  };
  const copies = await Promise.all(absent.map(async (it) => [it, await copyOf(it)] as const));
  return new Map([
    ...without(originals, absent).map((commit) => [commit, commit] as const),
    ...copies.flatMap(([original, copy]) => (copy ? [[original, copy] as const] : [])),
  ]);
}
