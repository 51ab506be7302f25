import { createContext } from '../../engine/context';
import { runPolicy } from '../../engine/run';
import { ciEvent, namedBase } from '../../events/ci';
import { manualEvent } from '../../events/manual';
import { baseBranch } from '../../facts/base';
import { reportOutput } from '../../report/report';
import { present } from '../../support/collections';
import type { Arguments } from '../arguments';
import { EXIT, type ExitCode } from '../command';
import { openFetchedSession } from '../fetch-first';
import { print } from '../print';

export async function run(args: Arguments): Promise<ExitCode> {
  const name = args.choice('event', ['manual', 'ci']) ?? 'manual';
  const revision = args.value('base');
  const session = await openFetchedSession(args, present([revision]));
  const base = revision === undefined ? undefined : await namedBase(session.repo, revision);
  const event =
    name === 'ci'
      ? await ciEvent(session.repo, base ?? (await baseBranch(createContext(session, { name }))))
      : { ...(await manualEvent(session)), base };
  const context = createContext(session, event);
  const report = await runPolicy(context, {
    strict: args.has('strict'),
  });
  print(args, reportOutput(report));
  return report.ok ? EXIT.passed : EXIT.failed;
}
