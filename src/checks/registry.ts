import { alreadyMerged } from './already-merged';
import { behindBase } from './behind-base';
import { bringsBack } from './brings-back';
import type { Check } from './check';
import { commitsToMerge } from './commits-to-merge';
import { commitsToPush } from './commits-to-push';
import { forcePushLease } from './force-push-lease';
import { largeFiles } from './large-files';
import { mergeConflicts } from './merge-conflicts';
import { protectedRefs } from './protected-refs';
import { silentRevert } from './silent-revert';
import { staleFetch } from './stale-fetch';
import { unfinishedCommits } from './unfinished-commits';
import { unpushedSubmodules } from './unpushed-submodules';
import { upstreamGone } from './upstream-gone';
import { upstreamRewritten } from './upstream-rewritten';

/** The schema, the help and the table in the docs follow from this list. */
export const CHECKS: readonly Check[] = [
  staleFetch,
  commitsToPush,
  bringsBack,
  forcePushLease,
  protectedRefs,
  commitsToMerge,
  upstreamRewritten,
  upstreamGone,
  alreadyMerged,
  silentRevert,
  unfinishedCommits,
  largeFiles,
  unpushedSubmodules,
  mergeConflicts,
  behindBase,
];
