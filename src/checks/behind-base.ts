import { againstBase } from '../facts/against-base';
import { OBSTACLES } from '../facts/comparison';
import { count } from '../support/words';
import { concernsMerge, defineCheck } from './check';

export const behindBase = defineCheck({
  id: 'behind-base',
  summary: "The branch lacks more than `max-commits` of the base's commits.",
  level: 'warn',
  events: ['manual', 'ci'],
  options: {
    'max-commits': {
      kind: 'wholeNumber',
      default: 50,
      description: 'How far behind a branch may be.',
    },
  },

  async run(context, subject) {
    if (!concernsMerge(context, subject)) return [];
    const comparison = await againstBase(context);
    if (!comparison || comparison.obstacle === 'unrelated') return [];
    const { base, behind, obstacle } = comparison;
    if (obstacle) {
      return [{ message: `the distance from ${base.label} is unknown: ${OBSTACLES[obstacle]}` }];
    }
    const most = subject.settings['max-commits'];
    return behind > most
      ? [
          {
            message: `the branch is ${count(behind, 'commit')} behind ${base.label}; the policy allows ${most}`,
          },
        ]
      : [];
  },
});
