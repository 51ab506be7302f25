import { parseArgs } from 'node:util';
import { CASES } from './cases.mjs';

const USAGE = `Usage: npm run bench -- [<rounds>] [--only <regex>]... [--against <ref>]... [--profile]

  <rounds>    How often to time each case (15). Slow cases stop sooner.
  --only      Choose cases by name.
  --against   Also time the package as that commit has it, in the same rounds.
  --profile   Add a timeline of each run: when Node was ready, and when each Git ran.

Cases:
${CASES.map(({ name }) => `  ${name}`).join('\n')}`;

function parse() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      against: { type: 'string', multiple: true, default: [] },
      only: { type: 'string', multiple: true, default: [''] },
      profile: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  const [rounds = '15', ...rest] = positionals;
  if (!/^[1-9]\d*$/.test(rounds) || rest.length > 0) {
    throw new Error(`"${positionals.join(' ')}" is not a number of rounds`);
  }
  const named = values.only.flatMap((pattern) => {
    const found = CASES.filter(({ name }) => new RegExp(pattern).test(name));
    if (found.length === 0) throw new Error(`no case is named like "${pattern}"`);
    return found;
  });
  const cases = CASES.filter((each) => named.includes(each));
  return { ...values, cases, rounds: Number(rounds) };
}

/** Ends the process after --help or a mistake. */
export function readOptions() {
  try {
    const options = parse();
    if (!options.help) return options;
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
