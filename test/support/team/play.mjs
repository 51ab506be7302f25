import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT } from './sandbox.mjs';
import { formatFault, formatScore, score } from './score.mjs';

const USAGE = `Usage: node test/support/team/play.mjs <first seed> [<last seed>] [options]

Plays a random history for each seed, two at a time, and exits with 1 if the guard was ever wrong.

  --verbose         also print what the guard said at each fault
  --json            print the score as JSON
  --before <step>   print every command, stop before that step, and leave the repositories

MODEL_PRODUCT=<folder> plays another checkout's hook and bundle.`;
const WORKERS = 2;

const { first, last, before, json, verbose } = readArguments();
const product = resolve(process.env.MODEL_PRODUCT ?? PROJECT);
const waiting = Array.from({ length: last - first + 1 }, (_, index) => first + index);
const played = [];
await Promise.all(waiting.slice(0, WORKERS).map(playUntilDone));

const result = score(played.sort((a, b) => a.seed - b.seed));
console.log(json ? JSON.stringify(result) : formatScore(result));
process.exitCode = result.faults.length > 0 ? 1 : 0;

async function playUntilDone() {
  const worker = fork(new URL('worker.mjs', import.meta.url));
  while (waiting.length > 0) {
    worker.send({ seed: waiting.shift(), product, before });
    const [seed] = await once(worker, 'message');
    played.push(seed);
    if (!json) showProgress(seed);
  }
  worker.disconnect();
}

function showProgress(seed) {
  const { pushes, faults } = score([seed]);
  console.error(`Seed ${seed.seed}: ${pushes} pushes, ${faults.length} with a fault`);
  if (verbose) faults.forEach((fault) => console.error(`${formatFault(fault)}\n${fault.output}`));
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        verbose: { type: 'boolean' },
        json: { type: 'boolean' },
        before: { type: 'string' },
      },
    });
    const [first, last = first, ...extra] = positionals.map(wholeNumber);
    if (!(first <= last) || extra.length > 0) {
      throw new Error('Give a seed, or the first and the last.');
    }
    return { ...values, first, last, before: values.before && wholeNumber(values.before) };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new Error(`"${text}" is not a whole number.`);
  return Number(text);
}
