import { listCommits, type Commit } from '../git/commits';
import { Content } from '../git/content';
import { foundationOf, Graph, idsOf, without } from '../git/graph';
import { commonAncestor } from '../git/merge-bases';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import { withoutTwins, type Change } from '../git/twins';
import { present, rejectAsync, unique } from '../support/collections';

/** Some commits leave a ref. Does what they did survive in another form? */
export interface LossQuestion {
  commits: readonly Commit[];
  /** All that leaves the ref, newest first. */
  dropped: readonly Commit[];
  oldTip: string;
  newTip?: string;
  /** Tips whose history may hold the same changes. */
  sources: readonly string[];
  /** The base branch, into which the old tip may have been squashed. */
  base?: string;
  /** The version of the ref that the pusher last had, in case someone has only squashed that. */
  lastShared?: string;
}

/** For each question, the commits whose changes survive nowhere. */
export async function findLost(
  repo: Repository,
  questions: readonly LossQuestion[],
): Promise<Commit[][]> {
  const open = questions.filter(({ commits }) => commits.length > 0);
  if (open.length === 0) return questions.map(() => []);
  const oldTips = unique(open.map(({ oldTip }) => oldTip));
  const history = new Graph(
    await listCommits(repo.git, {
      from: unique([...oldTips, ...open.flatMap(({ sources }) => sources)]),
      not: [await commonAncestor(repo.git, oldTips)],
    }),
  );
  return withScratch(repo, (scratch) => {
    const content = new Content(scratch, repo.config);
    return Promise.all(
      questions.map((question) => new Inquiry(content, history, question).lostCommits()),
    );
  });
}

class Inquiry {
  /** What the dropped commits were built on. */
  private readonly kept: string[];

  constructor(
    private readonly content: Content,
    private readonly history: Graph,
    private readonly question: LossQuestion,
  ) {
    this.kept = foundationOf(question.dropped);
  }

  async lostCommits(): Promise<Commit[]> {
    const { commits, sources } = this.question;
    const withWork = await rejectAsync(commits, (commit) => this.isEmptyHanded(commit));
    if (withWork.length === 0) return [];
    const uncopied = await withoutTwins(this.content, withWork, this.newSinceOldTip(sources));
    if (uncopied.length === 0) return [];
    const { dropped, newTip, base } = this.question;
    const squashed = await Promise.all([
      this.isSquashedIntoBase(dropped[0]),
      this.isSquashedIntoRewrite(uncopied),
    ]);
    if (squashed.includes(true)) return [];

    const lost = await rejectAsync(uncopied, async ({ sha, parents }) => {
      if (parents.length > 1 || newTip === undefined) return false;
      // One part of a commit may be in the new tip, and the rest in the base.
      return (
        (await this.isContainedIn([newTip], sha, parents)) ||
        (base !== undefined && this.isContainedIn([newTip, base], sha, parents))
      );
    });
    // The branch may have gone on after it was squashed, with commits that are accounted for.
    const [newest] = lost;
    return (await this.isSquashedIntoBase(newest))
      ? without(lost, new Graph(dropped).reachableFrom([newest?.sha]))
      : lost;
  }

  /** An empty commit, or a merge that re-merging its parents reproduces. */
  private async isEmptyHanded({ sha, parents, tree }: Commit): Promise<boolean> {
    if (parents.length < 2) return (await this.content.outline(sha)) === undefined;
    const remerged = await this.content.mergeAll(parents);
    return remerged.clean && remerged.tree === tree;
  }

  /** Whether the base has all that the branch held at this commit. */
  private async isSquashedIntoBase(tip: Commit | undefined): Promise<boolean> {
    const { base } = this.question;
    if (base === undefined || tip === undefined) return false;
    const whole = await this.squash(tip.sha, await this.content.mergeBases([base, tip.sha]));
    if (!whole) return false;
    const baseTree = await this.content.treeOf(base);
    const [merged, lastCommit] = await Promise.all([
      this.content.merge([base, tip.sha]),
      // A revert made after the squash leaves less content, all of which the base has.
      this.content.replay(tip.sha, tip.parents, baseTree),
    ]);
    if (merged.clean && merged.tree === baseTree && lastCommit !== 'changes') return true;
    // Later commits of the base may have changed the same lines; then look for the squash itself.
    return this.hasTwin(whole, [base]);
  }

  private async isSquashedIntoRewrite(commits: readonly Commit[]): Promise<boolean> {
    const { oldTip, newTip, sources, lastShared } = this.question;
    const foundation = foundationOf(this.withDescendants(commits));
    const whole = await this.squash(oldTip, foundation);
    if (!whole) return false;
    // A version that the old tip is built on cannot hold what came after it.
    const rewritten =
      this.newSinceOldTip(present([lastShared])).length > 0 ? lastShared : undefined;
    const found = await Promise.all([
      this.isContainedIn(present([newTip]), oldTip, foundation),
      this.isContainedIn(present([rewritten]), oldTip, foundation),
      this.hasTwin(whole, sources),
    ]);
    return found.includes(true);
  }

  /** Whether replaying a span of commits on the merged targets would change nothing. */
  private async isContainedIn(
    targets: readonly string[],
    tip: string,
    foundation: readonly string[],
  ): Promise<boolean> {
    if (targets.length === 0) return false;
    // Removing a line is also a no-op where that line has not arrived yet. So first give the target
    // everything that the dropped commits were built on.
    const { tree } = await this.content.mergeAll([...targets, ...this.kept]);
    return (await this.content.replay(tip, foundation, tree)) === 'no-op';
  }

  /** The change from a foundation to a tip, as one commit. Work that cancels out has none. */
  private async squash(tip: string, foundation: readonly string[]): Promise<Change | undefined> {
    if (foundation.length === 0) return undefined;
    const { content } = this;
    const [start, tree] = await Promise.all([content.mergeAll(foundation), content.treeOf(tip)]);
    if (start.tree === tree) return undefined;
    const parents = [await content.standIn({ tree: start.tree, parents: foundation })];
    return { sha: await content.standIn({ tree, parents }), tree, parents };
  }

  private async hasTwin(change: Change, tips: readonly string[]): Promise<boolean> {
    return (await withoutTwins(this.content, [change], this.newSinceOldTip(tips))).length === 0;
  }

  private newSinceOldTip(tips: readonly string[]): Commit[] {
    return without(
      this.history.reachableFrom(tips),
      this.history.reachableFrom([this.question.oldTip]),
    );
  }

  private withDescendants(commits: readonly Commit[]): Commit[] {
    const span = idsOf(commits);
    for (const { sha, parents } of this.question.dropped.toReversed()) {
      if (parents.some((parent) => span.has(parent))) span.add(sha);
    }
    return this.question.dropped.filter(({ sha }) => span.has(sha));
  }
}
