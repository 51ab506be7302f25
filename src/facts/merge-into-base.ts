import { withScratch } from '../git/scratch';
import { againstBase } from './against-base';
import { defineFact } from './context';
import { mergeOutcome, type MergeOutcome } from './merge';

export const mergeIntoBase = defineFact(async (context): Promise<MergeOutcome | undefined> => {
  const comparison = await againstBase(context);
  if (!comparison) return undefined;
  const { repo } = context;
  return withScratch(repo, (scratch) =>
    mergeOutcome(repo, scratch, [comparison.base, comparison.head], comparison),
  );
});
