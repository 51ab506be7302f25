import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

// docs/measurements.md describes the model, and has the long run.
const PLAY = join(__dirname, '..', 'support', 'team', 'play.mjs');

test('in random histories, losses are refused, harmless pushes pass, and every hint leads to all the work', () => {
  const { stdout, stderr } = spawnSync(process.execPath, [PLAY, '1', '--json'], {
    encoding: 'utf8',
    env: { ...process.env, TMPDIR: process.env.TEST_RUN_FOLDER },
  });
  expect(stderr).toBe('');

  const { kinds, faults } = JSON.parse(stdout);
  expect(faults).toEqual([]);
  expect(kinds.destructive.pushes).toBeGreaterThan(0);
  expect(kinds.harmless.pushes).toBeGreaterThan(0);
}, 600_000);
