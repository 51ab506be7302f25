import { findTwins, type Change } from '../../git/changes/twins';
import { identityOf, type Commit } from '../../git/history/commits';
import { without } from '../../git/history/graph';
import { rejectAsync, someAsync } from '../../support/collections';
import { namesakeIn } from '../identity';
import type { Changes } from './changes';

/** Where to look for a change. */
export interface Search {
  /** The tips that have to have it now… */
  tips: readonly string[];
  /** …unless one of these commits brought it in. The likeliest come first. */
  candidates: readonly Commit[];
  /** What the work in question was built on, and that outlives it. */
  builtOn: readonly string[];
  /** The commits that came before that work, newest first. Their copies are no copies of it. */
  earlier?: readonly Commit[];
}

/** Each candidate that is tried costs a few merges. Giving up can only refuse a push, never pass one. */
const MOST_TRIALS = 400;
const MOST_TRIALS_EACH = 10;

/** Finds changes in other commits. A commit has a change if making it again would change nothing. */
export class Copies {
  constructor(
    readonly changes: Changes,
    readonly search: Search,
  ) {}

  /** Those of the changes that survive in no form. `confirm` may veto a tree that seems to have one. */
  async missing<T extends Change>(
    wanted: readonly T[],
    confirm: (change: T, tree: string) => Promise<boolean> = () => Promise.resolve(true),
  ): Promise<T[]> {
    if (wanted.length === 0) return [];
    const { tips, candidates, earlier = [] } = this.search;
    const has = async (commit: string, change: T): Promise<boolean> => {
      const tree = await this.treeWith(change, commit);
      return tree !== undefined && confirm(change, tree);
    };

    // The oldest are paired first, so an earlier commit takes its own copy.
    const twins = await findTwins<Change, Commit>(
      this.changes.content,
      [...wanted, ...earlier],
      candidates,
    );
    const notAtTip = await rejectAsync(
      wanted.filter((change) => !twins.has(change)),
      (change) => someAsync(tips, (tip) => has(tip, change)),
    );

    // A later commit may have edited those lines, so look for the commit that brought the change in.
    const trials = Math.min(MOST_TRIALS_EACH, Math.floor(MOST_TRIALS / notAtTip.length));
    if (trials === 0) return notAtTip;
    const unpaired = without(candidates, [...twins.values()]);
    const isOld = editedVersionOf(
      earlier.filter((commit) => !twins.has(commit)),
      unpaired,
    );
    const bringsIn = async (candidate: Commit, change: T): Promise<boolean> => {
      if (!(await has(candidate.sha, change))) return false;
      // Otherwise any commit from before a file was added would pass for its removal.
      const [parent] = candidate.parents;
      if (parent !== undefined && (await this.treeWith(change, parent))) return false;
      const predatesIt = isOld(candidate) || (await this.isUndoneAfter(candidate, change));
      return !(predatesIt && (await this.putsBackEarlierState(change)));
    };
    return rejectAsync(notAtTip, async (change) => {
      const likeliest = (await this.touching(change, unpaired)).slice(0, trials);
      return someAsync(likeliest, (candidate) => bringsIn(candidate, change));
    });
  }

  isAtTip(change: Change): Promise<boolean> {
    return someAsync(this.search.tips, async (tip) => Boolean(await this.treeWith(change, tip)));
  }

  /** The commits that touch a change's files, under any name. Those that touch the most come first. */
  async touching(change: Change, commits = this.search.candidates): Promise<Commit[]> {
    const { content } = this.changes;
    const [own, ...others] = await Promise.all([
      this.changes.paths(change),
      ...commits.map(({ sha }) => content.files(sha)),
    ]);
    const paths = new Set(own);
    // A commit that deletes one of the files may have renamed it to one that it adds.
    for (const files of others.toReversed()) {
      if (!files.some(({ status, path }) => status === 'D' && paths.has(path))) continue;
      for (const { status, path } of files) if (status === 'A') paths.add(path);
    }
    return commits
      .map((commit, index) => ({
        commit,
        overlap: others[index]?.filter(({ path }) => paths.has(path)).length ?? 0,
      }))
      .filter(({ overlap }) => overlap > 0)
      .sort((a, b) => b.overlap - a.overlap)
      .map(({ commit }) => commit);
  }

  /** Whether an earlier commit already looked as if it had the change, as it does for a revert. */
  private async putsBackEarlierState(change: Change): Promise<boolean> {
    const earlier = await this.touching(change, this.search.earlier ?? []);
    if (earlier.length > MOST_TRIALS) return true;
    return someAsync(earlier, async ({ sha }) => Boolean(await this.treeWith(change, sha)));
  }

  /** An old commit that was split or made again is known by what follows it: the state that they changed. */
  private async isUndoneAfter(candidate: Commit, change: Change): Promise<boolean> {
    const undoing = this.search.earlier?.length ? await this.changes.reversed(change) : undefined;
    if (!undoing) return false;
    const above = this.changes.history.builtOn([candidate.sha]);
    const later = this.search.candidates.filter((it) => it !== candidate && above.has(it.sha));
    const likeliest = (await this.touching(change, later)).slice(0, MOST_TRIALS_EACH);
    return someAsync(likeliest, async ({ sha }) => Boolean(await this.treeWith(undoing, sha)));
  }

  /** The commit's tree, if it has the change. */
  private async treeWith(change: Change, commit: string): Promise<string | undefined> {
    const { content } = this.changes;
    // Removing a line is also a no-op where that line has not arrived yet. So first give the commit
    // everything that the work was built on.
    const merged = await this.changes.combine([commit, ...this.search.builtOn]);
    if ((await content.replay(change.sha, change.parents, merged.tree)) !== 'no-op') {
      return undefined;
    }
    // A change that settles a conflict is not there while that conflict is.
    return merged.clean || (await content.files(change.sha)).length > 0 ? merged.tree : undefined;
  }
}

/** A test for whether a candidate is one of the originals, amended, reworded or with others squashed in. */
function editedVersionOf(
  originals: readonly Commit[],
  candidates: readonly Commit[],
): (candidate: Commit) => boolean {
  const authorship = (commit: Commit): string => identityOf({ ...commit, subject: '' });
  const hasNamesake = namesakeIn(candidates);
  const isNamesake = namesakeIn(originals);
  const reworded = new Set(originals.filter((commit) => !hasNamesake(commit)).map(authorship));
  return (candidate) => isNamesake(candidate) || reworded.has(authorship(candidate));
}
