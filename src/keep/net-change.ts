import { findTwins, type Change } from '../git/changes/twins';
import { isMerge, type Commit } from '../git/history/commits';
import { foundationOf, idsOf, without } from '../git/history/graph';
import type { Changes } from '../lease/copies/changes';
import type { Divergence } from '../lease/divergence';
import { namesakeIn } from '../lease/identity';
import { theirChangeSubject } from '../model/keep-subjects';
import { present, rejectAsync } from '../support/collections';

/** What several commits change together, to be picked as one. */
export interface NetChange {
  subject: string;
  change: Change;
  /** Newest first. */
  folded: readonly Credited[];
}

interface Credited {
  commit: Commit;
  credit: 'author' | 'committer';
}

/** Whoever edited one of the `replaced` commits is only the committer of the result, and gets the credit. */
export function creditedAgainst(replaced: readonly Commit[]): (commit: Commit) => Credited {
  const isVersion = namesakeIn(replaced);
  return (commit) => ({ commit, credit: isVersion(commit) ? 'committer' : 'author' });
}

export function isNetChange(pick: Commit | NetChange): pick is NetChange {
  return 'change' in pick;
}

/** What was done to the remote's branch since the version that the local one last had. */
export class TheirChanges {
  private readonly theirs: string;
  private readonly tip: string;

  constructor(
    private readonly changes: Changes,
    private readonly divergence: Divergence,
  ) {
    this.theirs = divergence.update.oldTip ?? '';
    this.tip = divergence.update.newTip ?? '';
  }

  /** Their change up to one of their commits, less all that they merged in from other branches. */
  upTo(end: string): Promise<Change> {
    return this.between(this.startOf(end), end);
  }

  /** The same for a commit. If that is to merge `bases`, it also has what they merged in from those. */
  async foldUpTo(end: string, bases: readonly string[]): Promise<NetChange> {
    const { history, content } = this.changes;
    const merged = idsOf(history.between(bases, [this.tip]));
    const common = bases.length > 0 ? await content.mergeBases([this.tip, this.theirs]) : [];
    const start = [...this.startOf(end).filter((sha) => !merged.has(sha)), ...common];
    return {
      subject: theirChangeSubject(this.divergence.update.label, end),
      change: await this.between(start, end),
      folded: await this.creditsUpTo(end),
    };
  }

  /** The commits that they merged in and the branch lacks, if their own work makes no sense without them. */
  async neededBases(): Promise<string[]> {
    const { changes, tip, theirs } = this;
    const { content, history } = changes;
    const lacking = idsOf(history.between([theirs], [tip]));
    const bases = history.independent(
      foundationOf(this.divergence.dropped).filter((sha) => lacking.has(sha)),
    );
    if (bases.length === 0) return [];
    // They settled a conflict with one.
    if (!(await changes.combine(this.startOf(theirs))).clean) return bases;

    const change = await this.upTo(theirs);
    const withBases = async (tree: string): Promise<string> =>
      (await content.mergeAll([content.standIn({ tree, parents: [tip] }), ...bases])).tree;
    const replayWithBases = async (tree: string): Promise<string> =>
      content.replay(change.sha, change.parents, await withBases(tree));
    const tree = await content.treeOf(tip);
    const picked = await changes.apply(change, tree);
    if (picked.clean) return (await replayWithBases(picked.tree)) === 'no-op' ? [] : bases;

    // A conflict with the branch's own work may hide another, in a file that the bases changed.
    const fromBases = new Set(
      await changes.paths(changes.betweenTrees(tree, await withBases(tree))),
    );
    const buildsOnThem = (await changes.paths(change)).some((path) => fromBases.has(path));
    return buildsOnThem || (await replayWithBases(tree)) !== 'conflicts' ? bases : [];
  }

  private unseenUpTo(end: string): Commit[] {
    const { graph, unseen } = this.divergence;
    const isUnseen = idsOf(unseen);
    return graph.reachableFrom([end]).filter(({ sha }) => isUnseen.has(sha));
  }

  private startOf(end: string): string[] {
    const commits = this.unseenUpTo(end);
    return present([
      this.divergence.shared,
      ...(commits.length > 0 ? foundationOf(commits) : [end]),
    ]);
  }

  private async between(start: readonly string[], end: string): Promise<Change> {
    const { changes } = this;
    const [from, to] = await Promise.all([
      changes.combine(start),
      changes.combine([end, ...foundationOf(this.divergence.removed)]),
    ]);
    return changes.betweenTrees(from.tree, to.tree);
  }

  private async creditsUpTo(end: string): Promise<NetChange['folded']> {
    const { changes } = this;
    const { removed } = this.divergence;
    const commits = this.unseenUpTo(end);
    const rebased = await findTwins(changes.content, commits, removed);
    const working = await rejectAsync(
      without(commits, [...rebased.keys()]),
      async (commit) => isMerge(commit) && (await changes.of(commit)) === undefined,
    );
    // If they only dropped a commit or merged, their newest commit still shows who did that.
    return (working.length > 0 ? working : commits.slice(0, 1)).map(creditedAgainst(removed));
  }
}
