import { FORMATS, render, type Format, type Output } from '../report/output';
import { inert } from '../report/safe';
import { styleFor, type ColorChoice } from '../report/style';
import { messageOf, UserError } from '../support/errors';
import type { Arguments } from './arguments';
import { terminalOf, write, type StreamName } from './streams';

export function outputChoices(args: Arguments): { format: Format; color: ColorChoice } {
  const format = args.choice('format', FORMATS) ?? (args.has('json') ? 'json' : 'text');
  if (args.has('json') && format !== 'json') {
    throw new UserError(`--json and --format ${format} cannot be used together`);
  }
  const color =
    args.choice('color', ['auto', 'always', 'never']) ?? (args.has('color') ? 'always' : 'auto');
  return { format, color: args.has('no-color') ? 'never' : color };
}

/** Text may go to stderr, as a hook's must. The other formats always have stdout to themselves. */
export function print(args: Arguments, output: Output, textStream: StreamName = 'stdout'): void {
  const { format, color } = outputChoices(args);
  const stream = format === 'text' ? textStream : 'stdout';
  write(stream, render(output, format, styleFor(terminalOf(stream), color)));
}

export function printError(error: unknown): void {
  const details = error instanceof UserError ? error.details : [];
  const lines = [`gitpeek-check: ${messageOf(error)}`, ...details.map((detail) => `  ${detail}`)];
  write('stderr', `${lines.map(inert).join('\n')}\n`);
}
