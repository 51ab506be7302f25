import { restoreOutput } from '../../report/restore';
import { restore } from '../../restore/restore';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { print } from '../print';

export async function run(args: Arguments, operands: readonly string[]): Promise<ExitCode> {
  const [revision = '', branch] = operands;
  const session = await openFetchedSession(args, operands.slice(1));
  const restoration = await restore(session, revision, branch);
  print(args, restoreOutput(restoration, session.repo.root));
  return restoration.result === 'conflicts' ? EXIT.failed : EXIT.passed;
}
