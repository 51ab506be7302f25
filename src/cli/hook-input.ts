// A hook's standard input. From hook-starter.ts it goes on with Git's answers, which may end anywhere:
//
//   <Git's input> NUL <git config -z> NUL <new tip> NUL <old tip> NUL <remote> NUL <git log -z> answered
import type { EarlyWalk } from '../facts/context';
import { parseLogWithChanges } from '../git/history/commits';
import { trackingGlob } from '../git/remote/remotes';
import { UserError } from '../support/errors';
import { readInput } from './streams';

export const STARTER_VARIABLE = 'GITPEEK_ASKED_AHEAD';
export const ANSWERED = 'answered';
/** The walk may turn out to be the wrong one, so it is kept short. */
export const MOST_COMMITS = 100;

export interface HookInput {
  /** What Git gave the hook. */
  input: string;
  configListing?: string;
  earlyWalk?: EarlyWalk;
}

export async function readHookInput(hook: 'pre-push' | 'post-checkout'): Promise<HookInput> {
  const wasAskedAhead = process.env[STARTER_VARIABLE] !== undefined;
  // A hook that one of our own processes sets off has an input of its own.
  Reflect.deleteProperty(process.env, STARTER_VARIABLE);
  if (!wasAskedAhead) return { input: hook === 'pre-push' ? await readInput() : '' };

  const [input = '', ...answers] = (await readInput()).split('\0');
  if (answers.length === 0 && hook === 'pre-push') {
    throw new UserError("push refused: the hook's input did not reach Node whole");
  }
  // No setting is empty, and what follows the last NUL is not a whole field.
  const end = answers.slice(0, -1).indexOf('');
  if (end < 0) return { input };
  const configListing = answers.slice(0, end).join('\0');
  return { input, configListing, earlyWalk: wholeWalk(answers.slice(end + 1)) };
}

function wholeWalk([from = '', not = '', remote, ...log]: string[]): EarlyWalk | undefined {
  if (log.pop() !== ANSWERED) return undefined;
  const commits = parseLogWithChanges(log);
  if (commits.length === MOST_COMMITS) return undefined;
  return { from, not, notRefs: trackingGlob(remote), commits };
}
