import type { Session } from '../../facts/context';
import { branchStatesOutput } from '../../report/branch-states';
import type { Output } from '../../report/output';
import { statusOutput } from '../../report/status';
import { pullsByRebase, pullsOnlyFastForward } from '../../views/merge-settings';
import { readBranchStates } from '../../views/status/branch-states';
import { nextSteps } from '../../views/status/next-step';
import { readBranchStatus } from '../../views/status/status';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { page } from '../pager';

export async function run(args: Arguments): Promise<ExitCode> {
  const session = await openFetchedSession(args, args.has('all') ? 'every branch' : []);
  const output = args.has('all')
    ? branchStatesOutput(await readBranchStates(session))
    : await currentBranchOutput(session);
  await page(args, session.repo, output);
  return EXIT.passed;
}

async function currentBranchOutput(session: Session): Promise<Output> {
  const { repo } = session;
  const status = await readBranchStatus(session);
  return statusOutput(status, {
    hints: await nextSteps(repo, status),
    pullsByRebase: pullsByRebase(repo.config, status.branch),
    onlyFastForwards: pullsOnlyFastForward(repo.config, status.branch),
    root: repo.root,
  });
}
