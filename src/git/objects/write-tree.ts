import { join } from 'node:path';
import type { Repository } from '../repository';
import { withScratch } from '../scratch';
import { setIndexEntries, type IndexEntry } from '../work-tree/update-index';

/** Writes the tree of a commit with some entries replaced. The user's index is not touched. */
export function treeWith(
  repo: Repository,
  commit: string,
  entries: readonly IndexEntry[],
): Promise<string> {
  return withScratch(repo, async ({ directory }) => {
    const git = repo.git.with({
      env: { GIT_INDEX_FILE: join(directory, 'index') },
      config: ['core.splitIndex=false', 'core.sparseCheckout=false'],
    });
    await git.text(['read-tree', commit]);
    await setIndexEntries(git, entries);
    // A partial clone need not download the other files to name them.
    return git.text(['write-tree', '--missing-ok']);
  });
}
