import type { Change } from '../../git/changes/twins';
import type { Commit } from '../../git/history/commits';
import { foundationOf, Graph, idsOf, without } from '../../git/history/graph';
import { present } from '../../support/collections';
import type { Copies } from './copies';

/** A range that ends further down than this is not looked for. */
const MOST_RANGES = 50;

/** Some commits, from the oldest that is in question up to a tip. */
export interface CommitRange {
  tip: Commit;
  commits: Commit[];
}

/**
 * Does the work of commits that leave a ref survive? Each is tried alone, and then in ranges, since a
 * squash keeps the net change of several commits and the change of none.
 */
export class DroppedWork {
  private readonly graph: Graph;

  /** `dropped` is all that leaves the ref, newest first. */
  constructor(
    readonly copies: Copies,
    private readonly dropped: readonly Commit[],
    private readonly isDeletion = false,
  ) {
    this.graph = new Graph(dropped);
  }

  /** The commits whose work survives nowhere. An empty commit or a clean merge has none to lose. */
  async lostAmong(commits: readonly Commit[]): Promise<Commit[]> {
    const { changes } = this.copies;
    const work = await changes.ofEach(commits);
    const missing = new Set(await this.copies.missing([...work.values()]));
    const notFound = [...work]
      .filter(([, change]) => missing.has(change))
      .map(([commit]) => commit);
    if (notFound.length === 0) return [];

    // A branch is squashed into another whole, with the pusher's own commits in it.
    const ranges = [
      ...this.rangesOver(notFound),
      ...(this.isDeletion ? this.rangesOver(this.dropped) : []),
    ].filter(({ commits }) => commits.length > 1 && foundationOf(commits).length > 0);
    const netChanges = await Promise.all(
      ranges.map(({ commits, tip }) => changes.between(foundationOf(commits), [tip.sha])),
    );
    const hasSurvived = await this.survive(netChanges, ranges);
    return without(
      notFound,
      ranges.flatMap(({ commits }, index) => (hasSurvived[index] ? commits : [])),
    );
  }

  /** For each of the newest tips, the commits from the oldest of these up to it. */
  rangesOver(commits: readonly Commit[]): CommitRange[] {
    const above = this.graph.builtOn(idsOf(commits));
    const isAbove = ({ sha }: Commit): boolean => above.has(sha);
    return this.dropped
      .filter(isAbove)
      .slice(0, MOST_RANGES)
      .map((tip) => ({ tip, commits: this.graph.reachableFrom([tip.sha]).filter(isAbove) }));
  }

  /** Whether each net change survives. Work that nets to nothing, as a commit and its revert, is none. */
  async survive(
    netChanges: readonly (Change | undefined)[],
    ranges: readonly CommitRange[] = [],
  ): Promise<boolean[]> {
    const { content } = this.copies.changes;
    // A revert after a squash leaves a smaller net change, all of which the squash has.
    const hasLastCommit = async (change: Change, tree: string): Promise<boolean> => {
      const tip = ranges[netChanges.indexOf(change)]?.tip;
      if (!this.isDeletion || tip?.parents.length !== 1) return true;
      return (await content.replay(tip.sha, tip.parents, tree)) !== 'changes';
    };
    const missing = new Set(await this.copies.missing(present(netChanges), hasLastCommit));
    return netChanges.map((change) => change === undefined || !missing.has(change));
  }
}
