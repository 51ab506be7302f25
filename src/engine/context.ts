import { forcePushLease } from '../checks/force-push-lease';
import { protectedRefs } from '../checks/protected-refs';
import type { Context, Session } from '../facts/context';
import { isProtectedByName } from '../facts/protection';
import { branchOf } from '../git/refs/names';
import type { CheckEvent } from '../model/event';

export function createContext(session: Session, event: CheckEvent): Context {
  const mayFetch = (ref: string): boolean =>
    session.policy.settings(forcePushLease, branchOf(ref))['fetch-missing'];
  const isProtected = (ref: string): boolean =>
    isProtectedByName(ref, session.policy.settings(protectedRefs, branchOf(ref)));
  return { ...session, event, mayFetch, isProtected };
}
