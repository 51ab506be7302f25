import { idsOf } from '../git/history/graph';
import { type Finding, type Report } from '../model/finding';
import { type Hint } from '../model/hint';
import { ago } from '../support/duration';
import { shortId } from '../support/words';
import { commitsToShow, hintCommand, hintLabel, notesOf, type ShownCommit } from './finding';
import { wrap } from './fit';
import { inert } from './safe';
import type { Colors, Style } from './style';
import { padTo, truncate, widthOf } from './width';

const MARKS = {
  info: { symbol: 'ℹ', color: 'cyan' },
  warn: { symbol: '⚠', color: 'yellow' },
  error: { symbol: '✖', color: 'red' },
  ok: { symbol: '✔', color: 'green' },
} as const;

const LONGEST_SUBJECT = 72;
const LEASE = 'force-push-lease';

export function mark(kind: keyof typeof MARKS, colors: Colors): string {
  const { symbol, color } = MARKS[kind];
  return colors[color](symbol);
}

export function reportText(report: Report, style: Style): string[] {
  const { colors } = style;
  const notes = noteLines(notesOf(report), colors).flatMap((line) => wrap(style, line));
  const findings = withoutEchoes(report);
  const lines = [...notes, ...findings.flatMap((finding) => findingLines(finding, report, style))];
  // A hook with nothing to say says nothing. Someone who asked gets an answer.
  const wasAsked = report.event === 'manual' || report.event === 'ci';
  return lines.length === 0 && wasAsked ? [`${mark('ok', colors)} Nothing to report.`] : lines;
}

/** Says each cause once, and each command once: under the last finding that has it. */
function withoutEchoes({ findings, event, root }: Report): Finding[] {
  const isCovered = ({ check, ref }: Finding, index: number): boolean =>
    findings
      .slice(index + 1)
      .some((later) => later.covers?.includes(check) && (ref ?? later.ref) === later.ref);
  // Whoever runs the checks by hand wants to hear from each.
  const kept =
    event === 'pre-push'
      ? findings.filter((finding, index) => !isCovered(finding, index))
      : findings;
  const last = new Map(
    kept.flatMap((finding) => finding.hints.map((hint) => [hintCommand(hint, root), finding])),
  );
  return kept.map((finding) => ({
    ...finding,
    hints: finding.hints.filter((hint) => last.get(hintCommand(hint, root)) === finding),
  }));
}

export function noteLines(notes: readonly string[], colors: Colors): string[] {
  return notes.map((note) => `${colors.dim('·')} ${inert(note)}`);
}

function findingLines(finding: Finding, { root, findings }: Report, style: Style): string[] {
  const { colors } = style;
  const { level, message, check, hints, covers } = finding;
  const { shown, more } = commitsToShow(finding);
  // What is at stake is listed once, where it is said to be.
  const atStake = idsOf(
    findings.flatMap((other) => (other.check === LEASE && check !== LEASE ? other.commits : [])),
  );
  // The commonest refusal is brief. Its message has the count.
  const isBrief = covers?.includes('commits-to-push');
  const listed = isBrief ? shown.slice(0, 1) : shown.filter(({ sha }) => !atStake.has(sha));
  const headline = level === 'error' ? colors.bold(inert(message)) : inert(message);
  return [
    ...wrap(style, `${mark(level, colors)} ${headline}  ${colors.dim(`[${check}]`)}`),
    ...commitLines(listed, style),
    ...(more > 0 && listed.length > 0 && !isBrief ? [colors.dim(`    … and ${more} more`)] : []),
    ...hintLines(hints, root, style),
  ];
}

export function commitLines(
  commits: readonly ShownCommit[],
  { colors, width = Infinity }: Style,
): string[] {
  const rows = commits.map(({ sha, status, subject, author, date }) => ({
    id: `    ${colors.yellow(shortId(sha))}  `,
    subject: (status ? `${status}: ` : '') + truncate(inert(subject), LONGEST_SUBJECT),
    byline: `   ${truncate(inert(author), LONGEST_SUBJECT)}, ${ago(Date.parse(date))}`,
  }));
  const widest = (part: keyof (typeof rows)[number]): number =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[part])), 0);
  const room = width - widest('id');
  const column = Math.min(widest('subject'), Math.max(room - widest('byline'), room >> 1, 1));
  return rows.map(
    ({ id, subject, byline }) =>
      id +
      padTo(truncate(subject, column), column) +
      colors.dim(truncate(byline, Math.max(room - column, 1))),
  );
}

/** A command ends its line, and is never broken, so that it can be copied whole. */
export function hintLines(
  hints: readonly Hint[],
  root: string | undefined,
  style: Style,
): string[] {
  const { colors, width = Infinity } = style;
  const column = Math.max(...hints.map((hint) => hintLabel(hint).length));
  const rows = hints.map((hint) => ({
    label: `  ${hintLabel(hint)}`,
    command: colors.bold(hintCommand(hint, root)),
  }));
  const lines = rows.map(({ label, command }) => `${label.padEnd(column + 2)}  ${command}`);
  if (width === Infinity || lines.every((line) => widthOf(line) <= width)) return lines;
  return rows.flatMap(({ label, command }) => [...wrap(style, label), `    ${command}`]);
}
