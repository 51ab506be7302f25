import type { Commit } from '../git/commits';
import { findTwins, type Change } from '../git/twins';
import { rejectAsync } from '../support/collections';
import type { Changes } from './changes';

/** Where a copy does the job. */
export interface Refuge {
  /** The tips that have to have a change now… */
  tips: readonly string[];
  /** …unless one of these commits brought it in. The likeliest come first. */
  carriers: readonly Commit[];
  /** What the work in question was built on, and that outlives it. */
  ground: readonly string[];
}

/** Each carrier that is tried costs a few merges. Giving up can only refuse a push, never pass one. */
const MOST_TRIALS = 400;
const MOST_TRIALS_EACH = 10;

/** The three-way test: a change is there if making it again would change nothing. */
export class Copies {
  constructor(
    private readonly changes: Changes,
    readonly refuge: Refuge,
  ) {}

  /** Those of the changes that survive in no form. `confirm` may veto a tree that seems to have one. */
  async missing<T extends Change>(
    wanted: readonly T[],
    confirm: (change: T, tree: string) => Promise<boolean> = () => Promise.resolve(true),
  ): Promise<T[]> {
    const twins = await findTwins(this.changes.content, wanted, this.refuge.carriers);
    const isIn = async (change: T, commit: string): Promise<boolean> => {
      const tree = await this.treeWith(change, commit);
      return tree !== undefined && confirm(change, tree);
    };
    const notAtTip = await rejectAsync(
      wanted.filter((change) => !twins.has(change)),
      async (change) =>
        (await Promise.all(this.refuge.tips.map((tip) => isIn(change, tip)))).includes(true),
    );

    const effort = Math.min(MOST_TRIALS_EACH, Math.floor(MOST_TRIALS / notAtTip.length));
    return rejectAsync(notAtTip, async (change) => {
      const carriers = effort > 0 ? (await this.touching(change)).slice(0, effort) : [];
      // A later commit may edit those lines. The parent must lack the change, or any commit from
      // before a file was added would pass for its removal.
      const broughtIn = carriers.map(async ({ sha, parents: [parent] }) => {
        if (!(await isIn(change, sha))) return false;
        return parent === undefined || (await this.treeWith(change, parent)) === undefined;
      });
      return (await Promise.all(broughtIn)).includes(true);
    });
  }

  async isAtTip(change: Change): Promise<boolean> {
    const trees = await Promise.all(this.refuge.tips.map((tip) => this.treeWith(change, tip)));
    return trees.some(Boolean);
  }

  /** The carriers that touch a change's files, those that touch the most of them first. */
  async touching(change: Change): Promise<Commit[]> {
    const { changes } = this;
    const { carriers } = this.refuge;
    this.touched ??= Promise.all(carriers.map((carrier) => changes.paths(carrier)));
    const [own, theirs] = await Promise.all([changes.paths(change), this.touched]);
    const paths = new Set(own);
    return carriers
      .map((carrier, index) => ({
        carrier,
        shared: theirs[index]?.filter((path) => paths.has(path)).length ?? 0,
      }))
      .filter(({ shared }) => shared > 0)
      .sort((a, b) => b.shared - a.shared)
      .map(({ carrier }) => carrier);
  }

  private touched: Promise<string[][]> | undefined;

  /** The commit's tree, if it has the change. */
  private async treeWith(change: Change, commit: string): Promise<string | undefined> {
    const { content } = this.changes;
    // Removing a line is also a no-op where that line has not arrived yet. So first give the commit
    // everything that the work was built on.
    const merged = await this.changes.combine([commit, ...this.refuge.ground]);
    if ((await content.replay(change.sha, change.parents, merged.tree)) !== 'no-op') {
      return undefined;
    }
    // A change that settles a conflict is not there while that conflict is.
    return merged.clean || (await content.files(change.sha)).length > 0 ? merged.tree : undefined;
  }
}
