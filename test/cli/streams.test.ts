import { existsSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { world } from '../support/world';

const LONG_PATCH = 'seq 100000 >long; git add long; git commit -qm Long';
const CLI = 'node "$PROJECT/dist/gitpeek-check" outgoing --patch --offline';

// Colours open Node's own stream, after which a full pipe no longer blocks.
test.each(['--no-color', '--color'])('with %s, a slow reader gets all the output', (flag) => {
  const { ada } = world({ after: LONG_PATCH });

  const output = stripVTControlCharacters(ada.run(`${CLI} ${flag} | { sleep 0.5; cat; }`));

  const numbers = output.match(/(?<=\+)\d+$/gm);
  expect(numbers).toHaveLength(100_000);
  expect(numbers.findIndex((number, index) => Number(number) !== index + 1)).toBe(-1);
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
