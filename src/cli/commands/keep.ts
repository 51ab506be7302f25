import { trackingRef } from '../../git/remotes';
import { keep } from '../../keep/keep';
import { keepOutput } from '../../report/keep';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { print } from '../print';

export async function run(args: Arguments, operands: readonly string[]): Promise<ExitCode> {
  const session = await openFetchedSession(args, operands);
  const outcome = await keep(session, {
    branch: operands[0],
    remote: args.value('remote'),
    from: args.value('from'),
    dryRun: args.has('dry-run'),
  });
  const { remote, ref } = outcome.target.theirs;
  const hasPlainLease =
    remote.address === remote.name &&
    trackingRef(remote, ref) &&
    !session.repo.config.flag('push.useforceifincludes');
  print(args, keepOutput(outcome, !hasPlainLease));
  return outcome.stop ? EXIT.failed : EXIT.passed;
}
