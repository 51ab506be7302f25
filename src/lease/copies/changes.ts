import { Content } from '../../git/changes/content';
import type { Change } from '../../git/changes/twins';
import { isMerge, type Commit } from '../../git/history/commits';
import type { Graph } from '../../git/history/graph';
import type { TrialMerge } from '../../git/merge/merge-tree';
import type { Scratch } from '../../git/scratch';

/** Turns commits, and ranges of them, into single changes that can be tried on any tree. */
export class Changes {
  private constructor(
    readonly content: Content,
    readonly history: Graph,
  ) {}

  static around(scratch: Scratch, history: Graph): Changes {
    return new Changes(new Content(scratch, history.commits), history);
  }

  /** What merging the commits comes to. After a conflict the tree holds its markers. */
  combine(commits: readonly string[]): Promise<TrialMerge> {
    return this.content.mergeAll(this.history.independent(commits));
  }

  /** What a commit does. For a merge, that is all that merging its parents again would not do. */
  async of(commit: Commit): Promise<Change | undefined> {
    const { sha, parents, tree } = commit;
    if (!isMerge(commit)) return (await this.content.files(sha)).length > 0 ? commit : undefined;
    const remerged = await this.content.mergeAll(parents);
    // A conflict can be settled without touching a file, by keeping one that the other side deleted.
    return remerged.clean && remerged.tree === tree
      ? undefined
      : this.betweenTrees(remerged.tree, tree);
  }

  /** The change of each commit that has one. */
  async ofEach(commits: readonly Commit[]): Promise<Map<Commit, Change>> {
    const changes = await Promise.all(commits.map((commit) => this.of(commit)));
    return new Map(
      commits.flatMap((commit, index) => (changes[index] ? [[commit, changes[index]]] : [])),
    );
  }

  /** The net change from some commits, merged, to others. Undefined if there is none. */
  async between(from: readonly string[], to: readonly string[]): Promise<Change | undefined> {
    const [before, after] = await Promise.all([this.combine(from), this.combine(to)]);
    return before.clean && before.tree === after.tree
      ? undefined
      : this.betweenTrees(before.tree, after.tree);
  }

  async reversed({ tree, parents: [parent] }: Change): Promise<Change | undefined> {
    return parent === undefined
      ? undefined
      : this.betweenTrees(tree, await this.content.treeOf(parent));
  }

  /** Makes a change on a tree. After a conflict the result holds its markers. */
  apply({ sha, parents }: Change, tree: string): Promise<TrialMerge> {
    return this.content.merge([this.content.standIn({ tree, parents }), sha]);
  }

  async paths({ sha }: Pick<Change, 'sha'>): Promise<string[]> {
    return (await this.content.files(sha)).map(({ path }) => path);
  }

  betweenTrees(from: string, tree: string): Change {
    const parents = [this.content.standIn({ tree: from, parents: [] })];
    return { sha: this.content.standIn({ tree, parents }), tree, parents };
  }
}
