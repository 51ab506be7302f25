import { CHECKS } from '../../checks/registry';
import { openRepository } from '../../git/repository';
import { loadPolicy } from '../../policy/load';
import { policyOutput } from '../../report/policy';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { print } from '../print';

export async function run(args: Arguments, [branch]: readonly string[]): Promise<ExitCode> {
  const { root } = await openRepository();
  print(args, policyOutput(await loadPolicy(CHECKS, root, args.value('config')), branch));
  return EXIT.passed;
}
