import {
  isMerge,
  LARGEST_SAMPLE,
  listWithChanges,
  readMessages,
  type Commit,
  type Range,
} from '../git/history/commits';
import { foundationOf, Graph, idsOf } from '../git/history/graph';
import type { Repository } from '../git/repository';
import { present } from '../support/collections';
import { speaksOfUndoing } from './messages';

/** The commits of a push or a pull request, each with its changes. All else in their history is published. */
export class NewCommits extends Graph {
  /** The suspects with one parent that do not speak of undoing anything. */
  readonly silent: readonly Commit[];
  readonly silentMerges: readonly Commit[];

  /** Only `suspects` are examined. The other commits may still have mended what those undo. */
  static async read(
    repo: Repository,
    commits: readonly Commit[],
    suspects = commits,
  ): Promise<NewCommits> {
    const messages = await readMessages(repo.git, [...idsOf(commits)]);
    return new NewCommits(repo, commits, suspects, messages);
  }

  private constructor(
    readonly repo: Repository,
    commits: readonly Commit[],
    suspects: readonly Commit[],
    private readonly messages: ReadonlyMap<string, string>,
  ) {
    super(commits);
    const silent = suspects.filter((commit) => !speaksOfUndoing(this.messageOf(commit)));
    this.silent = silent.filter(({ parents }) => parents.length === 1);
    this.silentMerges = silent.filter(isMerge);
  }

  messageOf({ sha }: Commit): string {
    return this.messages.get(sha) ?? '';
  }

  /** The newest published commits that `tips` are built on. */
  publishedTips(tips: readonly string[]): string[] {
    return [...tips.filter((sha) => !this.get(sha)), ...foundationOf(this.reachableFrom(tips))];
  }

  /** The published commits of a range, newest first, with their changes. Merges are left out. */
  published({ from, ...rest }: Range, most = LARGEST_SAMPLE): Promise<Commit[]> {
    const range = { ...rest, from: this.publishedTips(present(from)) };
    return listWithChanges(this.repo.git, range, ['--no-merges', `--max-count=${most}`]);
  }
}
