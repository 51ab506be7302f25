import { planGlobalInit } from '../../install/global';
import { planInit } from '../../install/init';
import { openWorkTree } from '../../install/work-tree';
import { shellCommand } from '../../report/safe';
import { selfCommand } from '../../support/self';
import type { Arguments } from '../arguments';
import { carryOut } from '../carry-out';
import type { ExitCode } from '../command';

export async function run(args: Arguments): Promise<ExitCode> {
  if (args.has('global')) {
    for (const other of ['native', 'shared-hooks']) args.oneOf('global', other);
    const closing = `To prove that the hooks run, in any repository: ${doctorCommand(undefined)}`;
    return carryOut(args, await planGlobalInit(), closing);
  }
  const repo = await openWorkTree();
  const plan = await planInit(repo, {
    native: args.has('native'),
    sharedHooks: args.has('shared-hooks'),
  });
  return carryOut(
    args,
    plan,
    `Commit what \`git status\` shows. To prove that the hooks run: ${doctorCommand(repo.root)}`,
  );
}

function doctorCommand(root: string | undefined): string {
  return `\`${shellCommand([[...selfCommand(root), 'doctor']])}\``;
}
