// Is the work of some commits in what outlives the push? Each is tried alone, and then in spans,
// since a squash keeps the sum of changes and none of its terms.
import type { Commit } from '../git/commits';
import { foundationOf, Graph, idsOf, without } from '../git/graph';
import type { Change } from '../git/twins';
import { present } from '../support/collections';
import type { Changes } from './changes';
import { Copies } from './copies';

/** A span that ends further down than this is not looked for. */
const MOST_SPANS = 50;

/** Some commits, from the oldest that is in question up to a tip. */
export interface Span {
  tip: Commit;
  commits: Commit[];
}

export class Inquiry {
  private readonly graph: Graph;

  /** `dropped` is all that leaves the ref, newest first. */
  constructor(
    readonly changes: Changes,
    readonly copies: Copies,
    private readonly dropped: readonly Commit[],
    private readonly isDeletion: boolean,
  ) {
    this.graph = new Graph(dropped);
  }

  /** The same inquiry, in which these commits carry no copies. */
  ignoring(commits: readonly Commit[]): Inquiry {
    const { changes, copies, dropped, isDeletion } = this;
    const refuge = { ...copies.refuge, carriers: without(copies.refuge.carriers, commits) };
    return new Inquiry(changes, new Copies(changes, refuge), dropped, isDeletion);
  }

  /** The commits whose work survives nowhere. An empty commit or a clean merge has none to lose. */
  async lostAmong(commits: readonly Commit[]): Promise<Commit[]> {
    const work = await this.workOf(commits);
    const missing = new Set(await this.copies.missing([...work.values()]));
    const open = [...work].filter(([, change]) => missing.has(change)).map(([commit]) => commit);
    if (open.length === 0) return [];

    // A branch is squashed into another whole, with the pusher's own commits in it.
    const spans = [
      ...this.spansOver(open),
      ...(this.isDeletion ? this.spansOver(this.dropped) : []),
    ];
    const sums = await Promise.all(
      spans.map(async (span) => {
        const start = foundationOf(span.commits);
        if (span.commits.length < 2 || start.length === 0) return undefined;
        // Work that was added and taken out again sums to nothing, and is lost all the same.
        const sum = await this.changes.between(start, [span.tip.sha]);
        return sum && { ...sum, span };
      }),
    );
    const surviving = await this.surviving(present(sums));
    return without(
      open,
      surviving.flatMap(({ span }) => span.commits),
    );
  }

  /** The change of each commit that has one. */
  async workOf(commits: readonly Commit[]): Promise<Map<Commit, Change>> {
    const changes = await Promise.all(commits.map((commit) => this.changes.of(commit)));
    return new Map(
      commits.flatMap((commit, index) => (changes[index] ? [[commit, changes[index]]] : [])),
    );
  }

  /** For each of the newest tips, the commits from the oldest of these up to it. */
  spansOver(commits: readonly Commit[]): Span[] {
    const above = this.graph.builtOn(idsOf(commits));
    const isAbove = ({ sha }: Commit): boolean => above.has(sha);
    return this.dropped
      .filter(isAbove)
      .slice(0, MOST_SPANS)
      .map((tip) => ({ tip, commits: this.graph.reachableFrom([tip.sha]).filter(isAbove) }));
  }

  /** Sums overlap, so one commit may answer for several. */
  async surviving<T extends Change & { span?: Span }>(sums: readonly T[]): Promise<T[]> {
    // A revert after a squash leaves a smaller sum, all of which the squash has.
    const hasLastCommit = async ({ span }: T, tree: string): Promise<boolean> => {
      if (!this.isDeletion || span?.tip.parents.length !== 1) return true;
      return (
        (await this.changes.content.replay(span.tip.sha, span.tip.parents, tree)) !== 'changes'
      );
    };
    const missing = new Set(await this.copies.missing(sums, hasLastCommit));
    return sums.filter((sum) => !missing.has(sum));
  }
}
