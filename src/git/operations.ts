import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { lookUpObjects } from './objects';
import type { Repository } from './repository';

/** What each command leaves in the Git directory while it waits for the user. */
const MARKERS = [
  ['rebase-apply/applying', 'am'],
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['sequencer', 'cherry-pick'],
  ['BISECT_START', 'bisect'],
] as const;

export type Operation = (typeof MARKERS)[number][1];

/** The Git command that has stopped half-way in this work tree. */
export async function operationInProgress({
  git,
  gitDir,
}: Repository): Promise<Operation | undefined> {
  // Under reftable these two are refs, and no files.
  const refs = existsSync(join(gitDir, 'reftable')) ? ['CHERRY_PICK_HEAD', 'REVERT_HEAD'] : [];
  const heads = await lookUpObjects(git, refs);
  return MARKERS.find(([name]) => heads.get(name) ?? existsSync(join(gitDir, name)))?.[1];
}
