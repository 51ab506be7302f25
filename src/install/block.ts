import { UserError } from '../support/errors';

// In a file that is someone else's, only the lines between these marks are ours.
const BEGIN = '# >>> gitpeek-check >>>';
const END = '# <<< gitpeek-check <<<';
/** Tells `uninstall` to delete the file, unless the user has added to it. */
const MADE_THE_FILE = ' (made this file)';

const BLOCK = new RegExp(`^${BEGIN}.*\\r?\\n[^]*?^${END}.*\\r?\\n?`, 'm');

/** Husky 8's second line runs the file again, so the block has to come after that too. */
export const IN_SCRIPT: Placement = {
  header: '#!/bin/sh\n',
  after: /^(#!.*\r?\n)?(\s*\. .*husky\.sh.*\r?\n)?/,
};

export function hasBlock(text: string | undefined): boolean {
  return text?.includes(BEGIN) ?? false;
}

export function block(lines: readonly string[]): string {
  return [BEGIN, ...lines, END, ''].join('\n');
}

export function blockIn(text: string): string {
  return BLOCK.exec(text)?.[0] ?? '';
}

/** What lies between the marks of a block. */
export function linesOf(whole: string): string[] {
  return whole.trimEnd().split('\n').slice(1, -1);
}

export function withLinesAdded(whole: string, lines: readonly string[]): string {
  return whole.replace(END, () => [...lines, END].join('\n'));
}

/** Whether the file was made for the block. */
export function isOurFile(text: string): boolean {
  return blockIn(text).includes(END + MADE_THE_FILE);
}

export interface Placement {
  /** Matches what has to stay in front of the block. */
  after?: RegExp;
  /** What a new file starts with. */
  header?: string;
}

/** Puts the block at the top of a text, in place of any earlier one. With no text, starts a file. */
export function withBlock(
  name: string,
  text: string | undefined,
  newBlock: string,
  { after, header = '' }: Placement = {},
): string {
  const old = text === undefined ? undefined : checkedBlock(name, text);
  const rest = text?.replace(old ?? '', '') ?? header;
  const isOurs = text === undefined || isOurFile(text);
  const offset = after?.exec(rest)?.[0].length ?? 0;
  return (
    rest.slice(0, offset) +
    (isOurs ? newBlock.replace(END, END + MADE_THE_FILE) : newBlock) +
    rest.slice(offset)
  );
}

/** The text as it was before the block; undefined if there was no file. */
export function withoutBlock(name: string, text: string): string | undefined {
  const old = checkedBlock(name, text);
  if (old === undefined) return text;
  const rest = text.replace(old, '');
  return isOurFile(text) && /^(#!\/bin\/sh\r?\n)?$/.test(rest) ? undefined : rest;
}

function checkedBlock(name: string, text: string): string | undefined {
  const found = BLOCK.exec(text)?.[0];
  const marks = text.split(BEGIN).length + text.split(END).length - 2;
  if (marks === (found === undefined ? 0 : 2)) return found;
  throw new UserError(
    `the gitpeek-check block in ${name} has lost a mark or has one too many; nothing was changed`,
    [`Delete everything from "${BEGIN}" to "${END}", then try again.`],
  );
}
