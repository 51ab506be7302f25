import { statSync } from 'node:fs';
import { version } from '../../package.json';
import { forgetInheritedRepository } from '../git/repository';
import { UserError } from '../support/errors';
import { didYouMean } from '../support/words';
import { Arguments } from './arguments';
import { EXIT, type Command, type ExitCode } from './command';
import { COMMANDS } from './commands';
import { COMMON_FLAGS, type Flags } from './flags';
import { outputChoices, printError, write } from './print';

const ALL_FLAGS = Object.values(COMMANDS).reduce<Flags>(
  (all, { flags }) => ({ ...all, ...flags }),
  COMMON_FLAGS,
);

async function main(argv: readonly string[]): Promise<ExitCode> {
  // Flags may come before the command, and any command's flag may take the next word as its value.
  const [typed] = new Arguments(argv, ALL_FLAGS).operands;
  if (typed === 'help') return main([...argv.filter((word) => word !== 'help'), '--help']);
  const name = typed ?? 'check';
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    const nearest = didYouMean(name, Object.keys(COMMANDS));
    throw new UserError(`unknown command "${name}".${nearest}`, ['See gitpeek-check --help.']);
  }

  const args = new Arguments(argv, { ...COMMON_FLAGS, ...command.flags }).validate();
  if (args.has('version') || args.has('help')) {
    const { commandHelp, generalHelp } = await import('./help');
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

/** What the bin calls. */
export function start(argv: readonly string[]): void {
  // A failing post-checkout hook makes `git switch` itself fail.
  const mustSucceed =
    new Arguments(argv, ALL_FLAGS).operands.slice(0, 2).join(' ') === 'hook post-checkout';
  // If the process ever ran out of work without a verdict, that must not look like a pass.
  process.exitCode = mustSucceed ? EXIT.passed : EXIT.couldNotRun;
  main(argv).then((exitCode) => {
    if (!mustSucceed) process.exitCode = exitCode;
  }, printError);
}
