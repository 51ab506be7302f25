import { histories } from '../support/team/steps';
import { Team } from '../support/team/team';

// docs/measurements.md has the long run, and what these variables are for.
const { MODEL_SEED = '1', MODEL_HISTORIES = '2', MODEL_PRODUCT } = process.env;
const STEPS = 60;
const KINDS = ['destructive', 'harmless', 'displacing', 'blended', 'history only', 'unrecorded'];

const pushes = [];

test.each(
  histories(Number(MODEL_SEED), Number(MODEL_HISTORIES), STEPS).map((steps, index) => [
    index,
    steps,
  ]),
)(
  'in random history %i, losses are refused, harmless pushes pass, and every hint leads to all the work',
  (_, steps) => {
    const team = new Team(MODEL_PRODUCT);
    const played = steps.flatMap((step, position) => {
      const push = team.play(step);
      return push ? [{ step: `${position}: ${Object.values(step).join(' ')}`, ...push }] : [];
    });
    pushes.push(...played);

    expect({
      misses: played.filter(({ kind, refused }) => kind === 'destructive' && !refused),
      falseAlarms: played.filter(({ kind, refused }) => kind === 'harmless' && refused),
      badAdvice: played.filter(({ advice }) => advice.length > 0),
    }).toEqual({ misses: [], falseAlarms: [], badAdvice: [] });
  },
  600_000,
);

test('the histories had losses to refuse, and forced pushes to pass', () => {
  const refused = pushes.filter((push) => push.refused);
  const ofKind = (list, kind) => list.filter((push) => push.kind === kind);
  const rates = KINDS.map(
    (kind) => `${ofKind(refused, kind).length}/${ofKind(pushes, kind).length} ${kind}`,
  );
  const forced = ofKind(pushes, 'harmless').filter((push) => push.forced);
  const misled = refused.filter(({ advice }) => advice.length > 0);
  process.stderr.write(
    `Seed ${MODEL_SEED}, ${pushes.length} pushes. Refused: ${rates.join(', ')}. ` +
      `${forced.length} harmless ones were forced. ${misled.length} of ${refused.length} hints went wrong.\n`,
  );

  expect(Math.min(ofKind(pushes, 'destructive').length, forced.length)).toBeGreaterThan(0);
});
