import { groupBy, present, rejectAsync } from '../../support/collections';
import type { Commit } from '../history/commits';
import type { Content } from './content';
import type { Outline } from './fingerprints';

export type Change = Pick<Commit, 'sha' | 'tree' | 'parents'>;

interface Outlined<T> {
  change: T;
  outline: Outline;
}

/**
 * The candidate that makes exactly the same change, for each change that has one. Both lists are
 * newest first. Each candidate answers for one change only: a line added twice is not matched by
 * adding it once. Merges and empty commits have no twins.
 */
export async function findTwins<T extends Change, U extends Change>(
  content: Content,
  changes: readonly T[],
  candidates: readonly U[],
): Promise<Map<T, U>> {
  if (changes.length === 0 || candidates.length === 0) return new Map();
  const [wanted, offered] = await Promise.all([
    outlineAll(content, changes),
    outlineAll(content, candidates),
  ]);

  // The same files before and after: no need to read any of them.
  const byFiles = pairUp(wanted, offered, ({ outline }) => `${outline.before}\0${outline.after}`);
  const byPatch = await pairByPatch(content, byFiles.unpaired, byFiles.unused);
  const confirmed = await rejectAsync(byPatch, (pair) => isElsewhereInFile(content, pair));

  return new Map(
    [...byFiles.pairs, ...confirmed].map(([{ change }, twin]) => [change, twin.change]),
  );
}

async function outlineAll<T extends Change>(
  content: Content,
  changes: readonly T[],
): Promise<Outlined<T>[]> {
  const outlined = changes.map(async (change) => {
    const outline = await content.outline(change.sha);
    return outline && { change, outline };
  });
  return present(await Promise.all(outlined));
}

type Twins<T, U> = [Outlined<T>, Outlined<U>];

function pairUp<T extends Change, U extends Change>(
  wanted: readonly Outlined<T>[],
  offered: readonly Outlined<U>[],
  keyOf: (item: Outlined<Change>) => string | undefined,
): { pairs: Twins<T, U>[]; unpaired: Outlined<T>[]; unused: Outlined<U>[] } {
  const stock = groupBy(offered, keyOf);
  const pairs: Twins<T, U>[] = [];
  const unpaired: Outlined<T>[] = [];
  // Oldest first on both sides, so that a repeated change meets its own copy.
  for (const item of wanted.toReversed()) {
    const key = keyOf(item);
    const twin = key === undefined ? undefined : stock.get(key)?.pop();
    if (twin) pairs.push([item, twin]);
    else unpaired.push(item);
  }
  const used = new Set(pairs.map(([, twin]) => twin));
  return { pairs, unpaired: unpaired.reverse(), unused: offered.filter((item) => !used.has(item)) };
}

async function pairByPatch<T extends Change, U extends Change>(
  content: Content,
  wanted: readonly Outlined<T>[],
  offered: readonly Outlined<U>[],
): Promise<Twins<T, U>[]> {
  const sharingPaths = <V>(
    items: readonly Outlined<V>[],
    others: readonly Outlined<unknown>[],
  ): Outlined<V>[] => {
    const paths = new Set(others.map(({ outline }) => outline.paths));
    return items.filter(({ outline }) => paths.has(outline.paths));
  };
  const [left, right] = [sharingPaths(wanted, offered), sharingPaths(offered, wanted)];
  const patches = new Map(
    await Promise.all(
      [...left, ...right].map(
        async ({ change: { sha } }) => [sha, await content.patch(sha)] as const,
      ),
    ),
  );
  return pairUp(left, right, ({ change }) => patches.get(change.sha)).pairs;
}

/**
 * Patches are compared without context, which a rebase may alter. So the same lines could stand in
 * another place; then the files differ though they started equal, or the change still applies.
 */
async function isElsewhereInFile(
  content: Content,
  [original, twin]: Twins<Change, Change>,
): Promise<boolean> {
  if (original.outline.before === twin.outline.before) return true;
  const { sha, parents } = original.change;
  return (await content.replay(sha, parents, twin.change.tree)) === 'changes';
}
