// Rescue points live in the reflog of a ref outside refs/. That keeps their objects from `git gc`,
// keeps them out of `git push --mirror` and `git log --all`, and lets them expire like any reflog.
//
// Each push adds one entry for each old tip, and one for a manifest: a commit whose subject lists
// the refs as JSON. A reflog message alone could not do: one process gives all its entries the
// same message, and Git does not list entries that are tag objects.
import { readCommits } from '../git/history/commits';
import {
  commitText,
  emptyTreeLike,
  lookUpObjects,
  missingObjects,
  writeObject,
} from '../git/objects/cat-file';
import { appendToReflog, readReflogs } from '../git/refs/reflog';
import { reflogOnDisk } from '../git/refs/reflog-file';
import type { Repository } from '../git/repository';
import type { Git } from '../git/run/runner';
import { unique } from '../support/collections';

const RESCUE_REF = 'GITPEEK_RESCUE_HEAD';
const MESSAGE = 'gitpeek-check rescue point, manifest ';

export interface OverwrittenTip {
  ref: string;
  sha: string;
  /** What the push put in its place; absent for a deletion. */
  replacement?: string;
}

interface Manifest {
  version: 1;
  /** A remote's name, or a URL without credentials. */
  remote: string;
  time: number;
  tips: readonly OverwrittenTip[];
}

export interface RescuePoint extends OverwrittenTip, Pick<Manifest, 'remote' | 'time'> {
  /** Set if some of its commits or files are not here. A fetch of its id may still bring them. */
  incomplete?: true;
}

/** All worktrees share the main one's ref. Under reftable, writing to `main-worktree/…` loses it. */
function inMainWorktree({ git, commonDir }: Repository): Git {
  return git.with({ env: { GIT_DIR: commonDir } });
}

export async function recordRescuePoints(
  repo: Repository,
  remote: string,
  tips: readonly OverwrittenTip[],
): Promise<void> {
  const git = inMainWorktree(repo);
  const manifest: Manifest = { version: 1, remote, time: Date.now(), tips };
  const text = commitText(emptyTreeLike(tips[0]?.sha ?? ''), [], JSON.stringify(manifest));
  const [id] = await Promise.all([
    writeObject(git, 'commit', text),
    // Other clients want that tree to be stored, as it is if an earlier manifest has it.
    rescuedOnDisk(repo).length === 0 && writeObject(git, 'tree'),
  ]);
  // The manifest comes last, since Git walks a reflog only if the ref itself leads to a commit.
  await appendToReflog(git, RESCUE_REF, [...unique(tips.map(({ sha }) => sha)), id], MESSAGE + id);
}

/** Newest first. A dry run and the real push after it count once. */
export async function listRescuePoints(repo: Repository): Promise<RescuePoint[]> {
  const git = inMainWorktree(repo);
  const entries = (await readReflogs(git, [RESCUE_REF])).get(RESCUE_REF) ?? [];
  const ids = entries.filter(({ sha, message }) => message === MESSAGE + sha).map(({ sha }) => sha);
  const points = new Map<string, RescuePoint>();
  for (const { subject } of await readCommits(git, ids)) {
    const { remote, time, tips } = JSON.parse(subject) as Manifest;
    for (const tip of tips) {
      const key = `${remote} ${tip.ref} ${tip.sha}`;
      if (!points.has(key)) points.set(key, { ...tip, remote, time });
    }
  }
  const tips = unique([...points.values()].map(({ sha }) => sha));
  const [objects, missing] = await Promise.all([
    lookUpObjects(git, tips),
    missingObjects(git, tips),
  ]);
  return [...points.values()]
    .filter(({ sha }) => objects.get(sha))
    .map((point) => (missing.includes(point.sha) ? { ...point, incomplete: true } : point));
}

/** The overwritten tips, and their manifests, as far as they can be had without a process. */
export function rescuedOnDisk(repo: Repository): string[] {
  return reflogOnDisk(repo, RESCUE_REF).map(({ sha }) => sha);
}
