// A hook's standard input. Through hook-starter.ts it has three parts, of which the last two may be cut short:
// Git's input and a NUL; the output of `git config -z` and a NUL; that of `git log`, and a mark.
import type { EarlyWalk } from '../facts/context';
import { parseLogWithChanges } from '../git/history/commits';
import { trackingGlob } from '../git/remote/remotes';
import type { RefRequest } from '../model/event';
import { UserError } from '../support/errors';
import { readInput } from './streams';

export const STARTER_VARIABLE = 'GITPEEK_ASKED_AHEAD';
export const ANSWERED = 'answered';
/** The walk may turn out to be the wrong one, so it is kept short. */
export const MOST_COMMITS = 100;

export interface HookInput {
  /** What Git gave the hook. */
  input: string;
  config?: string;
  log?: string;
}

export async function readHookInput(hook: 'pre-push' | 'post-checkout'): Promise<HookInput> {
  const wasAskedAhead = process.env[STARTER_VARIABLE] !== undefined;
  // A hook that one of our own processes sets off has an input of its own.
  Reflect.deleteProperty(process.env, STARTER_VARIABLE);
  if (!wasAskedAhead) return { input: hook === 'pre-push' ? await readInput() : '' };

  const [input, answers] = splitAt(await readInput(), '\0');
  if (input === undefined && hook === 'pre-push') {
    throw new UserError("push refused: the hook's input did not reach Node whole");
  }
  // No entry is empty, so the listing ends at the first empty field.
  const [config, log] = splitAt(`\0${answers}`, '\0\0');
  const isWhole = log.endsWith(`\0${ANSWERED}`) || log === ANSWERED;
  return { input: input ?? '', config, log: isWhole ? log.slice(0, -ANSWERED.length) : undefined };
}

/** What the starter's `git log` found, and in which range. */
export function earlyWalkOf(
  { log }: HookInput,
  remote: string,
  [request]: readonly RefRequest[],
): EarlyWalk | undefined {
  const commits = log === undefined ? undefined : parseLogWithChanges(log);
  if (!commits || commits.length === MOST_COMMITS) return undefined;
  return { from: request?.after, not: request?.before, notRefs: trackingGlob(remote), commits };
}

/** Without the separator there is no first part. */
function splitAt(text: string, separator: string): [string | undefined, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [undefined, ''] : [text.slice(0, at), text.slice(at + separator.length)];
}
