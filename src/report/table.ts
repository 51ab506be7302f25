import { wrap } from './fit';
import type { Style } from './style';
import { padTo, truncate, widthOf } from './width';

/** A name in plain text, between two parts that may have colour. Every start has the same width. */
export interface Row {
  start: string;
  name: string;
  end: string;
}

const GAP = 4;
const LEAST_ROOM = 12;

/** Lines up the ends. On a terminal the names give way; where too little of them would be left, the end gets a line of its own. */
export function tableLines(rows: readonly Row[], style: Style): string[] {
  const { width = Infinity } = style;
  const withEnds = rows.filter(({ end }) => end !== '');
  const widest = (part: keyof Row): number =>
    withEnds.reduce((most, row) => Math.max(most, widthOf(row[part])), 0);
  const room = Math.max(width - widthOf(rows[0]?.start ?? ''), 2);
  const roomWithEnd = room - GAP - widest('end');
  const column = Math.min(widest('name'), roomWithEnd);
  const fits = column >= Math.min(widest('name'), LEAST_ROOM);
  return rows.flatMap(({ start, name, end }) => {
    if (end !== '' && fits) return [start + padTo(truncate(name, column), column + GAP) + end];
    return [
      start + truncate(name, room),
      ...(end === '' ? [] : wrap(style, `      ${end}`, '      ')),
    ];
  });
}

/** Sets lines apart from those above, if there are any. */
export function paragraph(lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', ...lines] : [];
}
