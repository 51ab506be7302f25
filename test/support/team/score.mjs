import { KINDS } from './oracle.mjs';

/** Sums the seeds that were played. Each fault is a place in a history, and what went wrong there. */
export function score(seeds) {
  const pushes = seeds.flatMap((seed) => seed.pushes);
  const hints = pushes.filter((push) => push.refused);
  return {
    seeds: seeds.length,
    pushes: pushes.length,
    kinds: Object.fromEntries(
      Object.keys(KINDS).map((kind) => [kind, count(pushes.filter((push) => push.kind === kind))]),
    ),
    hints: {
      pasted: hints.length,
      withFiles: hints.filter((push) => push.hadFiles).length,
      stopped: hints.filter((push) => push.stoppedForFiles).length,
      wrong: hints.filter(({ hintFaults }) => hintFaults.length > 0).length,
    },
    faults: seeds.flatMap(faultsOfSeed),
  };
}

function count(pushes) {
  return {
    pushes: pushes.length,
    refused: pushes.filter((push) => push.refused).length,
    wrong: pushes.filter(isWrong).length,
  };
}

const isWrong = ({ kind, refused }) => KINDS[kind].must === (refused ? 'pass' : 'refuse');

function faultsOfSeed({ pushes, crash }) {
  const faults = pushes.flatMap((push) => {
    const { place, kind, refused, output, hintFaults = [] } = push;
    const verdict = `${refused ? 'refused' : 'MISSED'}: the push is ${kind}`;
    const problems = [
      ...(isWrong(push) ? [verdict] : []),
      ...hintFaults.map((it) => `hint: ${it}`),
    ];
    return problems.length > 0 ? [{ place, problems, output }] : [];
  });
  return crash ? [...faults, { ...crash, problems: ['the history could not go on'] }] : faults;
}

/** The table of docs/measurements.md, and a line for each fault. */
export function formatScore({ seeds, pushes, kinds, hints, faults }) {
  const rows = Object.entries(kinds).map(([kind, counts]) => {
    const { label, must } = KINDS[kind];
    const wrong = { refuse: `${counts.wrong} missed`, pass: `${counts.wrong} refused` }[must];
    return [label, counts.pushes, counts.refused, wrong ?? 'not scored'];
  });
  return [
    ...formatTable(['The push, by the oracle', 'Pushes', 'Refused', 'Wrong'], rows),
    '',
    `Seeds: ${seeds}. Pushes: ${pushes}, and one more after each hint.`,
    `${hints.wrong} of ${hints.pasted} hints went wrong.`,
    `${hints.withFiles} met uncommitted files, and ${hints.stopped} stopped until those were gone.`,
    ...faults.map(formatFault),
  ].join('\n');
}

export const formatFault = ({ place, problems }) => `${place}: ${problems.join('; ')}`;

function formatTable(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => String(row[column]).length)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`,
  );
}
