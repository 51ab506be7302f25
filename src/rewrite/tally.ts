import { DIFF_TREE } from '../git/changes/diff';
import { isObjectId } from '../git/refs/names';
import { withChangedBlobs } from '../git/remote/missing-blobs';
import type { Git } from '../git/run/runner';

/** A change in the rough: how often each line of each file is added, less how often it is removed. */
export class Tally {
  readonly files = new Set<string>();
  private readonly lines = new Map<number, number>();

  count(file: string, line: string, times: number): void {
    this.files.add(file);
    this.adjust(hash(file + line), times);
  }

  add(other: Tally, times = 1): void {
    for (const [line, amount] of other.lines) this.adjust(line, amount * times);
  }

  /** How many of these additions and removals the other makes too. */
  overlap(other: Tally): number {
    let shared = 0;
    for (const [line, amount] of this.lines) {
      const theirs = other.lines.get(line) ?? 0;
      if (amount * theirs > 0) shared += Math.min(Math.abs(amount), Math.abs(theirs));
    }
    return shared;
  }

  /** The added lines alone. */
  additions(): Tally {
    const added = new Tally();
    for (const [line, amount] of this.lines) if (amount > 0) added.adjust(line, amount);
    return added;
  }

  private adjust(line: number, amount: number): void {
    this.lines.set(line, (this.lines.get(line) ?? 0) + amount);
  }
}

/** FNV-1a. A tally only suggests which commits belong together, so a collision does no harm. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    value = Math.imul(value ^ text.charCodeAt(at), 0x1000193);
  }
  return value;
}

/** Whitespace is ignored. A binary file counts as one line, its id, and so does a file's mode. */
export async function readTallies(
  git: Git,
  commits: readonly string[],
): Promise<(commit: string) => Tally> {
  const tallies = new Map<string, Tally>();
  let tally = new Tally();
  let [file, before, after] = ['', '', ''];
  const onLine = (line: string): void => {
    if (isObjectId(line)) tallies.set(line, (tally = new Tally()));
    else if (line.startsWith('diff ')) file = line;
    else if (line.startsWith('index ')) [, before = '', after = ''] = line.split(/ |\.\./);
    else if (line.startsWith('Binary ')) {
      tally.count(file, before, -1);
      tally.count(file, after, 1);
    } else if (/^(>|<|new |old |deleted )/.test(line)) {
      const text = line.replace(/^(>|<|\w+)|\s+/g, '');
      tally.count(file, text, text === '' ? 0 : /^[>n]/.test(line) ? 1 : -1);
    }
  };
  // With marks of their own, lines of content cannot be taken for the `+++` and `---` of a header.
  const marks = ['--output-indicator-new=>', '--output-indicator-old=<'];
  const patch = ['--patch', '--unified=0', '--full-index', '--no-renames', '--submodule=short'];
  await withChangedBlobs(git, commits, (git) =>
    git.eachRecord([...DIFF_TREE, ...patch, ...marks, '--stdin'], '\n', onLine, {
      input: commits,
      config: ['core.bigFileThreshold=1m'],
    }),
  );
  return (commit) => tallies.get(commit) ?? new Tally();
}
