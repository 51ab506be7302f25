import { listRefs } from '../git/refs/lookup';
import { HEADS } from '../git/refs/names';
import { readReflogs, valuesBeforeReflog } from '../git/refs/reflog';
import type { Remote } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { present } from '../support/collections';

const FETCHED = /^(fetch\b|pull\b.*: Fast-forward$)/;

/**
 * What a bare clone is known to have from its remote. It has no tracking refs: the remote's branches
 * became its own, with no reflog until someone moved them. Empty for any other clone.
 */
export async function clonedTips(
  { git }: Repository,
  remote: Remote,
  pushedBranch = '',
): Promise<string[]> {
  const isTracked = remote.fetchSpecs.some(({ destination }) =>
    destination?.startsWith('refs/remotes/'),
  );
  if (remote.name === undefined || isTracked) return [];
  const branches = await listRefs(git, [HEADS]);
  const reflogs = await readReflogs(
    git,
    branches.map(({ name }) => name),
  );
  const earliest = await valuesBeforeReflog(git, [...reflogs.keys()]);
  return branches.flatMap(({ name, sha }) => {
    const entries = reflogs.get(name);
    if (!entries) return name === HEADS + pushedBranch ? [] : [sha];
    // For a branch that was created here, Git answers with its first entry.
    const cloned = earliest.get(name)?.find((value) => value !== entries.at(-1)?.sha);
    return present([cloned, entries.find(({ message }) => FETCHED.test(message))?.sha]);
  });
}
