import { idIn, type FileChange } from '../git/changes/raw-diff';
import { listWithChanges, type Commit } from '../git/history/commits';
import { isProposal } from '../model/event';
import type { Update } from '../model/update';
import { proposedRange } from './against-base';
import type { Context } from './context';
import { unpublished, unpublishedRange } from './unpublished';

/** A file's content, or a submodule's commit, as a new commit puts it in place. */
export interface WrittenFile {
  id: string;
  path: string;
  commit: Commit;
}

const MODES = { file: '100', submodule: '160' };

/** What the new commits write, oldest first. The walk of an ordinary push has it already. */
export async function writtenFiles(
  context: Context,
  updates: readonly Update[],
  kind: keyof typeof MODES,
): Promise<WrittenFile[]> {
  const isOfKind = ({ after }: FileChange): boolean => after.startsWith(MODES[kind]);
  return (await newCommits(context, updates)).toReversed().flatMap((commit) => {
    const { changes = [] } = commit;
    // A file that is moved or made executable has no new content.
    const earlier = new Set(changes.map(({ before }) => idIn(before)));
    return changes
      .filter(isOfKind)
      .map(({ after, path }) => ({ id: idIn(after), path, commit }))
      .filter(({ id }) => !earlier.has(id));
  });
}

async function newCommits(context: Context, updates: readonly Update[]): Promise<Commit[]> {
  const { git } = context.repo;
  const order = ['--date-order'];
  if (isProposal(context.event)) {
    const proposal = updates.find(({ proposed }) => proposed);
    return proposal ? listWithChanges(git, await proposedRange(context, proposal), order) : [];
  }
  const tips = updates.filter(({ kind }) => kind !== 'none').map(({ newTip }) => newTip);
  const { graph, complete } = await unpublished(context);
  if (complete && graph.commits.every(({ changes }) => changes)) return graph.reachableFrom(tips);
  return listWithChanges(git, { ...(await unpublishedRange(context)), from: tips }, order);
}
