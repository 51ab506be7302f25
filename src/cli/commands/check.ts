import { createContext } from '../../engine/context';
import { judgeEachUrl } from '../../engine/each-url';
import { runPolicy } from '../../engine/run';
import { ciEvent, namedBase } from '../../events/ci';
import { manualEvents } from '../../events/manual';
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
  const base =
    revision === undefined ? undefined : await namedBase(session, revision, name === 'manual');
  const events =
    name === 'ci'
      ? ([
          await ciEvent(session.repo, base ?? (await baseBranch(createContext(session, { name })))),
        ] as const)
      : await manualEvents(session);
  const report = await judgeEachUrl(events, (event) =>
    runPolicy(createContext(session, { base, ...event }), { strict: args.has('strict') }),
  );
  print(args, reportOutput(report));
  return report.ok ? EXIT.passed : EXIT.failed;
}
