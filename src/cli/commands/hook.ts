import { writeFileSync } from 'node:fs';
import { createContext } from '../../engine/context';
import { judgePush } from '../../engine/pre-push';
import { runPolicy } from '../../engine/run';
import { parsePushLines, prePushEvent } from '../../events/pre-push';
import { currentBranch } from '../../git/refs/lookup';
import { unlessZero } from '../../git/refs/names';
import { uploadLfsObjectsIfNobodyDoes } from '../../install/lfs';
import { judgeOnce } from '../../install/once';
import { reportOutput } from '../../report/report';
import { UserError } from '../../support/errors';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { readHookInput } from '../hook-input';
import { print } from '../print';
import { openSession } from '../session';
import { write } from '../streams';

export async function run(
  args: Arguments,
  [hook, ...operands]: readonly string[],
): Promise<ExitCode> {
  if (hook !== 'pre-push' && hook !== 'post-checkout') {
    throw new UserError(`there is no hook "${hook ?? ''}"; use pre-push or post-checkout`);
  }
  if (args.has('fetch')) {
    throw new UserError(
      '--fetch cannot be used in a hook: it would renew the lease of a force push',
    );
  }
  if (process.env.HUSKY === '0') {
    write('stderr', 'gitpeek-check: skipped, since HUSKY=0\n');
    return EXIT.passed;
  }
  return hook === 'pre-push' ? prePush(args, operands) : postCheckout(args, operands);
}

async function prePush(args: Arguments, [remote, url]: readonly string[]): Promise<ExitCode> {
  if (remote === undefined || url === undefined) {
    throw new UserError(
      'hook pre-push needs <remote> <url>; pass on the hook\'s arguments with "$@"',
    );
  }
  const { input, configListing, earlyWalk } = await readHookInput('pre-push');
  if (answeredProbe(input)) return EXIT.failed;
  const requests = parsePushLines(input);
  // Git had nothing to push or has refused already, or an earlier command has drained the input.
  if (requests.length === 0) return EXIT.passed;

  const session = await openSession(args, configListing);
  const { repo } = session;
  const passed = await judgeOnce(repo, input, async () => {
    const context = createContext(session, await prePushEvent(repo, [remote, url], requests));
    const report = await judgePush({ ...context, earlyWalk }, { strict: args.has('strict') });
    print(args, reportOutput(report), 'stderr');
    if (report.ok) await uploadLfsObjectsIfNobodyDoes(repo, [remote, url], input);
    return report.ok;
  });
  return passed ? EXIT.passed : EXIT.failed;
}

async function postCheckout(
  args: Arguments,
  [before, after, isBranch]: readonly string[],
): Promise<ExitCode> {
  if (before === undefined || after === undefined || isBranch === undefined) {
    throw new UserError(
      'hook post-checkout needs <old> <new> <flag>; pass on the hook\'s arguments with "$@"',
    );
  }
  if (answeredProbe('') || isBranch !== '1' || !unlessZero(before)) return EXIT.passed;
  const { configListing } = await readHookInput('post-checkout');
  const session = await openSession(args, configListing);
  const branch = await currentBranch(session.repo);
  if (branch === undefined) return EXIT.passed;
  await judgeOnce(session.repo, branch, async () => {
    const context = createContext(session, { name: 'post-checkout', branch });
    const report = await runPolicy(context, { strict: args.has('strict') });
    print(args, reportOutput(report), 'stderr');
    return report.ok;
  });
  return EXIT.passed;
}

/** `doctor` runs the hooks with this variable, to learn whether they get here and with which input. */
function answeredProbe(input: string): boolean {
  const path = process.env.GITPEEK_PROBE;
  if (path) writeFileSync(path, input);
  return Boolean(path);
}
