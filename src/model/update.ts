import { tagOf } from '../git/refs/names';
import type { Remote } from '../git/remote/remotes';
import type { RefRequest } from './event';

export interface ResolvedRequest extends RefRequest {
  /** The commits that `before` and `after` lead to. A tag may lead to none. */
  oldTip?: string;
  newTip?: string;
  /** Set if `before` is not in this repository and could not be had, to the reason. */
  failure?: string;
}

/** `unknown` is an update whose old tip is not in this repository and could not be had. */
export type UpdateKind =
  'none' | 'proposal' | 'create' | 'forward' | 'backward' | 'sideways' | 'delete' | 'unknown';

export interface Update extends ResolvedRequest {
  kind: UpdateKind;
  remote: Remote;
  label: string;
  /** The new value has nothing that the remote lacks. */
  isBehind: boolean;
}

/** Whether the ref loses its old value for good: anything but a creation or a fast-forward. */
export function overwrites({ kind, ref }: Update): boolean {
  if (kind === 'none' || kind === 'proposal' || kind === 'create') return false;
  return kind !== 'forward' || tagOf(ref) !== undefined;
}

/** Deleting a branch or moving a tag only takes away a name. What it held may live on anywhere. */
export function onlyRemovesName({ ref, after }: RefRequest): boolean {
  return after === undefined || tagOf(ref) !== undefined;
}
