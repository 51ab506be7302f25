import fc from 'fast-check';
import { MOST_STEPS, step, Team } from '../support/team';

// `npm run test:model` plays many more.
const HISTORIES = Number(process.env.MODEL_HISTORIES ?? 3);
const SEED = Number(process.env.MODEL_SEED ?? 1);

test(
  'in random teamwork, a push is refused when it destroys work that its branch never held, and not when it loses nothing',
  () => {
    const pushes = [];
    const history = fc.array(step, { minLength: MOST_STEPS, maxLength: MOST_STEPS });
    for (const [index, steps] of fc
      .sample(history, { seed: SEED, numRuns: HISTORIES, unbiased: true })
      .entries()) {
      const team = new Team();
      for (const [position, next] of steps.entries()) {
        const push = team.play(next);
        if (push) {
          pushes.push({
            ...push,
            story: `history ${index}: ${steps
              .slice(0, position + 1)
              .map((played) => Object.values(played).join(' '))
              .join(', ')}`,
          });
        }
      }
    }

    const [destructive, harmless, displacing] = ['destructive', 'harmless', 'displacing'].map(
      (kind) => pushes.filter((push) => push.kind === kind),
    );
    const refused = (list) => list.filter((push) => push.refused);
    process.stderr.write(
      `Seed ${SEED}, ${pushes.length} pushes. Refused: ${refused(destructive).length}/${destructive.length} destructive, ` +
        `${refused(harmless).length}/${harmless.length} harmless (${harmless.filter(({ forced }) => forced).length} of them forced), ` +
        `${refused(displacing).length}/${displacing.length} that leave unseen work on another branch only.\n`,
    );
    expect({
      misses: destructive.filter((push) => !push.refused),
      falseAlarms: refused(harmless),
    }).toEqual({ misses: [], falseAlarms: [] });
    expect(
      Math.min(destructive.length, harmless.filter(({ forced }) => forced).length),
    ).toBeGreaterThan(0);
  },
  HISTORIES * 120_000,
);
