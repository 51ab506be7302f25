import { Arguments } from './arguments';
import { EXIT, type Invocation } from './command';
import { run as runHook } from './commands/hook';
import { printError } from './print';

/** What the bin calls. */
export function start(argv: readonly string[]): void {
  // If the process ever ran out of work without a verdict, that must not look like a pass.
  process.exitCode = EXIT.couldNotRun;
  carryOut(argv).catch(printError);
}

async function carryOut(argv: readonly string[]): Promise<void> {
  const invocation = asInstalledHook(argv) ?? (await import('./main')).invocationOf(argv);
  // A failing post-checkout hook makes `git switch` itself fail.
  const mustSucceed = invocation.operands.slice(0, 2).join(' ') === 'hook post-checkout';
  if (mustSucceed) process.exitCode = EXIT.passed;
  const exitCode = await invocation.run();
  if (!mustSucceed) process.exitCode = exitCode;
}

/** The installed hooks pass no flags, so they need neither a parser nor the table of commands. */
function asInstalledHook(argv: readonly string[]): Invocation | undefined {
  const args = Arguments.withoutFlags(argv);
  const [command, ...operands] = args?.operands ?? [];
  if (!args || command !== 'hook' || operands.length === 0) return undefined;
  return { operands: args.operands, run: () => runHook(args, operands) };
}
