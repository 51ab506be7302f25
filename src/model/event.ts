import type { Remote } from '../git/remote/remotes';
import type { EventName } from './levels';
import type { RemoteBranch } from './remote-branch';

/** What happened, in the same words for every entry point. */
export interface CheckEvent {
  name: EventName;
  /** The local branch that it concerns. */
  branch?: string;
  /** The commit that would be merged into the base. */
  head?: string;
  /** The base, where the event itself names one. */
  base?: RemoteBranch;
  push?: Push;
  /** Who pushed, for a push that is judged after the fact. */
  pusher?: Pusher;
  /** Things that limit what can be checked, such as a detached HEAD. */
  notes?: readonly string[];
}

export interface Push {
  remote: Remote;
  requests: readonly RefRequest[];
}

export interface RefRequest {
  /** The full name of the ref on the remote. */
  ref: string;
  /** What is pushed, as the user spelt it: a ref, `HEAD`, an id or any revision. */
  source?: string;
  /** Undefined when the ref is created. */
  before?: string;
  /** Undefined when the ref is deleted. */
  after?: string;
  /** Nothing moves yet: `after` is proposed for merging into the ref, as in a pull request. */
  proposed?: boolean;
}

export interface Pusher {
  login: string;
  emails: readonly string[];
}

export function isProposal({ push }: CheckEvent): boolean {
  return push?.requests.some(({ proposed }) => proposed) ?? false;
}
