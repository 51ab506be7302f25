// A shallow clone takes its oldest commits for root commits, and so does `git commit --amend` there.
import { isRoot, listCommits, readCommits } from '../git/history/commits';
import { mergeBases } from '../git/history/merge-bases';
import { readReflogs } from '../git/refs/reflog';
import type { Repository } from '../git/repository';
import { UserError } from '../support/errors';
import type { Target } from './target';

export async function requireEnoughHistory(
  { git, shallow }: Repository,
  { branch = 'HEAD', tip, theirs }: Target,
): Promise<void> {
  if (!shallow) return;
  const [bases = []] = await mergeBases(git, [[tip, theirs.sha]]);
  const roots = await listCommits(git, { from: [tip, theirs.sha], not: bases }, [
    '--max-parents=0',
  ]);
  if (roots.length === 0 || bases.includes(theirs.sha)) return;
  throw new UserError(
    `this clone is too shallow to tell where ${branch} and ${theirs.label} parted; nothing was changed`,
    ['Run `git fetch --unshallow`, then run keep again.'],
  );
}

/**
 * The commit that was amended while the clone was too shallow to know its parents. The amended one
 * has none, so pushing it would cut the remote's branch off from all its history.
 */
export async function amendedWithoutParents(
  { git }: Repository,
  { tip, theirs }: Target,
): Promise<string | undefined> {
  const [root] = await listCommits(git, { from: [tip], not: [theirs.sha] }, ['--max-parents=0']);
  if (!root) return undefined;
  const log = (await readReflogs(git, ['HEAD'])).get('HEAD') ?? [];
  let sha = root.sha;
  for (const [index, entry] of log.entries()) {
    if (entry.sha === sha && entry.message.startsWith('commit (amend)')) {
      sha = log[index + 1]?.sha ?? sha;
    }
  }
  const [original] = await readCommits(git, [sha]);
  return original && !isRoot(original) ? sha : undefined;
}
