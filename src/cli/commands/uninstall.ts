import { planGlobalUninstall } from '../../install/global';
import { planUninstall } from '../../install/uninstall';
import { openWorkTree } from '../../install/work-tree';
import type { Arguments } from '../arguments';
import { carryOut } from '../carry-out';
import type { ExitCode } from '../command';

export async function run(args: Arguments): Promise<ExitCode> {
  if (args.oneOf('global', 'shared-hooks') === 'global') {
    const closing = 'Repositories with hooks of their own stay guarded.';
    return carryOut(args, await planGlobalUninstall(), closing);
  }
  const plan = await planUninstall(await openWorkTree(), args.has('shared-hooks'));
  return carryOut(args, plan, 'The policy file and the rescue points are kept.');
}
