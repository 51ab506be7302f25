import type { Commit } from '../git/history/commits';
import type { Network } from '../git/remote/network';
import type { Repository } from '../git/repository';
import type { CheckEvent } from '../model/event';
import type { Policy } from '../policy/policy';
import { once } from '../support/memo';

/** Where a command runs, and under which rules. */
export interface Session {
  repo: Repository;
  policy: Policy;
  network: Network;
}

/** All the commits of one range, with their changes, which the hook asked for while Node started. */
export interface EarlyWalk {
  from: string;
  not: string;
  notRefs: string;
  commits: Commit[];
}

export interface Context extends Session {
  event: CheckEvent;
  earlyWalk?: EarlyWalk;
  /** Whether the policy lets us download what a ref holds on the remote. */
  mayFetch(ref: string): boolean;
  /** Whether the policy protects a branch by its name. */
  isProtected(ref: string): boolean;
}

/** A fact is worked out when a check first asks for it, and once for all the checks. */
export function defineFact<T>(
  ask: (context: Context) => Promise<T>,
): (context: Context) => Promise<T> {
  const answers = new WeakMap<Context, Promise<T>>();
  return (context) => once(answers, context, () => ask(context));
}

/** Hooks keep off the network unless a verdict depends on it. A manual run is there to ask. */
export function asksRemote({ event, network }: Context): boolean {
  return event.name === 'manual' && !network.options.offline;
}
