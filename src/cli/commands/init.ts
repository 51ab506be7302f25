import { openRepository } from '../../git/repository';
import { planInit } from '../../install/init';
import { requireWorkTree } from '../../install/plan';
import { shellCommand } from '../../report/safe';
import { selfCommand } from '../../support/self';
import type { Arguments } from '../arguments';
import { carryOut } from '../carry-out';
import type { ExitCode } from '../command';

export async function run(args: Arguments): Promise<ExitCode> {
  const repo = requireWorkTree(await openRepository());
  const plan = await planInit(repo, {
    native: args.has('native'),
    sharedHooks: args.has('shared-hooks'),
  });
  const doctor = shellCommand([[...selfCommand(repo.root), 'doctor']]);
  return carryOut(
    args,
    plan,
    `Commit what \`git status\` shows. To prove that the hooks run: ${doctor}`,
  );
}
