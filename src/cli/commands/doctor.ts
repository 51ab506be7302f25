import { existsSync } from 'node:fs';
import type { Diagnosis } from '../../doctor/diagnosis';
import { examineDisplacedHooks, examineHook } from '../../doctor/hooks';
import { doctorOutput } from '../../doctor/output';
import { examinePolicy, examineReflogs, examineVersions } from '../../doctor/settings';
import { forgetInheritedRepository, openRepository } from '../../git/repository';
import { Git } from '../../git/runner';
import { listWorktrees } from '../../git/worktrees';
import { HOOKS } from '../../install/hook-blocks';
import { activeHooksFolder } from '../../install/hooks-folder';
import { requireWorkTree } from '../../install/plan';
import { selfCommand } from '../../support/self';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { print } from '../print';

export async function run(args: Arguments): Promise<ExitCode> {
  const repo = requireWorkTree(await openRepository());
  const worktrees = await listWorktrees(repo.git);
  await forgetInheritedRepository();

  const diagnoses: Diagnosis[] = [
    await examineVersions(repo),
    examineReflogs(repo),
    ...examineDisplacedHooks(repo),
  ];
  for (const { path } of worktrees) {
    const worktree = requireWorkTree(await openRepository(new Git({ cwd: path })));
    const policy = await examinePolicy(worktree, args.value('config'));
    if (!diagnoses.some(({ message }) => message === policy.message)) diagnoses.push(policy);
    // From here, init equips every worktree. Only what is missing from a branch has to be put there.
    const runsThere =
      worktree.root !== repo.root &&
      existsSync(activeHooksFolder(worktree)) &&
      activeHooksFolder(worktree) !== activeHooksFolder(repo);
    const init = [...selfCommand(repo.root), ...(runsThere ? ['-C', path] : []), 'init'];
    for (const hook of HOOKS) diagnoses.push(await examineHook(worktree, hook, init));
  }

  const ok = diagnoses.every(
    ({ level }) => level !== 'error' && !(level === 'warn' && args.has('strict')),
  );
  print(args, doctorOutput(ok, diagnoses, repo.root));
  return ok ? EXIT.passed : EXIT.failed;
}
