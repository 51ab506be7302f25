import { statSync } from 'node:fs';
import { version } from '../../package.json';
import { forgetInheritedRepository } from '../git/repository';
import { UserError } from '../support/errors';
import { didYouMean } from '../support/words';
import { Arguments } from './arguments';
import { EXIT, type Command, type ExitCode, type Invocation } from './command';
import { COMMANDS } from './commands';
import { COMMON_FLAGS, type Flags } from './flags';
import { commandHelp, generalHelp } from './help';
import { outputChoices } from './print';
import { write } from './streams';

const ALL_FLAGS = Object.values(COMMANDS).reduce<Flags>(
  (all, { flags }) => ({ ...all, ...flags }),
  COMMON_FLAGS,
);

export function invocationOf(argv: readonly string[]): Invocation {
  // Flags may come before the command, and any command's flag may take the next word as its value.
  const { operands } = Arguments.parse(argv, ALL_FLAGS);
  const [typed] = operands;
  if (typed !== 'help') return { operands, run: () => runCommand(typed, argv) };
  return invocationOf([...argv.filter((word) => word !== 'help'), '--help']);
}

async function runCommand(typed: string | undefined, argv: readonly string[]): Promise<ExitCode> {
  const name = typed ?? 'check';
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    const nearest = didYouMean(name, Object.keys(COMMANDS));
    throw new UserError(`unknown command "${name}".${nearest}`, ['See gitpeek-check --help.']);
  }

  const args = Arguments.parse(argv, { ...COMMON_FLAGS, ...command.flags }).validate();
  if (args.has('version') || args.has('help')) {
    const help = typed === undefined ? generalHelp() : commandHelp(name, command);
    write('stdout', `${args.has('version') ? version : help.join('\n')}\n`);
    return EXIT.passed;
  }

  const operands = args.operands.slice(1);
  checkOperands(name, command, operands);
  // Before the command runs, so that a mistyped format stops it from changing anything.
  outputChoices(args);
  await changeDirectory(args.value('directory'));
  return (await command.load()).run(args, operands);
}

function checkOperands(name: string, command: Command, operands: readonly string[]): void {
  const { usage = '', least = 0, most = usage ? Infinity : 0 } = command.operands ?? {};
  const details = [`Usage: gitpeek-check ${name} ${usage}`.trimEnd()];
  if (operands.length < least) throw new UserError(`${name} needs ${usage}`, details);
  if (operands.length > most) {
    throw new UserError(`unexpected argument "${operands[most] ?? ''}"`, details);
  }
}

async function changeDirectory(directory: string | undefined): Promise<void> {
  if (directory === undefined) return;
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`cannot change to ${directory}: no such directory`);
  }
  await forgetInheritedRepository();
  process.chdir(directory);
}
