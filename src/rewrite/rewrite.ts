import { baseBranch } from '../facts/base';
import { defineFact, type Context } from '../facts/context';
import { Content } from '../git/changes/content';
import type { Commit } from '../git/history/commits';
import { Graph, idsOf, without } from '../git/history/graph';
import { branchOf } from '../git/refs/names';
import { localOnly } from '../git/remote/local-only';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import type { CommitPair, Rewrite } from '../model/rewrite';
import type { Update } from '../model/update';
import { present } from '../support/collections';
import { once } from '../support/memo';
import { baseChangeOf } from './base-change';
import { replayOld, type Replay } from './interdiff';
import { ownCommits, versionOf, type Move } from './own-commits';
import { pairCommits } from './pairs';

/** What became of each commit between two versions of a branch. */
export async function compareVersions(repo: Repository, move: Move): Promise<Rewrite> {
  const sides = await ownCommits(repo, move);
  return withScratch(repo, async (scratch) => {
    const { git } = scratch;
    const content = new Content(scratch, [...sides.olds, ...sides.news]);
    const { pairs, landed } = await pairCommits(git, content, sides);
    // A commit that has landed counts as foundation only if nothing of the branch's lies under it.
    const replayable = new Graph(sides.olds).builtOn(idsOf(without(sides.olds, landed)));
    const olds = sides.olds.filter(({ sha }) => replayable.has(sha));
    const versions = { old: versionOf(move.oldTip, olds), new: versionOf(move.newTip, sides.news) };

    const isExact = pairs.every(({ status }) => status === 'same' || status === 'reworded');
    const compareNet = async (): Promise<{ isSame: boolean; replay?: Replay }> => {
      if (isExact && landed.length === 0) return { isSame: true };
      const replay = await replayOld(git, content, versions);
      // A replay of the whole can conflict where the commits, one by one, did not.
      const isSame = replay.clean ? replay.tree === (await content.treeOf(move.newTip)) : isExact;
      return isSame ? { isSame } : { isSame, replay };
    };
    const net = compareNet();
    const differing = net.then(({ replay }) => replay);
    const [{ isSame }, base] = await Promise.all([
      net,
      baseChangeOf(content, { ...sides, olds }, differing),
    ]);
    const isRebase = pairs.every(({ status }) => status === 'same');
    return {
      kind: !isSame ? 'changed' : isRebase ? 'rebase' : 'reshaped',
      commits: pairs,
      ...versions,
      base,
      reordered: isReordered(pairs, sides.olds),
    };
  });
}

const answers = defineFact(() => Promise.resolve(new Map<string, Promise<Rewrite | undefined>>()));

/** Worked out once for all the checks. Undefined if that fails, which must change no verdict. */
async function rewriteBetween(
  context: Context,
  move: Omit<Move, 'base'>,
): Promise<Rewrite | undefined> {
  const { repo, event } = context;
  const [known, base] = await Promise.all([answers(context), baseBranch(context)]);
  // A description is not worth a partial clone's downloads to someone who waits for a hook.
  const isHook = event.name === 'pre-push' || event.name === 'post-checkout';
  const git = isHook ? localOnly(repo.git) : repo.git;
  const key = [move.branch?.ref, move.oldTip, move.newTip].join(' ');
  return once(known, key, () =>
    compareVersions({ ...repo, git }, { ...move, base }).catch(() => undefined),
  );
}

/** Undefined unless the update rewrites or rewinds a branch. */
export async function rewriteOf(context: Context, update: Update): Promise<Rewrite | undefined> {
  const { kind, ref, oldTip, newTip } = update;
  if (!branchOf(ref) || !oldTip || !newTip) return undefined;
  if (kind !== 'sideways' && kind !== 'backward') return undefined;
  return rewriteBetween(context, { oldTip, newTip, branch: update });
}

function isReordered(pairs: readonly CommitPair[], olds: readonly Commit[]): boolean {
  const kept = present(
    pairs.map((pair) => (pair.new && pair.status !== 'squashed' ? pair.old : undefined)),
  );
  const ids = idsOf(kept);
  return olds.filter(({ sha }) => ids.has(sha)).some((commit, at) => commit !== kept[at]);
}
