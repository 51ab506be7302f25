import { withSideNames } from '../facts/merge';
import { Content } from '../git/changes/content';
import { diffText } from '../git/changes/diff';
import { selectTips } from '../git/history/merge-bases';
import { mergeTree, type TrialMerge } from '../git/merge/merge-tree';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { withScratch } from '../git/scratch';
import type { Interdiff, Rewrite } from '../model/rewrite';

type Versions = Pick<Rewrite, 'old' | 'new'>;

/** The old version on the new one's foundation. `ground` stands in for that, if it has moved. */
export type Replay = TrialMerge & { ground?: string };

function hasMoved({ old, new: { foundation } }: Versions): boolean {
  const isSame = foundation.toSorted().join() === old.foundation.toSorted().join();
  return !isSame && foundation.length > 0;
}

export async function replayOld(git: Git, content: Content, versions: Versions): Promise<Replay> {
  const { old, new: now } = versions;
  if (!hasMoved(versions)) return { clean: true, tree: await content.treeOf(old.tip) };
  const { tree } = await content.mergeAll(
    now.foundation.length > 1
      ? await selectTips(git, 'independent', now.foundation)
      : now.foundation,
  );
  const ground = content.standIn({ tree, parents: old.foundation });
  return { ...(await content.merge([ground, old.tip])), ground };
}

export function interdiffOf(repo: Repository, versions: Versions): Promise<Interdiff> {
  return withScratch(repo, async (scratch) => {
    const { git } = scratch;
    const { tip } = versions.old;
    const content = new Content(scratch);
    const { clean, tree, ground = '' } = await replayOld(git, content, versions);
    const [texts, merged] = await Promise.all([
      diffText(git, { from: tree, to: versions.new.tip }, 'patch'),
      clean ? undefined : mergeTree(git, ground, tip),
    ]);
    const sides = [
      { sha: ground, label: 'new base' },
      { sha: tip, label: 'old version' },
    ];
    const named = (text: string): string => (clean ? text : withSideNames(text, sides));
    return {
      patch: (texts.get('') ?? []).map(named),
      conflicts: (merged?.conflicts ?? []).map(({ path }) => named(path)),
    };
  });
}
