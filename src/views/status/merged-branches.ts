// Which branches the base has taken, for any number of them in a fixed number of processes.
import { hasCopy } from '../../facts/copied-work';
import { changedPaths, FARTHEST, isCommitMade } from '../../facts/taken-tips';
import { Content } from '../../git/changes/content';
import type { Ancestry } from '../../git/history/ancestry';
import { listWithChanges, type Commit } from '../../git/history/commits';
import { HEADS } from '../../git/refs/names';
import { readReflogs, type ReflogEntry } from '../../git/refs/reflog';
import { localOnly } from '../../git/remote/local-only';
import type { Repository } from '../../git/repository';
import { withScratch } from '../../git/scratch';
import { groupBy, partition, present, rejectAsync, unique } from '../../support/collections';

/** How many of the base's commits are searched for a squash. Each costs a comparison of two trees. */
const MOST_BASE_COMMITS = 10_000;

export interface Candidate {
  name: string;
  sha: string;
  /** Its own branch on the remote, as it is now or as it was last fetched before it was deleted. */
  published?: string;
  isGone: boolean;
}

export async function mergedBranches(
  repo: Repository,
  ancestry: Ancestry,
  base: string,
  candidates: readonly Candidate[],
): Promise<Set<string>> {
  const branches = candidates.map((branch) => ({ ...branch, tips: tipsOf(ancestry, branch) }));
  const sides = unique(branches.flatMap(({ tips }) => tips)).map((tip): Apart => {
    const [own, theirs] = ancestry.apart(tip, base);
    return { tip, own, theirs };
  });
  const [contained, outside] = partition(sides, ({ own }) => own.length === 0);
  const inBase = new Set(contained.map(({ tip }) => tip));
  const copied = await copiedTips(repo, base, outside);
  const taken = branches.filter(({ tips }) =>
    tips.every((tip) => inBase.has(tip) || copied.has(tip)),
  );

  // After a fast-forward, history cannot tell a merged branch from one that only starts at the base.
  const wasMergedIn = ancestry.mergedInto(base);
  const [certain, doubtful] = partition(taken, ({ tips }) =>
    tips.some((tip) => copied.has(tip) || wasMergedIn(tip)),
  );
  const reflogs = await readReflogs(
    repo.git,
    doubtful.map(({ name }) => HEADS + name),
  );
  const worked = doubtful.filter((branch) =>
    hadWork(branch, reflogs.get(HEADS + branch.name) ?? []),
  );
  return new Set([...certain, ...worked].map(({ name }) => name));
}

/** The tips that the base must have taken, for nothing to have been added since, here or on the remote. */
function tipsOf(ancestry: Ancestry, { sha, published, isGone }: Candidate): string[] {
  if (published === undefined) return [sha];
  const [mine, theirs] = ancestry.apart(sha, published);
  if (theirs.length === 0) return [sha];
  if (mine.length === 0) return [published];
  return isGone ? [sha] : [sha, published];
}

/** Whether commits were made on it since it was last set to another commit, or it was a colleague's. */
function hadWork({ name, isGone }: Candidate, reflog: readonly ReflogEntry[]): boolean {
  const last = reflog.find(
    (entry) => isCommitMade(entry) || /^(reset|branch):/.test(entry.message),
  );
  return (
    last !== undefined && (isCommitMade(last) || (isGone && last.message.endsWith(`/${name}`)))
  );
}

/** A tip, with the ids of the commits that only it has, and of those that only the base has. */
interface Apart {
  tip: string;
  own: string[];
  theirs: string[];
}

/** The tips whose work the base has as a squash, or as rebased commits. Downloads nothing. */
async function copiedTips(
  repo: Repository,
  base: string,
  all: readonly Apart[],
): Promise<Set<string>> {
  const local = { ...repo, git: localOnly(repo.git) };
  const sides = all
    .filter(({ own, theirs }) => own.length < FARTHEST && theirs.length > 0)
    // A branch is most often merged soon after it left the base.
    .map((side) => ({ ...side, theirs: side.theirs.slice(-MOST_BASE_COMMITS) }));
  const wanted = new Set<string>();
  for (const { own, theirs } of sides) for (const sha of [...own, ...theirs]) wanted.add(sha);
  const commits = await listWithChanges(local.git, { from: [...wanted] }, ['--no-walk=unsorted']);
  const byId = new Map(commits.map((commit) => [commit.sha, commit]));
  const byPath = groupBy(
    commits.flatMap(({ sha, changes = [] }) => changes.map(({ path }) => ({ path, sha }))),
    ({ path }) => path,
  );
  const read = (shas: readonly string[]): Commit[] => present(shas.map((sha) => byId.get(sha)));

  // The base cannot have the work without having touched each of its files, which settles most.
  const likely = sides.flatMap(({ tip, ...ids }) => {
    const own = read(ids.own);
    const paths = changedPaths(own);
    const touching = (path: string): string[] => (byPath.get(path) ?? []).map(({ sha }) => sha);
    const related = new Set(
      own.flatMap(({ changes = [] }) => changes.flatMap(({ path }) => touching(path))),
    );
    const theirs = read(ids.theirs.filter((sha) => related.has(sha)));
    const touched = new Set(theirs.flatMap(({ changes = [] }) => changes.map(({ path }) => path)));
    return paths.length > 0 && paths.every((path) => touched.has(path))
      ? [{ tip, own, base, theirs }]
      : [];
  });
  if (likely.length === 0) return new Set();
  const copied = await withScratch(local, (scratch) => {
    const content = new Content(scratch, commits);
    return rejectAsync(likely, async (sides) => !(await hasCopy(content, sides)));
  });
  return new Set(copied.map(({ tip }) => tip));
}
