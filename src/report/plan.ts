import { wrap } from './fit';
import type { Output } from './output';
import { inert } from './safe';
import { mark } from './text';

export interface PlanSummary {
  changes: readonly string[];
  notes: readonly string[];
  dryRun: boolean;
}

export function planOutput({ changes, notes, dryRun }: PlanSummary, closing: string): Output {
  return {
    json: () => ({ dryRun, changes, notes }),
    text: (style) =>
      [
        ...changes.map(
          (change) => `${dryRun ? 'would' : mark('ok', style.colors)} ${inert(change)}`,
        ),
        ...notes.map(inert),
        changes.length === 0
          ? 'Nothing to change.'
          : dryRun
            ? 'Nothing was changed.'
            : inert(closing),
      ].flatMap((line) => wrap(style, line)),
  };
}
