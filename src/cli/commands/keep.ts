import { keep } from '../../keep/keep';
import { undoKeep } from '../../keep/undo';
import { keepOutput, undoOutput } from '../../report/keep';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { print } from '../print';

export async function run(args: Arguments, operands: readonly string[]): Promise<ExitCode> {
  for (const flag of ['remote', 'from']) args.oneOf('undo', flag);
  const session = await openFetchedSession(args, operands);
  const request = { branch: operands[0], dryRun: args.has('dry-run') };
  if (args.has('undo')) {
    print(args, undoOutput(await undoKeep(session, request)));
    return EXIT.passed;
  }

  const outcome = await keep(session, {
    ...request,
    remote: args.value('remote'),
    from: args.value('from'),
  }).finally(session.network.options.progress?.finish);
  print(args, keepOutput(outcome, session.repo.root));
  return outcome.conflicts.length > 0 && !outcome.dryRun ? EXIT.failed : EXIT.passed;
}
