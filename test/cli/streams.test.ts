import { existsSync } from 'node:fs';
import { world } from '../support/world';

const LONG_PATCH = 'seq 100000 >long; git add long; git commit -qm Long';
const CLI = 'node "$PROJECT/dist/gitpeek-check" outgoing --patch --offline';

// Colours open Node's own stream, after which a full pipe no longer blocks.
test.each(['--no-color', '--color'])('with %s, a slow reader gets all the output', (flag) => {
  const { ada } = world({ after: LONG_PATCH });

  const [slowly, toFile] = [`| { sleep 0.5; cat; }`, '>../out; cat ../out'].map((sink) =>
    ada.run(`${CLI} ${flag} ${sink}`).replace(/just now|\d+ seconds ago/g, ''),
  );

  expect(slowly).toContain('+100000');
  expect(slowly === toFile).toBe(true);
});

test('a reader that leaves early is no failure', () => {
  const { ada } = world({ after: LONG_PATCH });

  expect(ada.attempt(`set -o pipefail; ${CLI} | head -c 1 >/dev/null`)).toMatchObject({
    status: 0,
    output: '',
  });
});

(existsSync('/dev/full') ? describe : describe.skip)('on a full disk', () => {
  test('the command fails', () => {
    expect(world({ after: LONG_PATCH }).ada.attempt(`${CLI} >/dev/full`).status).toBe(2);
  });
});
