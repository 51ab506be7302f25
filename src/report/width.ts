// eslint-disable-next-line no-control-regex
const COLORS = /\x1b\[[\d;]*m/g;
/** ASCII, and the marks of the reports. */
const ALL_NARROW = /^[ -~\u2139\u26a0\u2716\u2714\u00b7\u2026\u2192]*$/;

/** The columns that a text takes on a terminal. */
export function widthOf(text: string): number {
  const plain = text.replace(COLORS, '');
  if (ALL_NARROW.test(plain)) return plain.length;
  // Its Unicode tables take longer to load than all else that a hook prints.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('string-width') as typeof import('string-width')).default(plain);
}

export function padTo(text: string, columns: number): string {
  return text + ' '.repeat(Math.max(0, columns - widthOf(text)));
}

export function truncate(text: string, columns: number): string {
  if (widthOf(text) <= columns) return text;
  if (ALL_NARROW.test(text)) return `${text.slice(0, columns - 1)}…`;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (widthOf(kept + segment) >= columns) break;
    kept += segment;
  }
  return `${kept}…`;
}
