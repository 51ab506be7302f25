// Having a commit is not reading it: a pull that was undone, or a branch that was checked out once.
import { isMerge, type Commit } from '../git/commits';
import { diffText } from '../git/diff';
import { without } from '../git/graph';
import type { Git } from '../git/runner';
import { rejectAsync, unique } from '../support/collections';
import { namesakeIn } from './identity';
import type { Inquiry } from './inquiry';
import type { Survey } from './survey';

/** The visited commits that the push neither has an edited version of, nor has in any part. */
export async function leftOut(
  git: Git,
  inquiry: Inquiry,
  { visited, had }: Survey,
): Promise<Commit[]> {
  const { changes, copies } = inquiry;
  const hasVersion = namesakeIn(copies.refuge.carriers);
  // A rebase drops a merge, and settles its conflicts again.
  const candidates = await rejectAsync(
    visited.filter((commit) => !hasVersion(commit)),
    async (commit) => isMerge(commit) && !(await changes.content.mergeAll(commit.parents)).clean,
  );
  const lost = await inquiry.lostAmong(candidates);

  const touching = await Promise.all(lost.map((commit) => copies.touching(commit)));
  const ours = unique(touching.flat()).filter(({ sha }) => had.has(sha));
  if (ours.length === 0) return lost;
  const patches = await diffText(
    git,
    { commits: [...lost, ...ours].map(({ sha }) => sha) },
    'patch',
  );
  const partsOf = ({ sha }: Commit): string[] => parts(patches.get(sha) ?? []);
  const surviving = new Set(ours.flatMap(partsOf));
  return without(
    lost,
    lost.filter((commit) => partsOf(commit).some((part) => surviving.has(part))),
  );
}

/** The files that a patch creates, and its changed lines that say enough to be known again. */
function parts(patch: readonly string[]): string[] {
  let file = '';
  return patch.flatMap((line) => {
    if (line.startsWith('diff ')) file = line;
    const isTelling =
      /^[-+](?!(--|\+\+) ).*[\p{L}\p{N}]{2}/u.test(line) || line.startsWith('new file ');
    return isTelling ? [`${file}\n${line.replace(/\s+/g, '')}`] : [];
  });
}
