import { proposedRange } from '../facts/against-base';
import type { Context } from '../facts/context';
import { unpublishedIn } from '../facts/unpublished';
import { countCommits, sampleCommits, type Sample } from '../git/commits';
import { standOnlyOn } from '../git/graph';
import { branchOf, shortRef, tagOf } from '../git/ref-names';
import { isProposal } from '../model/event';
import { type Observation } from '../model/finding';
import type { Update, UpdateKind } from '../model/update';
import { groupBy, unique } from '../support/collections';
import { count, someOf } from '../support/words';
import { defineCheck } from './check';

/** More refs than this, of branches or of tags, are summed up in one line. */
const MOST_REFS = 5;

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

export const commitsToPush = defineCheck({
  id: 'commits-to-push',
  summary:
    'A push sends something: for each ref, the kind of update, its commits, authors and files.',
  level: 'info',
  events: ['pre-push', 'manual', 'ci'],
  options: {
    show: {
      kind: 'wholeNumber',
      default: 10,
      description: 'How many commits to list for each ref.',
    },
  },

  async run(context, { updates, settings }) {
    const isIdle = ({ kind, isBehind }: Update): boolean =>
      kind === 'none' || (isBehind && context.event.name === 'manual');
    // A pull request is described as a whole, not by its latest push.
    if (isProposal(context.event)) {
      const proposals = updates.filter(({ proposed }) => proposed);
      return (
        await Promise.all(
          proposals.map((update) => describeProposal(context, update, settings.show)),
        )
      ).flat();
    }
    const sent = updates.filter((update) => !isIdle(update));
    const groups = [...groupBy(sent, ({ ref }) => tagOf(ref) !== undefined).values()];
    return Promise.all(
      groups.flatMap((group) =>
        group.length > MOST_REFS
          ? [describeMany(context, group, settings.show)]
          : group.map((update) => describeOne(context, update, settings.show)),
      ),
    );
  },
});

async function describeOne(context: Context, update: Update, show: number): Promise<Observation> {
  const sample = await unpublishedIn(context, [update.newTip]);
  const published = await countPublished(context, update, sample);
  const parts = [describeKind(context, update), ...describeContents(sample)];
  if (published > 0) {
    parts.push(`${count(published, sample.total > 0 ? 'other' : 'commit')} already published`);
  }
  return { ref: update.ref, ...listing(update.label, parts, sample, show) };
}

async function describeProposal(
  context: Context,
  update: Update,
  show: number,
): Promise<Observation[]> {
  const sample = await sampleCommits(context.repo.git, await proposedRange(context, update));
  if (sample.total === 0) return [];
  return [
    {
      ref: update.ref,
      ...listing(update.label, [KINDS.proposal, ...describeContents(sample)], sample, show),
    },
  ];
}

async function describeMany(
  context: Context,
  updates: readonly Update[],
  show: number,
): Promise<Observation> {
  const sample = await unpublishedIn(
    context,
    updates.map(({ newTip }) => newTip),
  );
  const kinds = [...groupBy(updates, ({ kind }) => KINDS[kind])].map(
    ([kind, { length }]) => `${kind}: ${length}`,
  );
  const names = someOf(updates.map(({ ref }) => shortRef(ref)));
  const noun = updates.every(({ ref }) => tagOf(ref)) ? 'tag' : 'ref';
  const refs = `${count(updates.length, noun)} (${names}; ${kinds.join(', ')})`;
  return listing(updates[0]?.remote.label ?? '', [refs, ...describeContents(sample)], sample, show);
}

function listing(
  label: string,
  parts: readonly string[],
  { commits, total }: Sample,
  show: number,
): Observation {
  const shown = commits.slice(0, show);
  return {
    message: `${label}: ${parts.join(', ')}`,
    commits: shown,
    omitted: total - shown.length,
  };
}

function describeKind({ event }: Context, { kind, ref }: Update): string {
  if (kind === 'create') return branchOf(ref) ? 'new branch' : 'new';
  if (tagOf(ref) && kind !== 'delete') return 'moved';
  return kind === 'sideways' && event.name === 'manual' ? 'diverged' : KINDS[kind];
}

function describeContents({ commits, total }: Sample): string[] {
  if (total === 0) return [];
  if (commits.length < total) return [count(total, 'commit')];
  const byWhom = `${count(total, 'commit')} by ${someOf(unique(commits.map(({ author }) => author)))}`;
  if (!commits[0]?.paths) return [byWhom];
  return [byWhom, count(unique(commits.flatMap(({ paths = [] }) => paths)).length, 'file')];
}

/** Commits that are new to this ref but not to the remote, such as the base's after a rebase. */
async function countPublished(
  { repo }: Context,
  { oldTip, newTip }: Update,
  { commits, total }: Sample,
): Promise<number> {
  if (oldTip === undefined || newTip === undefined || standOnlyOn(commits, oldTip)) return 0;
  return (await countCommits(repo.git, { from: [newTip], not: [oldTip] })) - total;
}
