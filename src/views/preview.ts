import { compare, OBSTACLES } from '../facts/comparison';
import type { Session } from '../facts/context';
import { mergeOutcome, withSideNames, type MergeOutcome } from '../facts/merge';
import { filesBetween } from '../git/changes/diff';
import { patchDigests } from '../git/changes/fingerprints';
import type { FileChange } from '../git/changes/raw-diff';
import { likePatches, listCommits, type Commit } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import { currentBranch } from '../git/refs/lookup';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { withScratch } from '../git/scratch';
import { readStatus } from '../git/work-tree/status';
import { unique } from '../support/collections';
import { messageOf, UserError } from '../support/errors';
import { count, someOf } from '../support/words';
import { changesSince } from './changes-since';
import { readDiffs, type DiffOptions, type Diffs } from './diffs';
import { mergeSettings } from './merge-settings';
import { blockingPaths, findObstacles, overwriteNotes } from './obstacles';
import { localBranch, namedSide, upstreamSide, type DatedSide } from './sides';

export interface Sides {
  ours: DatedSide;
  theirs: DatedSide;
}

export interface Preview extends Sides, Diffs, Omit<MergeOutcome, 'tree'> {
  /** Why the result is unknown. */
  reason?: string;
  notes: string[];
  commits: (Commit & { cherryPicked: boolean })[];
  /** From our tree to the merged one. */
  files: FileChange[];
  bothChanged: string[];
}

export async function sidesOfMerge(
  session: Session,
  revision: string | undefined,
  into = 'HEAD',
): Promise<Sides> {
  const ours = await namedSide(session, into);
  if (revision !== undefined) return { ours, theirs: await namedSide(session, revision) };
  const branch = await localBranch(session.repo.git, into);
  if (branch === undefined) {
    throw new UserError(`${into} is not on a branch, so it has no upstream; name what to merge`);
  }
  return { ours, theirs: await upstreamSide(session, branch) };
}

export async function previewMerge(
  repo: Repository,
  sides: Sides,
  options: DiffOptions,
): Promise<Preview> {
  const { ours, theirs } = sides;
  const comparison = await compare(repo, ours.sha, theirs.sha);
  return withScratch(repo, async (scratch) => {
    const { git } = scratch;
    const { result, tree, conflicts } = await mergeOutcome(
      repo,
      scratch,
      [ours, theirs],
      comparison,
    );
    const reason = comparison.obstacle && OBSTACLES[comparison.obstacle];
    if (result === 'unknown') {
      const nothing = { notes: [], commits: [], files: [], bothChanged: [] };
      return { ...sides, ...nothing, result, reason, conflicts };
    }

    const named = (text: string): string => withSideNames(text, [ours, theirs]);
    const isTrueMerge = result === 'clean' || result === 'conflicts';
    const [commits, files, diffsOf, both] = await Promise.all([
      commitsBrought(git, ours.sha, theirs.sha),
      filesBetween(git, ours.sha, tree),
      readDiffs(git, { from: ours.sha, to: tree }, options),
      isTrueMerge ? changedOnBothSides(git, comparison.bases, ours.sha, theirs.sha) : [],
    ]);
    const conflicted = new Set(conflicts.map(({ path }) => path));
    const { stat, patch } = diffsOf();
    const workTreeNotes =
      result === 'up-to-date'
        ? []
        : await notesOnWorkTree(repo, ours, files, !isTrueMerge).catch((error: unknown) => [
            `Uncommitted files could not be looked at: ${messageOf(error)}.`,
          ]);
    return {
      ...sides,
      notes: [
        ...(reason === undefined ? [] : [`The list of commits may be wrong: ${reason}.`]),
        ...workTreeNotes,
      ],
      result,
      conflicts,
      commits,
      files: files.map((file) => ({ ...file, path: named(file.path) })),
      bothChanged: both
        .filter((names) => !names.some((name) => conflicted.has(name)))
        .map(([path]) => path),
      stat,
      patch: patch?.map(named),
    };
  });
}

async function commitsBrought(git: Git, ours: string, theirs: string): Promise<Preview['commits']> {
  const [commits, alike] = await Promise.all([
    listCommits(git, { from: [theirs], not: [ours] }),
    likePatches(git, ours, theirs),
  ]);
  // Git's comparison ignores whitespace, and a commit that differs in that is not here yet.
  const digests = alike.length > 0 ? await patchDigests(git, alike) : new Map<string, string>();
  const brought = idsOf(commits);
  const here = new Set(
    [...digests].filter(([sha]) => !brought.has(sha)).map(([, digest]) => digest),
  );
  return commits.map((commit) => ({
    ...commit,
    cherryPicked: here.has(digests.get(commit.sha) ?? ''),
  }));
}

/** Each such file's path in the merge, then its other names. */
async function changedOnBothSides(
  git: Git,
  bases: readonly string[],
  ours: string,
  theirs: string,
): Promise<[string, ...string[]][]> {
  const [left, right] = await Promise.all([
    ownChanges(git, bases, ours),
    ownChanges(git, bases, theirs),
  ]);
  return [...left].flatMap(([origin, ourPath]) => {
    const theirPath = right.get(origin);
    if (theirPath === undefined) return [];
    return [[ourPath === origin ? theirPath : ourPath, ...unique([origin, ourPath, theirPath])]];
  });
}

/** Where each file that a side changed is now, by its earlier path. */
async function ownChanges(
  git: Git,
  bases: readonly string[],
  tip: string,
): Promise<Map<string, string>> {
  const changes = await changesSince(git, bases, tip);
  return new Map(changes.map(({ from, path }) => [from ?? path, path]));
}

/** What the work tree would add to the merge, if it is the checked-out branch that is merged into. */
async function notesOnWorkTree(
  repo: Repository,
  ours: DatedSide,
  changes: readonly FileChange[],
  canFastForward: boolean,
): Promise<string[]> {
  const branch = await currentBranch(repo);
  const isCheckedOut =
    ours.label === 'HEAD' || (await localBranch(repo.git, ours.label)) === (branch ?? '');
  if (!isCheckedOut) return [];
  const merge = { changes, canFastForward, ...mergeSettings(repo.config, 'merge', branch) };
  const obstacles = await findObstacles(repo, await readStatus(repo), merge);
  const blocking = blockingPaths(obstacles);
  const stop = `The merge would stop at ${count(blocking.length, 'uncommitted file')}: ${someOf(blocking)}.`;
  return [...(blocking.length > 0 ? [stop] : []), ...overwriteNotes(obstacles, 'The merge')];
}
