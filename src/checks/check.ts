import type { Context } from '../facts/context';
import type { CheckDefinition, Settings, Values } from '../model/check';
import { isProposal } from '../model/event';
import type { Finding, Observation } from '../model/finding';
import type { Update } from '../model/update';

/** The refs of the event that share one set of settings. */
export interface Subject<Options = Values> {
  updates: readonly Update[];
  settings: Settings<Options>;
}

export interface Check<Options = Values> extends CheckDefinition<Options> {
  run(context: Context, subject: Subject<Options>): Promise<Observation[]>;
}

/** Infers the type of a check's settings from its options. */
export function defineCheck<Options>(check: Check<Options>): Check<Options> {
  return check;
}

/** A pull request has two destinations, its own branch and the base. This is about the base's settings. */
export function concernsMerge({ event }: Context, { updates }: Subject<unknown>): boolean {
  return !isProposal(event) || updates.some(({ proposed }) => proposed);
}

/**
 * In a manual run nothing is pushed, let alone forced. What only a forced push would do is a
 * warning there, and a branch that is merely behind is not worth one.
 */
export function asForcedPush(
  { event }: Context,
  updates: readonly Update[],
): { updates: readonly Update[]; atMost: Finding['level'] } {
  if (event.name !== 'manual') return { updates, atMost: 'error' };
  return {
    updates: updates.filter(({ isBehind }) => !isBehind),
    atMost: 'warn',
  };
}
