// A partial clone fetches what it lacks when a command comes to need it, which costs a connection
// for each commit or merge. These functions fetch what a whole batch will need, in one.
import { groupBy, unique } from '../../support/collections';
import { changesOfEach } from '../changes/diff-tree';
import type { FileChange } from '../changes/raw-diff';
import { mergeBases } from '../history/merge-bases';
import { NO_LAZY_FETCH } from '../objects/cat-file';
import { unlessZero } from '../refs/names';
import type { Git } from '../run/runner';

type Work<T> = (git: Git) => Promise<T>;

export async function withBlobs<T>(
  git: Git,
  list: () => readonly string[] | Promise<readonly string[]>,
  work: Work<T>,
): Promise<T> {
  const error = await git.promisor?.download?.(await absent(git, unique(await list())));
  // Git's own fetch may still have somewhere to write: a scratch folder.
  if (!error || error.fault === 'read-only') return work(git);
  // The list is generous, so what is here may do.
  return work(git.with({ env: NO_LAZY_FETCH })).catch(() => Promise.reject(error));
}

/** For work that reads what commits change. A line is a commit, or a commit and one to compare it with. */
export function withChangedBlobs<T>(git: Git, lines: readonly string[], work: Work<T>): Promise<T> {
  return withBlobs(
    git,
    async () => (await changesOfEach(git, lines)).flat().flatMap(blobsOf),
    work,
  );
}

/** For work that merges each pair of commits. */
export function withMergedBlobs<T>(
  git: Git,
  pairs: readonly (readonly [string, string])[],
  work: Work<T>,
): Promise<T> {
  const list = async (): Promise<string[]> => {
    const forks = (await mergeBases(git, pairs)).flatMap((bases, index) =>
      bases.map((base) => pairs[index]?.map((side) => `${side} ${base}`) ?? []),
    );
    const lines = unique(forks.flat());
    const found = await changesOfEach(git, lines);
    const byLine = new Map(lines.map((line, index) => [line, found[index] ?? []]));
    return forks.flatMap((sides) => contested(sides.map((line) => byLine.get(line) ?? [])));
  };
  return withBlobs(git, list, work);
}

/** A merge reads the files that the sides changed differently, and looks for where those were moved. */
function contested(sides: readonly FileChange[][]): string[] {
  const clashes = [...groupBy(sides.flat(), ({ path }) => path).values()]
    .filter(([ours, theirs]) => theirs && ours?.after !== theirs.after)
    .flat();
  const deleted = new Set(clashes.filter(({ status }) => status === 'D'));
  const added = sides
    .filter((side) => side.some((change) => deleted.has(change)))
    .flatMap((side) => side.filter(({ status }) => status === 'A'));
  return [...clashes, ...added].flatMap(blobsOf);
}

export function blobsOf({ before, after }: FileChange): string[] {
  return [before, after].flatMap((entry) => {
    const [mode, id = ''] = entry.split(' ');
    return mode !== '160000' && unlessZero(id) ? [id] : [];
  });
}

/** `cat-file` would not do: it fails on a promised object that it may not fetch. */
async function absent(git: Git, ids: readonly string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const options = ['--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing'];
  const here = new Set(
    await git.lines(['rev-list', ...options, '--stdin'], {
      input: ids,
      networkTimeoutMs: undefined,
    }),
  );
  return ids.filter((id) => !here.has(id));
}
