import type { Style } from './style';
import { truncate, widthOf } from './width';

const LEAST_ROOM = 12;

/** A line of three parts. To fit a terminal the middle, which is plain text, gives way; then the end. */
export function fit({ width }: Style, start: string, middle: string, end = ''): string {
  if (width === undefined) return start + middle + end;
  const room = width - widthOf(start);
  const roomWithEnd = room - widthOf(end);
  if (roomWithEnd >= Math.min(2 * LEAST_ROOM, widthOf(middle))) {
    return start + truncate(middle, roomWithEnd) + end;
  }
  return start + truncate(middle, room > 0 ? room : LEAST_ROOM);
}

/** Prose is broken between words instead, as none of it may be lost. A `command` stays whole. */
export function wrap({ width }: Pick<Style, 'width'>, text: string, indent = '  '): string[] {
  if (width === undefined || widthOf(text) <= width) return [text];
  const lines: string[] = [];
  for (const word of text.match(/ *(`[^`]{1,60}`|[^ ])+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last + word) <= width) lines[lines.length - 1] = last + word;
    else lines.push(last === undefined ? word : indent + word.trimStart());
  }
  return lines;
}
