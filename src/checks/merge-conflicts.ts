import { againstBase } from '../facts/against-base';
import { OBSTACLES } from '../facts/comparison';
import { SELF, type Step } from '../model/hint';
import { commandId, count, someOf } from '../support/words';
import { concernsMerge, defineCheck } from './check';

const MOST_PATHS = 10;

export const mergeConflicts = defineCheck({
  id: 'merge-conflicts',
  summary: 'Merging into the base would conflict.',
  level: 'warn',
  events: ['manual', 'ci'],
  options: {},

  async run(context, subject) {
    if (!concernsMerge(context, subject)) return [];
    const { mergeIntoBase } = await import('../facts/merge-into-base');
    const [comparison, merge] = await Promise.all([againstBase(context), mergeIntoBase(context)]);
    if (!comparison || !merge) return [];
    const { base, head, obstacle } = comparison;
    if (merge.result === 'unknown' && obstacle) {
      return [
        {
          message: `whether merging into ${base.label} would conflict is unknown: ${OBSTACLES[obstacle]}`,
        },
      ];
    }
    if (merge.result !== 'conflicts') return [];

    const paths = someOf(
      merge.conflicts.map(({ path, kind }) => `${path} (${kind})`),
      MOST_PATHS,
    );
    const preview: Step = [
      SELF,
      'preview',
      commandId(head.sha),
      '--into',
      commandId(base.sha),
      '--patch',
    ];
    return [
      {
        message: `merging into ${base.label} would conflict in ${count(merge.conflicts.length, 'file')}: ${paths}`,
        // A CI job's clone is gone by the time that anyone reads this.
        hints: context.event.name === 'ci' ? [] : [{ label: 'see them', steps: [preview] }],
      },
    ];
  },
});
