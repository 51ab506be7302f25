import type { LiveRefs } from './history/live-refs';

export { SET_ASIDE } from './history/live-refs';

export function isLongLived(ref: string, refs: LiveRefs): boolean {
  return refs.isLongLived(ref);
}
