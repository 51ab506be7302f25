import type { Repository } from '../repository';
import { branchesInRebase } from '../work-tree/operations';
import { HEADS } from './names';

export interface LocalBranch {
  name: string;
  sha: string;
  isCurrent: boolean;
  /** Where it is checked out, or being rebased. */
  worktree?: string;
}

export async function listBranches(repo: Repository): Promise<LocalBranch[]> {
  const format = '--format=%(objectname) %(refname) %(HEAD)%(worktreepath)%00';
  const listing = await repo.git.text(['for-each-ref', format, HEADS]);
  const records = listing.matchAll(/(\w+) refs\/heads\/([^ ]+) (.)([^\0]*)\0/g);
  const inRebase = branchesInRebase(repo);
  return Array.from(records, ([, sha = '', name = '', marker, worktree]) => ({
    name,
    sha,
    isCurrent: marker === '*',
    worktree: worktree === '' ? inRebase.get(name) : worktree,
  }));
}
