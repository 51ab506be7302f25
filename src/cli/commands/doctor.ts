import { examineDependency } from '../../doctor/dependency';
import type { Diagnosis } from '../../doctor/diagnosis';
import { examineDisplacedHooks, examineOtherBranches, examineSubmodules } from '../../doctor/gaps';
import { examineHook } from '../../doctor/hooks';
import { doctorOutput } from '../../doctor/output';
import { examinePolicy, examineReflogs, examineVersions } from '../../doctor/settings';
import { forgetInheritedRepository, openRepository } from '../../git/repository';
import { Git } from '../../git/runner';
import { listWorktrees } from '../../git/worktrees';
import { HOOKS } from '../../install/hook-blocks';
import { lefthookConfig } from '../../install/lefthook';
import { requireWorkTree } from '../../install/plan';
import { SELF, type Step } from '../../model/hint';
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
    ...(await examineDependency(repo)),
  ];
  for (const { path } of worktrees) {
    const worktree = requireWorkTree(await openRepository(new Git({ cwd: path })));
    const policy = await examinePolicy(worktree, args.value('config'));
    if (!diagnoses.some(({ message }) => message === policy.message)) diagnoses.push(policy);
    // From here, init sees to every worktree. Only lefthook's jobs have to be put in each.
    const runsThere = worktree.root !== repo.root && lefthookConfig(path) !== undefined;
    const init: Step = [SELF, ...(runsThere ? ['-C', path] : []), 'init'];
    for (const hook of HOOKS) diagnoses.push(await examineHook(worktree, hook, init));
    diagnoses.push(...(await examineOtherBranches(worktree, init)));
  }
  diagnoses.push(...(await examineSubmodules(repo)));

  const ok = diagnoses.every(
    ({ level }) => level !== 'error' && !(level === 'warn' && args.has('strict')),
  );
  print(args, doctorOutput(ok, diagnoses, repo.root));
  return ok ? EXIT.passed : EXIT.failed;
}
