import { PAIR_STATUSES, sharesWork, type PairStatus, type Rewrite } from '../model/rewrite';
import { present, unique } from '../support/collections';

/** "rebased onto main, nothing changed", or "2 same, 1 edited, 1 dropped". */
export function describeRewrite(rewrite: Rewrite): string {
  const { kind, commits, onto, reordered } = rewrite;
  const tally = (status: PairStatus): string | undefined => {
    const pairs = commits.filter((pair) => pair.status === status);
    if (pairs.length === 0) return undefined;
    const into =
      status === 'squashed' ? ` into ${unique(pairs.map((pair) => pair.new)).length}` : '';
    return `${pairs.length} ${status}${into}`;
  };
  const isUnexplained = kind === 'changed' && commits.every(({ status }) => status === 'same');
  return present([
    onto && sharesWork(rewrite) ? `rebased onto ${onto}` : undefined,
    reordered ? 'reordered' : undefined,
    ...(kind === 'rebase' ? ['nothing changed'] : PAIR_STATUSES.map(tally)),
    kind === 'reshaped' ? 'the same net change' : undefined,
    isUnexplained ? 'another net change' : undefined,
  ]).join(', ');
}
