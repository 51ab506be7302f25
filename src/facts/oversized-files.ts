import { idIn } from '../git/changes/raw-diff';
import { listWithChanges } from '../git/history/commits';
import { sizesOver } from '../git/objects/blob-sizes';
import { eachFileIn } from '../git/objects/ls-tree';
import { listRefs } from '../git/refs/lookup';
import { localOnly } from '../git/remote/local-only';
import { isProposal } from '../model/event';
import type { Update } from '../model/update';
import { selectPaths } from '../policy/globs';
import { chunks, groupBy, present, unique } from '../support/collections';
import { parseSize } from '../support/size';
import { baseBranch } from './base';
import type { Context } from './context';
import { unpublishedRange } from './unpublished';
import { writtenFiles, type WrittenFile } from './written-files';

export interface SizeLimit {
  'max-size': string;
  ignore: string[];
}

export type OversizedFile = WrittenFile & { size: number };

/** Reading a tip's files costs a process, and a push may have hundreds of refs. */
const MOST_TREES = 5;

/** The files over the limit that are new to the remote, largest first, each where it first appears. */
export async function oversizedFiles(
  context: Context,
  updates: readonly Update[],
  limit: SizeLimit,
): Promise<OversizedFile[]> {
  const written = await writtenFiles(context, updates, 'file');
  const ids = unique(written.map(({ id }) => id));
  const sizes = await sizesOver(context.repo, ids, parseSize(limit['max-size']));
  const large = withoutIgnored(
    written.filter(({ id }) => sizes.has(id)),
    limit.ignore,
  );
  if (large.length === 0) return [];

  // A clone without trees cannot tell, and its files then count as new.
  const unsent = await newToRemote(context, large).catch(() => large);
  return present([...groupBy(unsent, ({ id }) => id).values()].map(([first]) => first))
    .map((file) => ({ ...file, size: sizes.get(file.id) ?? 0 }))
    .sort((a, b) => b.size - a.size);
}

export function withoutIgnored<T extends { path: string }>(
  files: readonly T[],
  globs: readonly string[],
): T[] {
  const ignored = selectPaths(globs, unique(files.map(({ path }) => path)));
  return files.filter(({ path }) => !ignored.has(path));
}

/**
 * A rebase, a cherry-pick or a revert writes a file that the remote has had before. Reading all its
 * history would be slow, so this looks at the history of the same paths, and at the tips at hand.
 */
async function newToRemote(
  context: Context,
  files: readonly WrittenFile[],
): Promise<WrittenFile[]> {
  const git = localOnly(context.repo.git);
  const { tips, others } = await publishedTips(context);
  const missing = new Set(files.map(({ id }) => id));
  for (const tip of tips) await eachFileIn(git, tip, ({ id }) => missing.delete(id));

  const unfound = files.filter(({ id }) => missing.has(id)).map(({ path }) => path);
  for (const paths of chunks(unique(unfound), 100)) {
    const commits = await listWithChanges(git, { from: [...tips, ...others], paths }, []);
    for (const { after } of commits.flatMap(({ changes = [] }) => changes)) {
      missing.delete(idIn(after));
    }
  }
  return files.filter(({ id }) => missing.has(id));
}

/** The base and the tips that the push replaces, and the remote's other branches. */
async function publishedTips(context: Context): Promise<{ tips: string[]; others: string[] }> {
  // A pull request brings its files to the base, though its own branch has them already.
  if (isProposal(context.event)) {
    return { tips: present([(await baseBranch(context))?.sha]), others: [] };
  }
  const { not = [], notRefs } = await unpublishedRange(context);
  const refs = notRefs ? await listRefs(context.repo.git, [notRefs.replace(/\*$/, '')]) : [];
  const all = unique(present(not));
  return {
    tips: all.slice(-MOST_TREES),
    others: [...all.slice(0, -MOST_TREES), ...refs.map(({ sha }) => sha)],
  };
}
