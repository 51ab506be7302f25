// The part of a verdict that reads files. Only a push that history alone cannot clear gets here.
import { foundationOf, without, type Graph } from '../git/history/graph';
import type { Repository } from '../git/repository';
import { onlyRemovesName } from '../model/update';
import { partition, present, unique } from '../support/collections';
import type { Changes } from './copies/changes';
import { withCopiedVersion } from './copies/copied-version';
import { Copies, type Search } from './copies/copies';
import { DroppedWork } from './copies/dropped-work';
import { likeliestCopies, withChangesAround } from './copies/history-around';
import type { Divergence } from './divergence';
import { leftOut } from './left-out';
import { theirWork } from './their-work';
import type { Verdict } from './verdict';

export function compareChanges(
  repo: Repository,
  divergences: readonly Divergence[],
): Promise<Verdict[]> {
  return withChangesAround(repo, divergences.flatMap(commitsAround), (changes) =>
    Promise.all(divergences.map((divergence) => compare(repo, changes, divergence))),
  );
}

async function compare(
  repo: Repository,
  changes: Changes,
  byHistory: Divergence,
): Promise<Verdict> {
  const { update, dropped, had } = byHistory;
  const search = searchFor(changes.history, byHistory);
  const divergence = await withCopiedVersion(changes.content, byHistory, search.candidates);
  const droppedWork = (earlier: Search['earlier']): DroppedWork =>
    new DroppedWork(new Copies(changes, { ...search, earlier }), dropped, onlyRemovesName(update));
  const beforeTheirWork = [...divergence.removed, ...dropped.filter(({ sha }) => had.has(sha))];
  const [theirs, left] = await Promise.all([
    theirWork(droppedWork(beforeTheirWork), divergence),
    leftOut(repo, droppedWork([]), divergence),
  ]);
  const added = changes.history.between([update.newTip], [update.oldTip]);
  return { update, divergence, ...theirs, leftOut: left, added };
}

/** The commits whose history holds all that a verdict may have to read. Those on the base come last. */
export function commitsAround(divergence: Divergence): string[] {
  const { update, graph, shared, dropped, removed } = divergence;
  const foundations = [...foundationOf(dropped), ...foundationOf(removed)];
  return [
    ...present([update.oldTip, update.newTip, shared]),
    ...tipsThatCount(divergence),
    ...partition(foundations, (sha) => graph.get(sha) !== undefined).flat(),
  ];
}

/** A rewrite has to keep the work in the new history. For a deletion, another branch will do. */
function tipsThatCount({ update, refs }: Divergence): string[] {
  if (!onlyRemovesName(update)) return present([update.newTip]);
  const mainlines = refs.others.filter(({ ref }) => ref !== update.ref && refs.isLongLived(ref));
  return unique(present([update.newTip, refs.base, ...mainlines.map(({ sha }) => sha)]));
}

function searchFor(history: Graph, divergence: Divergence): Search {
  const { update, refs, graph, dropped, had } = divergence;
  const tips = tipsThatCount(divergence);
  const onTips = history.between(tips, [update.oldTip]);
  const otherRefs = onlyRemovesName(update) ? refs.others.map(({ sha }) => sha) : [];
  const onOtherRefs = without(graph.between(otherRefs, [update.oldTip]), onTips);
  return {
    tips,
    candidates: likeliestCopies([...onTips, ...onOtherRefs], dropped, had),
    builtOn: foundationOf(dropped),
  };
}
