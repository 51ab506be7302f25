import { listCommits, readCommits, type Commit } from '../git/history/commits';
import { commonAncestor } from '../git/history/merge-bases';
import type { Placement, Tip, WalkOptions } from '../git/history/show-branch';
import type { Git } from '../git/run/runner';
import { groupBy, unique } from '../support/collections';

/** The rows that `git show-branch` would give if it took this many refs. */
export async function wideMatrix(
  git: Git,
  tips: readonly Tip[],
  options: WalkOptions,
): Promise<Placement[]> {
  const commits = await walk(git, tips, options);
  const columnsAt = groupBy(tips.entries(), ([, { sha }]) => sha);
  const names = nameCommits(commits, tips);
  // One bit for each tip, handed from child to parent.
  const reach = new Map<string, bigint>();
  const everyTip = (1n << BigInt(tips.length)) - 1n;

  const rows: Placement[] = [];
  let remaining = Infinity;
  for (const { sha, parents } of commits) {
    const bits = (columnsAt.get(sha) ?? []).reduce(
      (all, [index]) => all | (1n << BigInt(index)),
      reach.get(sha) ?? 0n,
    );
    for (const parent of parents) reach.set(parent, (reach.get(parent) ?? 0n) | bits);
    const isCommon = bits === everyTip;
    if (isCommon) remaining = Math.min(remaining, options.more);

    const isOnFirst = (bits & 1n) !== 0n;
    const isPrivateMerge = parents.length > 1 && !columnsAt.has(sha) && (bits & (bits - 1n)) === 0n;
    if ((options.topics && isOnFirst && !isCommon) || (isPrivateMerge && !options.sparse)) continue;
    rows.push({
      sha,
      name: names.get(sha) ?? sha,
      on: tips.map((_, index) => ((bits >> BigInt(index)) & 1n) === 1n),
    });
    if (--remaining < 0) break;
  }
  return rows;
}

async function walk(
  git: Git,
  tips: readonly Tip[],
  { more, order }: WalkOptions,
): Promise<Commit[]> {
  const shas = unique(tips.map(({ sha }) => sha));
  // Nothing below a common ancestor is shown, unless --more asks for it.
  const [common] = await readCommits(git, [more > 0 ? undefined : await commonAncestor(git, shas)]);
  // Of tips with the same date, show-branch takes the last first.
  return listCommits(git, { from: shas.toReversed(), not: common?.parents }, [`--${order}`]);
}

interface Name {
  stem: string;
  /** How many first parents down from the stem. */
  depth: number;
}

/** Children come first, so each commit has its name before it passes one on. Simpler names win. */
function nameCommits(commits: readonly Commit[], tips: readonly Tip[]): Map<string, string> {
  const names = new Map<string, Name>(
    tips.toReversed().map(({ name, sha }) => [sha, { stem: name, depth: 0 }]),
  );
  const turns = ({ stem }: Name): number => stem.split('^').length;
  for (const { sha, parents } of commits) {
    const own = names.get(sha) ?? { stem: sha, depth: 0 };
    parents.forEach((parent, index) => {
      const offered =
        index === 0
          ? { ...own, depth: own.depth + 1 }
          : { stem: `${spell(own)}^${index + 1}`, depth: 0 };
      const known = names.get(parent);
      if (!known || turns(offered) < turns(known)) names.set(parent, offered);
    });
  }
  return new Map([...names].map(([sha, name]) => [sha, spell(name)]));
}

function spell({ stem, depth }: Name): string {
  return depth === 0 ? stem : depth === 1 ? `${stem}^` : `${stem}~${depth}`;
}
