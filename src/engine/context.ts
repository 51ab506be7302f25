import { forcePushLease } from '../checks/force-push-lease';
import type { Context, Session } from '../facts/context';
import { branchOf } from '../git/ref-names';
import type { CheckEvent } from '../model/event';

export function createContext(session: Session, event: CheckEvent): Context {
  const mayFetch = (ref: string): boolean =>
    session.policy.settings(forcePushLease, branchOf(ref))['fetch-missing'];
  return { ...session, event, mayFetch };
}
