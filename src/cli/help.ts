import { CHECKS } from '../checks/registry';
import { wrap } from '../report/fit';
import type { Command } from './command';
import { COMMANDS } from './commands';
import { COMMON_FLAGS, type Flags } from './flags';

const PAGE = { width: 80 };
/** A longer name has its help on the next line. */
const LONGEST_NAME = 22;

export function generalHelp(): string[] {
  const commands = Object.entries(COMMANDS).map(
    ([name, command]) => [usage(name, command), command.summary] as const,
  );
  return [
    ...wrap(
      PAGE,
      'Shows what a push or merge would really do, and stops a push that would destroy work you never had.',
      '',
    ),
    '',
    'Usage: gitpeek-check [<command>] [<options>]',
    ...section('Commands', commands),
    ...section('Options', flagRows(COMMON_FLAGS)),
    ...section(
      'Checks',
      CHECKS.map(({ id, summary }) => [id, summary]),
    ),
    '',
    'Exit codes: 0 passed, 1 a finding at level error, 2 could not run.',
    'GITPEEK_SKIP=<check>,<check> skips checks for one command.',
  ];
}

export function commandHelp(name: string, command: Command): string[] {
  return [
    ...wrap(PAGE, `${command.summary}.`, ''),
    '',
    `Usage: gitpeek-check ${usage(name, command)} [<options>]`,
    ...(command.flags ? section('Options', flagRows(command.flags)) : []),
    ...section('Common options', flagRows(COMMON_FLAGS)),
  ];
}

function usage(name: string, { operands }: Command): string {
  return operands ? `${name} ${operands.usage}` : name;
}

function flagRows(flags: Flags): [string, string][] {
  return Object.entries(flags).map(([name, { short, value, optional, help }]) => {
    const operand = value === undefined ? '' : optional ? `[=<${value}>]` : ` <${value}>`;
    return [`${short ? `-${short}, ` : ''}--${name}${operand}`, help];
  });
}

function section(title: string, rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([{ length }]) => (length > LONGEST_NAME ? 0 : length)));
  const indent = ' '.repeat(width + 4);
  const lines = rows.flatMap(([name, help]) =>
    name.length > width
      ? [`  ${name}`, ...wrap(PAGE, indent + help, indent)]
      : wrap(PAGE, `  ${name.padEnd(width)}  ${help}`, indent),
  );
  return ['', `${title}:`, ...lines];
}
