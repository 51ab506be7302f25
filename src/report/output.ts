import type { Commit } from '../git/history/commits';
import { json, markdownCode } from './safe';
import { styleFor, type Style } from './style';

export const FORMATS = ['text', 'json', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

/** Something to show, in every format. Text and Markdown are lines that are already safe. */
export interface Output {
  text(style: Style): string[];
  json(): Record<string, unknown>;
  /** Without one, Markdown is the text in a code block. */
  markdown?(): string[];
}

export function render(output: Output, format: Format, style: Style): string {
  return linesOf(output, format, style)
    .map((line) => `${line}\n`)
    .join('');
}

function linesOf(output: Output, format: Format, style: Style): string[] {
  if (format === 'json') return [json({ version: 1, ...output.json() })];
  if (format === 'text') return output.text(style);
  return output.markdown?.() ?? markdownCode(output.text(styleFor(undefined, 'never')));
}

export function commitJson({ sha, subject, author, email, date }: Commit): Record<string, string> {
  return { sha, subject, author, email, date };
}
