// The results as Markdown, laid out as Prettier would, for docs/measurements.md.
import { targets } from './targets.mjs';

const rounded = (value) => (value === undefined ? '' : Math.round(value));

/** No lines at all if there are no rows. */
function table(header, rows) {
  if (rows.length === 0) return [];
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = cells.map(line);
  return ['', head, line(widths.map((width) => '-'.repeat(width))), ...body];
}

const presentOnes = (results) => results.filter(({ release }) => !release);

export function timesTable(results) {
  return table(
    ['Command', 'Rounds', 'Median ms', "Git's own ms", 'Git processes', 'Node MB'],
    presentOnes(results).map(({ name, rounds, whole, git, processes, megabytes }) => [
      name,
      ...[rounds, whole, git, processes, megabytes].map(rounded),
    ]),
  );
}

/** Most of a hook's time is Node's start, which differs from one machine to the next. */
export function overheadTable(results) {
  const ms = (name) => results.find((result) => result.name === name)?.whole;
  const nodeStart = ms('empty Node hook') - ms('no hook');
  const everyday = presentOnes(results).filter(({ name }) => /^(ordinary|branch) /.test(name));
  return table(
    ['Hook', 'Adds ms', "Node's own start", 'The rest'],
    (Number.isNaN(nodeStart) ? [] : everyday).map(({ name, whole, git }) => {
      const [added, start] = [whole - git, nodeStart].map(rounded);
      return [name, added, start, added - start];
    }),
  );
}

export function targetsTable(results) {
  return table(
    ['Target', 'Measured', 'At most', 'Result'],
    targets(results).map(([what, value, most]) => [
      what,
      ...[value, most].map((number) => Number(number.toFixed(Math.abs(number) < 10 ? 2 : 0))),
      value <= most ? 'met' : 'missed',
    ]),
  );
}

export function releasesTable(results, releases) {
  const rows = presentOnes(results).flatMap(({ name, whole }) => {
    const earlier = releases.map((id) =>
      results.find((result) => result.name === name && result.release === id),
    );
    const cells = earlier.flatMap((result) =>
      result ? [rounded(result.whole), (whole / result.whole).toFixed(2)] : ['', ''],
    );
    return earlier.some(Boolean) ? [[name, rounded(whole), ...cells]] : [];
  });
  return table(
    ['Command', 'Now ms', ...releases.flatMap((id) => [`${id} ms`, 'Now ÷ that'])],
    rows,
  );
}

export function timelineTable(name, spans) {
  return table(
    [name, 'From ms', 'To ms'],
    spans.map(({ name, start, end }) => [name, start.toFixed(1), end.toFixed(1)]),
  );
}
