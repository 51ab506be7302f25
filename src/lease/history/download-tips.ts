// A live ref can keep a commit only if its history is here to show that.
import { isMainline } from '../../facts/base';
import type { Context } from '../../facts/context';
import { lastKnownTip } from '../../facts/remote-branch';
import { isMerge, type Commit } from '../../git/history/commits';
import { missingObjects, peelToCommits } from '../../git/objects/cat-file';
import { shortRef, tagOf } from '../../git/refs/names';
import { trackingRef, type RemoteRef } from '../../git/remote/remotes';
import { groupBy, partition, unique } from '../../support/collections';

export interface RemoteTip extends RemoteRef {
  sha: string;
}

/** Of branches, and of tags. A verdict does not fetch all that a busy remote has. */
const MOST_DOWNLOADS = 20;

/** The tips whose commits are here or could be had, and how many branches that leaves out. */
export async function downloadTips(
  context: Context,
  listed: readonly RemoteTip[],
  sought: readonly Commit[],
): Promise<{ tips: RemoteTip[]; unsearched: number }> {
  const { git } = context.repo;
  const idsOf = (tips: readonly RemoteTip[]): string[] => unique(tips.map(({ sha }) => sha));
  const missingAmong = async (tips: readonly RemoteTip[]): Promise<RemoteTip[]> => {
    const missing = new Set(await missingObjects(git, idsOf(tips)));
    return tips.filter(({ sha }) => missing.has(sha));
  };

  // A branch that is where it was last fetched is here, and is a commit.
  const fetched = await Promise.all(listed.map((tip) => lastKnownTip(context.repo, tip)));
  const isFetched = new Set(
    listed.filter(({ sha, ref }, at) => sha === fetched[at] && !tagOf(ref)),
  );
  const others = listed.filter((tip) => !isFetched.has(tip));

  const missing = await missingAmong(others);
  const wanted = await worthDownloading(context, missing, sought);
  for (const [address, tips] of groupBy(wanted, ({ remote }) => remote.address)) {
    await context.network.fetchObjects(address, idsOf(tips));
  }

  const stillMissing = new Set(wanted.length > 0 ? await missingAmong(missing) : missing);
  const here = listed.filter((tip) => !stillMissing.has(tip));
  const commits = await peelToCommits(git, idsOf(here.filter((tip) => !isFetched.has(tip))));
  return {
    tips: here.flatMap((tip) => {
      const sha = isFetched.has(tip) ? tip.sha : commits.get(tip.sha);
      return sha === undefined ? [] : [{ ...tip, sha }];
    }),
    unsearched: [...stillMissing].filter(({ ref }) => !tagOf(ref)).length,
  };
}

/** All of them if they are few. Otherwise those that something ties to the commits in question. */
async function worthDownloading(
  context: Context,
  missing: readonly RemoteTip[],
  sought: readonly Commit[],
): Promise<RemoteTip[]> {
  const { repo } = context;
  // In a shallow clone each would bring a whole history.
  if (repo.shallow) return [];
  const [tags, branches] = partition(missing, ({ ref }) => tagOf(ref) !== undefined);
  const fewTags = tags.length > MOST_DOWNLOADS ? [] : tags;
  if (branches.length <= MOST_DOWNLOADS) return [...branches, ...fewTags];

  const sample = [...sought.slice(0, MOST_DOWNLOADS), ...sought.slice(-MOST_DOWNLOADS)];
  const filters = sample.map(({ sha }) => `--contains=${sha}`);
  const hadThemAtLastFetch = new Set(
    sample.length === 0
      ? []
      : await repo.git.lines(['for-each-ref', '--format=%(refname)', ...filters, 'refs/remotes']),
  );
  const merges = sought.filter(isMerge);
  const namedInMerges = new Set(merges.flatMap(({ subject }) => subject.split(/[\s']+/)));
  const likely = [
    ...branches.filter(({ ref }) => isMainline(ref)),
    ...branches.filter(
      ({ remote, ref }) =>
        namedInMerges.has(shortRef(ref)) || namedInMerges.has(`${remote.label}/${shortRef(ref)}`),
    ),
    ...branches.filter(({ remote, ref }) => hadThemAtLastFetch.has(trackingRef(remote, ref) ?? '')),
    ...branches.filter(({ ref }) => context.isProtected(ref)),
  ];
  return [...unique(likely).slice(0, MOST_DOWNLOADS), ...fewTags];
}
