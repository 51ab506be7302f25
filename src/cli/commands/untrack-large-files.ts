import { untrackedOutput } from '../../report/untracked';
import { untrackLargeFiles } from '../../untrack/large-files';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { print } from '../print';

export async function run(args: Arguments, refspecs: readonly string[]): Promise<ExitCode> {
  const session = await openFetchedSession(args, refspecs);
  print(args, untrackedOutput(await untrackLargeFiles(session, refspecs, args.value('remote'))));
  return EXIT.passed;
}
