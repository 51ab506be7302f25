import { Rounds } from '../../support/rounds';
import { readCommits, type Commit } from '../history/commits';
import { mergeBases } from '../history/merge-bases';
import { trialMerges, type TrialMerge } from '../merge/merge-tree';
import { writeObject } from '../objects/cat-file';
import { writeStandIn, type StandIn } from '../objects/stand-ins';
import type { Scratch } from '../scratch';
import { eachChange } from './diff';
import { outlineOf, patchDigests, type Outline } from './fingerprints';
import type { FileChange } from './raw-diff';

type Pair = readonly [string, string];

/**
 * Questions about what commits contain. They are put one commit at a time, and all those of a kind
 * that are put in the same round go to Git in one process.
 */
export class Content {
  /** What a commit does to each file. Merges and empty commits do nothing. */
  readonly files: (sha: string) => Promise<FileChange[]>;
  readonly patch: (sha: string) => Promise<string | undefined>;
  readonly mergeBases: (pair: Pair) => Promise<string[]>;
  readonly merge: (pair: Pair) => Promise<TrialMerge>;
  readonly commit: (sha: string) => Promise<Commit | undefined>;
  private readonly mergeExactly: (pair: Pair) => Promise<TrialMerge>;
  private readonly trees: Map<string, string>;
  private empty: Promise<string> | undefined;

  /** `known` are commits that have been read already. */
  constructor(
    private readonly scratch: Scratch,
    known: readonly Commit[] = [],
  ) {
    const { git, config, memo } = scratch;
    const rounds = new Rounds();
    const byId = <Value>(
      ask: (shas: readonly string[]) => Promise<Map<string, Value>>,
    ): ((sha: string) => Promise<Value | undefined>) =>
      rounds.batch(async (shas: readonly string[]) => {
        const found = await ask(shas);
        return shas.map((sha) => found.get(sha));
      });
    this.trees = new Map(known.map(({ sha, tree }) => [sha, tree]));
    const files = rounds.batch(async (shas: readonly string[]) => {
      const found = new Map<string, FileChange[]>(shas.map((sha) => [sha, []]));
      await eachChange(git, shas, (sha, change) => found.get(sha)?.push(change));
      return [...found.values()];
    });
    const patch = byId((shas) => patchDigests(git, shas));
    // The summary of a push and its verdict ask much the same, each in a scratch space of its own.
    this.files = (sha) => memo.of(`files ${sha}`, () => files(sha));
    this.patch = (sha) => memo.of(`patch ${sha}`, () => patch(sha));
    this.mergeBases = rounds.batch((pairs: readonly Pair[]) => mergeBases(git, pairs));
    this.merge = rounds.batch((pairs: readonly Pair[]) => trialMerges(git, config, pairs));
    // Git's `union` driver keeps a line that one side has deleted, and calls that clean.
    const exact = git.with({ config: ['merge.union.driver=git merge-file -q %A %O %B'] });
    this.mergeExactly = rounds.batch((pairs: readonly Pair[]) => trialMerges(exact, config, pairs));
    this.commit = byId(
      async (shas) => new Map((await readCommits(git, shas)).map((commit) => [commit.sha, commit])),
    );
  }

  async outline(sha: string): Promise<Outline | undefined> {
    return outlineOf(await this.files(sha));
  }

  standIn(commit: StandIn): string {
    const sha = writeStandIn(this.scratch, commit);
    this.trees.set(sha, commit.tree);
    return sha;
  }

  private emptyTree(): Promise<string> {
    this.empty ??= writeObject(this.scratch.git, 'tree');
    return this.empty;
  }

  async treeOf(sha: string): Promise<string> {
    const tree = this.trees.get(sha) ?? (await this.commit(sha))?.tree;
    if (tree === undefined) throw new Error(`commit ${sha} is missing`);
    return tree;
  }

  /** Merges any number of commits. After a conflict the tree holds its markers. */
  async mergeAll([first, second, ...rest]: readonly string[]): Promise<TrialMerge> {
    // What a root commit, or the oldest of a shallow clone, is built on.
    if (first === undefined) return { clean: true, tree: await this.emptyTree() };
    if (second === undefined) return { clean: true, tree: await this.treeOf(first) };
    const merged = await this.merge([first, second]);
    if (rest.length === 0) return merged;
    const soFar = this.standIn({ tree: merged.tree, parents: [first, second] });
    const { clean, tree } = await this.mergeAll([soFar, ...rest]);
    return { clean: clean && merged.clean, tree };
  }

  /**
   * Cherry-picks everything from `foundation` up to `tip` onto a tree. Git 2.39 cannot be told a
   * merge base, so the tree goes into a stand-in whose parents make it find the right one.
   */
  replay(
    tip: string,
    foundation: readonly string[],
    tree: string,
  ): Promise<'no-op' | 'changes' | 'conflicts'> {
    return this.scratch.memo.of(`replay ${tip} ${foundation.join()} ${tree}`, async () => {
      const result = await this.mergeExactly([this.standIn({ tree, parents: foundation }), tip]);
      if (!result.clean) return 'conflicts';
      return result.tree === tree ? 'no-op' : 'changes';
    });
  }
}
