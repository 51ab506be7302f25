import { authorsOf } from '../advice/words';
import type { Context } from '../facts/context';
import { countPublished, shipments, type Shipment } from '../facts/shipments';
import { branchOf, shortRef, tagOf } from '../git/refs/names';
import type { Observation } from '../model/finding';
import { sharesWork, type Rewrite } from '../model/rewrite';
import { overwrites, type Update, type UpdateKind } from '../model/update';
import { groupBy, present, unique } from '../support/collections';
import { count, someOf } from '../support/words';
import { defineCheck } from './check';

export const commitsToPush = defineCheck({
  id: 'commits-to-push',
  summary:
    'A push sends something: for each ref, its commits, authors and files, or what a rewrite changes.',
  level: 'info',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    show: {
      kind: 'wholeNumber',
      default: 10,
      description: 'How many commits to list for each ref.',
    },
  },

  async run(context, { updates, settings: { show } }) {
    const observations = (await shipments(context, updates)).map(async (shipment) => {
      const commits = shipment.commits.slice(0, show);
      const summary = await summarize(context, shipment, show);
      return { ...summary, commits, omitted: shipment.total - commits.length };
    });
    return Promise.all(observations);
  },
});

const KINDS: Record<UpdateKind, string> = {
  none: 'up to date',
  proposal: 'proposed for merging',
  create: 'new',
  forward: 'fast-forward',
  backward: 'rewind',
  sideways: 'rewrite',
  delete: 'deletion',
  unknown: 'not a fast-forward',
};

async function summarize(context: Context, shipment: Shipment, show: number): Promise<Observation> {
  const [update, ...more] = shipment.updates;
  const { ref, label, remote } = update;
  const withContents = async (start: string): Promise<string> =>
    [start, ...describeContents(shipment, await countPublished(context, shipment))].join(', ');
  if (more.length > 0) {
    return { message: await withContents(`${remote.label}: ${describeRefs(shipment.updates)}`) };
  }

  const rewrite = await rewriteIn(context, update);
  // Nobody has asked to force a push by running this by hand.
  const hasDiverged =
    update.kind === 'sideways' &&
    context.event.name === 'manual' &&
    !(rewrite && sharesWork(rewrite));
  const start = `${label}: ${hasDiverged && branchOf(ref) ? 'diverged' : describeKind(update)}`;
  if (!rewrite || hasDiverged) return { ref, message: await withContents(start) };
  const { describeRewrite } = await import('../rewrite/summary');
  return { ref, message: `${start}, ${describeRewrite(rewrite)}`, rewrite: { ...rewrite, show } };
}

/** An ordinary push has no use for this code, or for the hashing that it loads. */
async function rewriteIn(context: Context, update: Update): Promise<Rewrite | undefined> {
  if (!overwrites(update)) return undefined;
  return (await import('../rewrite/rewrite')).rewriteOf(context, update);
}

function describeKind({ kind, ref }: Update): string {
  if (kind === 'create' && branchOf(ref)) return 'new branch';
  return tagOf(ref) && kind !== 'create' && kind !== 'delete' ? 'moved' : KINDS[kind];
}

function describeRefs(updates: readonly Update[]): string {
  const kinds = [...groupBy(updates, ({ kind }) => KINDS[kind])].map(
    ([kind, { length }]) => `${kind}: ${length}`,
  );
  const names = someOf(updates.map(({ ref }) => shortRef(ref)));
  const noun = updates.every(({ ref }) => tagOf(ref)) ? 'tag' : 'ref';
  return `${count(updates.length, noun)} (${names}; ${kinds.join(', ')})`;
}

function describeContents({ commits, total }: Shipment, published: number): string[] {
  const noun = total > 0 ? 'other commit' : 'commit';
  const others = published > 0 ? [`${count(published, noun)} already published`] : [];
  if (total === 0) return others;
  if (commits.length < total) return [count(total, 'commit'), ...others];
  const paths = unique(commits.flatMap(({ changes = [] }) => changes.map(({ path }) => path)));
  return present([
    `${count(total, 'commit')} by ${authorsOf(commits)}`,
    commits[0]?.changes && count(paths.length, 'file'),
    ...others,
  ]);
}
