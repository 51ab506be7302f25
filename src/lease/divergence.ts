import type { Commit } from '../git/history/commits';
import type { Graph } from '../git/history/graph';
import type { Update } from '../model/update';
import type { LiveRef, LiveRefs } from './history/live-refs';
import type { Reflogs } from './reflogs/reflogs';

/** How a pushed branch and the remote's ref have gone apart, by history alone. No file was read for it. */
export interface Divergence {
  update: Update;
  reflogs: Reflogs;
  refs: LiveRefs;
  /** All history that matters, less the base's. */
  graph: Graph;
  /** The pusher's address. */
  address: string | undefined;

  /** The commits that the branch has had. */
  had: ReadonlySet<string>;
  /** The commits that belong to other long-lived branches. Like the base's, they are not this ref's work. */
  onMainlines: ReadonlySet<string>;
  /** The newest version of the ref that the branch has had, if that is known. */
  shared?: string;
  /** The commits of that version which the ref has lost since, in someone else's rewrite. */
  removed: Commit[];

  /** The commits that leave the ref with this push, and that no live ref keeps. */
  dropped: Commit[];
  /** Of those, the ones that the branch never had. */
  unseen: Commit[];
  /** The ones that it had, but that were neither made here nor pushed from here. */
  visited: Commit[];
  /** Unseen and visited commits that leave the ref and stay on others, the base aside. */
  elsewhere: { commits: Commit[]; refs: LiveRef[] };

  /** The branch has had the remote's tip and all below it, whatever any other ref keeps. */
  hadTip: boolean;
  /** The branch no longer has all that it shared with the ref. */
  rewroteHere: boolean;
  /** The branch and the ref are versions of the same work. */
  isRelated: boolean;
}
