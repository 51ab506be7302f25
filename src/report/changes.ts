import type { FileChange } from '../git/changes/raw-diff';
import type { Commit } from '../git/history/commits';
import { ago } from '../support/duration';
import { shortId } from '../support/words';
import type { Diffs } from '../views/diffs';
import { fit, wrap } from './fit';
import { inert, inertLine } from './safe';
import type { Colors, Style } from './style';
import { mark, noteLines } from './text';

/** The top of a view. What puts the answer in doubt comes before the answer. */
export function headLines(
  warnings: readonly string[],
  headline: string,
  notes: readonly string[],
  style: Style,
): string[] {
  const { colors } = style;
  return [
    ...warnings.map((warning) => `${mark('warn', colors)} ${inert(warning)}`),
    headline,
    ...noteLines(notes, colors),
  ].flatMap((line) => wrap(style, line));
}

export function commitLine(
  { sha, subject, author, date }: Commit,
  style: Style,
  indent = '',
  tag = '',
): string {
  const { colors } = style;
  const byline = colors.dim(`   ${inert(author)}, ${ago(Date.parse(date))}`);
  return fit(style, `${indent}${colors.yellow(shortId(sha))}  ${tag}`, inert(subject), byline);
}

export function fileLine({ status, path, from }: FileChange, style: Style): string {
  const { green, red, cyan } = style.colors;
  const paint = status === 'A' ? green : status === 'D' ? red : cyan;
  return fit(
    style,
    `    ${paint(status)}  `,
    inert(from === undefined ? path : `${from} → ${path}`),
  );
}

/** Patch lines are never cut: they are content, and the pager wraps them. */
export function diffLines({ stat = [], patch = [] }: Diffs, style: Style): string[] {
  const { colors } = style;
  return [
    ...stat.map((line) => fit(style, '   ', inert(line))),
    ...(patch.length > 0 ? [''] : []),
    ...patch.map((line) => patchColor(line, colors)(inertLine(line))),
  ];
}

function patchColor(line: string, colors: Colors): (text: string) => string {
  if (/^(diff |index |--- |\+\+\+ )/.test(line)) return colors.bold;
  if (line.startsWith('@@')) return colors.cyan;
  if (line.startsWith('+')) return colors.green;
  return line.startsWith('-') ? colors.red : String;
}

export function fileJson({ status, path, from }: FileChange): Record<string, unknown> {
  return { status, path, from };
}

export function diffsJson({ stat, patch }: Diffs): Record<string, unknown> {
  const text = (lines: string[] | undefined): string | undefined =>
    lines?.map((line) => `${line}\n`).join('');
  return { stat: text(stat), patch: text(patch) };
}
