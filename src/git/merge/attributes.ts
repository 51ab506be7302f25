import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readBlob } from '../objects/files';
import { eachFileIn, type ListedFile } from '../objects/ls-tree';
import { withBlobs } from '../remote/missing-blobs';
import type { Repository } from '../repository';
import type { Git } from '../run/runner';
import type { Scratch } from '../scratch';

/**
 * A Git that sees a commit's .gitattributes files. Git 2.39 reads merge attributes from the work
 * tree alone, so this gives it one that holds those files and nothing else.
 */
export async function withAttributesOf(
  repo: Repository,
  scratch: Scratch,
  commit: string,
): Promise<Git> {
  const files: ListedFile[] = [];
  await eachFileIn(scratch.git, commit, (file) => {
    const steps = file.path.split(/[\\/]/);
    const isRegular = file.entry.startsWith('100');
    // A crafted tree can hold "..", which no checkout would accept.
    if (isRegular && steps.at(-1) === '.gitattributes' && !steps.includes('..')) files.push(file);
  });

  const workTree = join(scratch.directory, 'work-tree');
  mkdirSync(workTree, { recursive: true });
  const checkOut = async (git: Git): Promise<void> => {
    for (const { id, path } of files) {
      mkdirSync(dirname(join(workTree, path)), { recursive: true });
      writeFileSync(join(workTree, path), await readBlob(git, id));
    }
  };
  await withBlobs(scratch.git, () => files.map(({ id }) => id), checkOut);
  return scratch.git.with({
    cwd: workTree,
    env: {
      GIT_DIR: repo.gitDir,
      GIT_WORK_TREE: workTree,
      GIT_INDEX_FILE: join(scratch.directory, 'no-index'),
    },
  });
}
