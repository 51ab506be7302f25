import { examineClone } from '../../doctor/examine';
import { doctorOutput } from '../../doctor/output';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { print } from '../print';

export async function run(args: Arguments): Promise<ExitCode> {
  const { root, diagnoses } = await examineClone(args.value('config'));
  const ok = diagnoses.every(
    ({ level }) => level !== 'error' && !(level === 'warn' && args.has('strict')),
  );
  print(args, doctorOutput(ok, diagnoses, root));
  return ok ? EXIT.passed : EXIT.failed;
}
