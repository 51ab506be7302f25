import type { Session } from '../facts/context';
import { commitListOutput } from '../report/commit-list';
import { listSpan } from '../views/commit-list';
import { withRewrite } from '../views/rewrite';
import type { Span } from '../views/spans';
import type { Arguments } from './arguments';
import { EXIT, type ExitCode } from './command';
import { diffOptions } from './diff-options';
import { openFetchedSession } from './fetch-first';
import { page } from './pager';

/** `outgoing` and `incoming` differ only in how they find their span. */
export function commitListCommand(
  findSpan: (session: Session, operand: string | undefined) => Promise<Span>,
): (args: Arguments, operands: readonly string[]) => Promise<ExitCode> {
  return async (args, operands) => {
    const session = await openFetchedSession(args, operands);
    const span = await findSpan(session, operands[0]);
    const list = await withRewrite(
      session,
      await listSpan(session.repo, span, diffOptions(args)),
      args.has('interdiff'),
    );
    await page(args, session.repo, commitListOutput(list, args.has('oneline')));
    return EXIT.passed;
  };
}
