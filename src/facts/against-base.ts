import type { Range } from '../git/history/commits';
import { HEADS } from '../git/refs/names';
import type { RemoteBranch } from '../model/remote-branch';
import type { Update } from '../model/update';
import { UserError } from '../support/errors';
import { baseBranch } from './base';
import { compare, OBSTACLES, type Comparison } from './comparison';
import { defineFact, type Context } from './context';
import type { Side } from './merge';

export interface AgainstBase extends Comparison {
  head: Side;
  base: RemoteBranch & Side;
}

/** How the event's commit stands to the base. Undefined where there is no such commit, or no base. */
export const againstBase = defineFact(async (context): Promise<AgainstBase | undefined> => {
  const { repo, event, policy } = context;
  // Hooks do not look the commit up, as no check needs it there by default.
  const head = event.head ?? (event.branch && (await repo.readRef(HEADS + event.branch))?.sha);
  const base = await baseBranch(context);
  if (!head || !base) return undefined;
  const { sha } = base;
  if (sha === undefined) {
    if (policy.base.value === undefined) return undefined;
    throw new UserError(`the base, ${base.label}, does not exist or has not been fetched`);
  }
  const comparison = await compare(repo, head, sha);
  return {
    ...comparison,
    head: { sha: head, label: event.branch ?? 'HEAD' },
    base: { ...base, sha },
  };
});

/** What a proposal would add to the base. */
export async function proposedRange(context: Context, { oldTip, newTip }: Update): Promise<Range> {
  const comparison = await againstBase(context);
  if (comparison?.obstacle === 'shallow') throw new UserError(OBSTACLES.shallow);
  return { from: [newTip], not: [oldTip, comparison?.base.sha] };
}
