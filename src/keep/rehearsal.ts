// Runs a sequence in a temporary work tree that has next to no files, and that the repository knows
// nothing of. Git itself makes the commits there, with the user's identity, drivers and signing key.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import type { Scratch } from '../git/scratch';
import { unmergedPaths } from '../git/work-tree/uncommitted';
import { runSequence, type Sequence } from './sequence';

/** The new tip, or the files of the first conflict. */
export type Rehearsal = { after: string } | { conflicts: string[] };

const SETTINGS = [
  'core.sparseCheckout=true',
  'core.sparseCheckoutCone=false',
  'index.sparse=false',
  // Spares Git a look on disk for each file of the index, at each commit.
  'sparse.expectFilesOutsideOfPatterns=true',
  'core.splitIndex=false',
  'core.fsmonitor=false',
  'core.logAllRefUpdates=false',
  'rerere.enabled=false',
  'gc.auto=0',
  'maintenance.auto=false',
];

/** No ref moves, and nothing in the user's work tree or index. */
export async function rehearse(
  repo: Repository,
  scratch: Scratch,
  sequence: Sequence,
): Promise<Rehearsal> {
  const git = await emptyWorktree(repo, scratch, sequence.tip);
  try {
    await runSequence(git, scratch, sequence);
  } catch (error) {
    const conflicts = await unmergedPaths(git);
    if (conflicts.length === 0) throw error;
    return { conflicts };
  }
  return { after: await git.text(['rev-parse', 'HEAD']) };
}

/** `git worktree add` would list it in the repository, where an interruption would leave it. */
async function emptyWorktree(repo: Repository, { directory }: Scratch, head: string): Promise<Git> {
  const [gitDir, tree] = [join(directory, 'rehearsal.git'), join(directory, 'rehearsal')];
  const isReftable = repo.config.get('extensions.refstorage') === 'reftable';
  for (const folder of [
    tree,
    join(gitDir, 'info'),
    join(gitDir, isReftable ? 'reftable' : 'refs'),
  ]) {
    mkdirSync(folder, { recursive: true });
  }
  writeFileSync(join(gitDir, 'commondir'), `${repo.commonDir}\n`);
  writeFileSync(join(gitDir, 'HEAD'), isReftable ? 'ref: refs/heads/.invalid\n' : `${head}\n`);
  // A merge reads these from disk.
  writeFileSync(join(gitDir, 'info', 'sparse-checkout'), '.gitattributes\n');

  const git = repo.git.with({
    cwd: tree,
    env: {
      GIT_DIR: gitDir,
      GIT_WORK_TREE: tree,
      GIT_INDEX_FILE: undefined,
      GIT_LFS_SKIP_SMUDGE: '1',
    },
    // Hooks expect the project's files, and none are here.
    config: [
      ...(await ownSettings(repo.git)),
      ...SETTINGS,
      `core.hooksPath=${join(gitDir, 'hooks')}`,
    ],
  });
  if (isReftable) await git.text(['update-ref', '--no-deref', 'HEAD', head]);
  await git.text(['read-tree', '--reset', '-u', '--no-recurse-submodules', head]);
  return git;
}

/** An `includeIf` or a worktree's own config may set these, and neither applies in another folder. */
async function ownSettings(git: Git): Promise<string[]> {
  const keys = '^(user|author|committer|commit|gpg|merge|i18n)\\.';
  const listing = await git.text(['config', '-z', '--get-regexp', keys], { exitCodes: [0, 1] });
  return listing
    .split('\0')
    .filter(Boolean)
    .map((entry) => entry.replace('\n', '='))
    .map((setting) => withAbsoluteKey(setting, git.directory));
}

/** `user.signingKey` is a key's id, or its path from the top of the work tree. */
function withAbsoluteKey(setting: string, root: string): string {
  const [, key] = /^user\.signingkey=(.+)/s.exec(setting) ?? [];
  const isPath = key !== undefined && existsSync(resolve(root, key));
  return isPath ? `user.signingkey=${resolve(root, key)}` : setting;
}
