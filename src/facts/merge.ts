import { withAttributesOf } from '../git/merge/attributes';
import { mergeTree } from '../git/merge/merge-tree';
import type { Conflict } from '../git/merge/result';
import { resolveObject } from '../git/objects/cat-file';
import type { Repository } from '../git/repository';
import type { Scratch } from '../git/scratch';
import type { Comparison } from './comparison';

export interface Side {
  sha: string;
  label: string;
}

export interface MergeOutcome {
  result: 'up-to-date' | 'fast-forward' | 'clean' | 'conflicts' | 'unknown';
  /** The merged tree, or a commit that has it. It may exist in the scratch space only. */
  tree: string;
  conflicts: Conflict[];
}

/** What merging `theirs` into `ours` would come to. */
export async function mergeOutcome(
  repo: Repository,
  scratch: Scratch,
  [ours, theirs]: readonly [Side, Side],
  { bases, obstacle }: Comparison,
): Promise<MergeOutcome> {
  if (bases.includes(theirs.sha)) return { result: 'up-to-date', tree: ours.sha, conflicts: [] };
  if (bases.includes(ours.sha)) return { result: 'fast-forward', tree: theirs.sha, conflicts: [] };
  if (obstacle) return { result: 'unknown', tree: ours.sha, conflicts: [] };

  const isCheckedOut =
    repo.root !== undefined && (await resolveObject(repo.git, 'HEAD')) === ours.sha;
  const git = isCheckedOut ? scratch.git : await withAttributesOf(repo, scratch, ours.sha);
  const { tree, conflicts } = await mergeTree(git, ours.sha, theirs.sha);
  return {
    result: conflicts.length > 0 ? 'conflicts' : 'clean',
    tree,
    conflicts: conflicts.map(({ path, kind }) => ({
      path: withSideNames(path, [ours, theirs]),
      kind,
    })),
  };
}

/** Git puts what it was given, which is ids, into conflict markers and into the names of displaced files. */
export function withSideNames(text: string, sides: readonly Side[]): string {
  return sides.reduce(
    (named, { sha, label }) =>
      named
        .replaceAll(`~${sha}`, () => `~${label.replaceAll('/', '_')}`)
        .replace(new RegExp(`(?<=[<>]{7} )${sha}`), () => label),
    text,
  );
}
