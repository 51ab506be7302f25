import type { Git } from '../run/runner';
import { HEADS } from './names';

export interface LocalBranch {
  name: string;
  sha: string;
  isCurrent: boolean;
  /** Where it is checked out. */
  worktree?: string;
}

export async function listBranches(git: Git): Promise<LocalBranch[]> {
  const format = '--format=%(objectname) %(refname) %(HEAD)%(worktreepath)%00';
  const listing = await git.text(['for-each-ref', format, HEADS]);
  const records = listing.matchAll(/(\w+) refs\/heads\/([^ ]+) (.)([^\0]*)\0/g);
  return Array.from(records, ([, sha = '', name = '', marker, worktree]) => ({
    name,
    sha,
    isCurrent: marker === '*',
    worktree: worktree === '' ? undefined : worktree,
  }));
}
