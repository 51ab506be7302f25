import { type Finding, type Report } from '../model/finding';
import { type Hint } from '../model/hint';
import { ago } from '../support/duration';
import { shortId } from '../support/words';
import { commitsToShow, hintCommand, hintLabel, notesOf, type ShownCommit } from './finding';
import { inert } from './safe';
import type { Colors, Style } from './style';

const MARKS = {
  info: { symbol: 'ℹ', color: 'cyan' },
  warn: { symbol: '⚠', color: 'yellow' },
  error: { symbol: '✖', color: 'red' },
  ok: { symbol: '✔', color: 'green' },
} as const;

const LONGEST_SUBJECT = 72;

export function mark(kind: keyof typeof MARKS, colors: Colors): string {
  const { symbol, color } = MARKS[kind];
  return colors[color](symbol);
}

export function reportText(report: Report, style: Style): string[] {
  const { colors } = style;
  const notes = noteLines(notesOf(report), colors);
  const lines = [
    ...notes,
    ...report.findings.flatMap((finding) => findingLines(finding, report.root, style)),
  ];
  // A hook with nothing to say says nothing. Someone who asked gets an answer.
  const wasAsked = report.event === 'manual' || report.event === 'ci';
  return lines.length === 0 && wasAsked ? [`${mark('ok', colors)} Nothing to report.`] : lines;
}

export function noteLines(notes: readonly string[], colors: Colors): string[] {
  return notes.map((note) => `${colors.dim('·')} ${inert(note)}`);
}

function findingLines(finding: Finding, root: string | undefined, style: Style): string[] {
  const { colors } = style;
  const { level, message, check, hints } = finding;
  const { shown, more } = commitsToShow(finding);
  const headline = level === 'error' ? colors.bold(inert(message)) : inert(message);
  return [
    `${mark(level, colors)} ${headline}  ${colors.dim(`[${check}]`)}`,
    ...commitLines(shown, colors),
    ...(more > 0 && shown.length > 0 ? [colors.dim(`    … and ${more} more`)] : []),
    ...hintLines(hints, root, style),
  ];
}

export function commitLines(commits: readonly ShownCommit[], colors: Colors): string[] {
  const subjects = commits.map(
    ({ subject, status }) =>
      (status ? `${status}: ` : '') + shorten(inert(subject), LONGEST_SUBJECT),
  );
  const width = subjects.reduce((most, { length }) => Math.max(most, length), 0);
  return commits.map(({ sha, author, date }, index) => {
    const byline = colors.dim(
      `${shorten(inert(author), LONGEST_SUBJECT)}, ${ago(Date.parse(date))}`,
    );
    return `    ${colors.yellow(shortId(sha))}  ${(subjects[index] ?? '').padEnd(width)}   ${byline}`;
  });
}

/** The command ends the line, so that it can be copied whole. */
export function hintLines(
  hints: readonly Hint[],
  root: string | undefined,
  { colors }: Style,
): string[] {
  const width = Math.max(...hints.map((hint) => hintLabel(hint).length));
  return hints.map(
    (hint) => `  ${hintLabel(hint).padEnd(width)}  ${colors.bold(hintCommand(hint, root))}`,
  );
}

function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
