import { drop } from '../../drop/drop';
import { openRepository } from '../../git/repository';
import { dropOutput } from '../../report/drop';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { print } from '../print';

export async function run(args: Arguments, revisions: readonly string[]): Promise<ExitCode> {
  print(args, dropOutput(await drop(await openRepository(), revisions, args.value('branch'))));
  return EXIT.passed;
}
