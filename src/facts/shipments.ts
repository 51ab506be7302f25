import { countCommits, sampleCommits, type Sample } from '../git/history/commits';
import { standOnlyOn } from '../git/history/graph';
import { tagOf } from '../git/refs/names';
import { isProposal } from '../model/event';
import type { Update } from '../model/update';
import { groupBy } from '../support/collections';
import { proposedRange } from './against-base';
import type { Context } from './context';
import { unpublishedIn } from './unpublished';
import { updates as allUpdates } from './updates';

/** The commits that go to one ref, or to many that are summed up together. */
export interface Shipment extends Sample {
  updates: readonly [Update, ...Update[]];
}

/** More refs than this, of branches or of tags, make one shipment. */
const MOST_REFS = 5;

export async function shipments(context: Context, updates: readonly Update[]): Promise<Shipment[]> {
  // A pull request is described as a whole, not by its latest push.
  if (isProposal(context.event)) {
    const proposals = updates.filter(({ proposed }) => proposed);
    const found = await Promise.all(proposals.map((update) => proposal(context, update)));
    return found.filter(({ total }) => total > 0);
  }
  const isIdle = ({ kind, isBehind }: Update): boolean =>
    kind === 'none' || (isBehind && context.event.name === 'manual');
  const sent = updates.filter((update) => !isIdle(update));
  const groups = [...groupBy(sent, isTag).values()].flatMap((group) =>
    group.length > MOST_REFS ? [group] : group.map((update) => [update]),
  ) as [Update, ...Update[]][];

  // A tag lists only the commits that no branch, and no tag before it, has listed.
  const branches = (await allUpdates(context)).filter((update) => !isTag(update));
  return Promise.all(
    groups.map(async (group, index): Promise<Shipment> => {
      const [first] = group;
      const listed = isTag(first) ? [...branches, ...groups.slice(0, index).flat()] : [];
      const sample = await unpublishedIn(context, tipsOf(group), tipsOf(listed));
      return { ...sample, updates: group };
    }),
  );
}

const isTag = ({ ref }: Update): boolean => tagOf(ref) !== undefined;

const tipsOf = (updates: readonly Update[]): Update['newTip'][] =>
  updates.map(({ newTip }) => newTip);

async function proposal(context: Context, update: Update): Promise<Shipment> {
  const sample = await sampleCommits(context.repo.git, await proposedRange(context, update));
  return { ...sample, updates: [update] };
}

/** Commits that are new to a branch but not to the remote, such as the base's after a merge of it. */
export async function countPublished(
  { repo }: Context,
  { updates: [update, ...more], commits, total }: Shipment,
): Promise<number> {
  const { oldTip, newTip, proposed } = update;
  if (more.length > 0 || proposed || isTag(update)) return 0;
  if (oldTip === undefined || newTip === undefined || standOnlyOn(commits, oldTip)) return 0;
  return (await countCommits(repo.git, { from: [newTip], not: [oldTip] })) - total;
}
