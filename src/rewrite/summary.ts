import { PAIR_STATUSES, sharesWork, type PairStatus, type Rewrite } from '../model/rewrite';
import { present, unique } from '../support/collections';
import { count } from '../support/words';

/** "rebased onto main, nothing changed", or "2 same, 1 edited, 1 dropped". */
export function describeRewrite(rewrite: Rewrite): string {
  const { base, reordered } = rewrite;
  return present([
    ...describeBase(rewrite),
    reordered ? 'reordered' : undefined,
    ...describeCommits(rewrite),
    base.droppedMerges > 0 ? `${count(base.droppedMerges, 'merge')} dropped` : undefined,
    describeNetChange(rewrite),
  ]).join(', ');
}

function describeBase(rewrite: Rewrite): string[] {
  const { merged, staleFiles } = rewrite.base;
  // Two sides with no commit in common were not moved anywhere.
  const onto = sharesWork(rewrite) ? rewrite.base.onto : undefined;
  if (onto?.isOlder) return [`based on an older commit of ${onto.name}`];
  const lack = staleFiles > 0 ? ` without its changes to ${count(staleFiles, 'file')}` : '';
  return present([
    onto && `${lack ? 'put on top of' : 'rebased onto'} ${onto.name}${lack}`,
    merged && `${merged} merged in${onto ? '' : lack}`,
  ]);
}

function describeCommits({ kind, commits, base }: Rewrite): string[] {
  const hasOtherMerges = base.merged !== undefined || base.droppedMerges > 0;
  if (commits.length === 0) return hasOtherMerges ? [] : ['no change to its own commits'];
  if (kind === 'rebase' && !hasOtherMerges && !base.onto?.isOlder) return ['nothing changed'];
  const tally = (status: PairStatus): string | undefined => {
    const pairs = commits.filter((pair) => pair.status === status);
    if (pairs.length === 0) return undefined;
    const into =
      status === 'squashed' ? ` into ${unique(pairs.map((pair) => pair.new)).length}` : '';
    return `${pairs.length} ${status}${into}`;
  };
  return present(PAIR_STATUSES.map(tally));
}

/** Said only where the commits' statuses do not show it. A squash can hide any change. */
function describeNetChange({ kind, commits }: Rewrite): string | undefined {
  if (kind === 'reshaped') return 'the same net change';
  const isShown = commits.some(({ status }) => ['edited', 'added', 'dropped'].includes(status));
  return kind === 'changed' && !isShown ? 'a different net change' : undefined;
}
