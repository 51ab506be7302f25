// What the recorded runs of `keep` mean for a push. A copy whose conflict was resolved is another
// change, and a skipped one is none, so only the record can say that the pusher has dealt with it.
import { listCommits, type Commit } from '../git/history/commits';
import { Graph, idsOf } from '../git/history/graph';
import { commonAncestor } from '../git/history/merge-bases';
import { lookUpObjects } from '../git/objects/cat-file';
import { HEADS } from '../git/refs/names';
import { pastTips, unlogged, type PastTip } from '../git/refs/past-tips';
import { isPush } from '../git/refs/reflog';
import { trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { checkoutChanges } from '../git/work-tree/uncommitted';
import type { Update } from '../model/update';
import { listKeepRuns, type KeepRun } from '../state/keep-runs';
import { groupBy, present, unique } from '../support/collections';
import { broughtInBeforeRecords } from './keep-notes';

/** Each run brings in a later tip than the one before, so older ones add next to nothing. */
const MOST_RUNS = 10;

export interface BroughtIn {
  /** Remote tips whose work a finished run brought into what is pushed. */
  tips: string[];
  /** Single commits that count likewise. */
  commits: string[];
  /** Tips that the branch had only through a run that was taken back. It has not had those. */
  takenBack: string[];
}

type FinishedRun = KeepRun & { after: string };

/** `branch` is the local branch that is pushed, or `HEAD` if that is detached. */
export async function broughtInByKeep(
  repo: Repository,
  update: Update,
  branch: string | undefined,
): Promise<BroughtIn> {
  const [runs, noted] = await Promise.all([
    finishedRuns(repo, update.ref),
    broughtInBeforeRecords(repo, update),
  ]);
  const [newest] = runs;
  if (!newest) return { ...noted, takenBack: [] };

  const name = branch ?? newest.branch ?? 'HEAD';
  const local = name === 'HEAD' ? name : HEADS + name;
  const tracking = trackingRef(update.remote, update.ref);
  const past = await pastTips(repo, present([local, tracking]));
  const held = (past.get(local) ?? []).toReversed();
  const isLogged = update.newTip === undefined || update.newTip === held.at(-1)?.sha;
  const tips = isLogged ? held : [...held, unlogged(update.newTip ?? '')];
  const values = tips.map(({ sha }) => sha);
  const ends = unique(runs.flatMap(({ before, theirs, after }) => [before, theirs, after]));
  const floor = await commonAncestor(repo.git, ends);
  const graph = new Graph(
    await listCommits(repo.git, { from: unique([...ends, ...values]), not: [floor] }),
  );

  const fates = await Promise.all(
    runs.map(async (run) => {
      const fate = fateOf(run, tips, graph);
      const isRewritten = !fate.stands && run.state !== 'undone' && values.includes(run.after);
      return isRewritten && (await hasFilesOf(repo, run, update.newTip))
        ? { run, stands: true, takenBack: [] }
        : { run, ...fate };
    }),
  );
  // A version that has been pushed was had, whatever came after.
  const pushed = new Set((past.get(tracking ?? '') ?? []).filter(isPush).map(({ sha }) => sha));
  return {
    tips: unique([
      ...fates.filter(({ stands }) => stands).map(({ run }) => run.theirs),
      ...noted.tips,
    ]),
    commits: noted.commits,
    takenBack: unique(fates.flatMap(({ takenBack }) => takenBack)).filter(
      (sha) => !pushed.has(sha),
    ),
  };
}

/** Newest first, and only those whose commits `git gc` has spared. */
async function finishedRuns(repo: Repository, ref: string): Promise<FinishedRun[]> {
  const runs = listKeepRuns(repo)
    .filter((run): run is FinishedRun => run.ref === ref && run.after !== undefined)
    .slice(0, MOST_RUNS);
  const commitsOf = ({ before, theirs, after }: FinishedRun): string[] => [before, theirs, after];
  const found = await lookUpObjects(repo.git, unique(runs.flatMap(commitsOf)));
  return runs.filter((run) => commitsOf(run).every((sha) => found.get(sha)));
}

/** `tips` are the branch's, oldest first, and then what is pushed. */
function fateOf(
  run: FinishedRun,
  tips: readonly PastTip[],
  graph: Graph,
): { stands: boolean; takenBack: string[] } {
  const { before, theirs, after, state } = run;
  const values = tips.map(({ sha }) => sha);
  // Settling every conflict for one's own side moves nothing, and nor does its undo.
  if (state === 'undone' && after === before) return { stands: false, takenBack: [] };
  if (graph.builtOn([after]).has(values.at(-1) ?? '')) return { stands: true, takenBack: [] };
  const start = values.indexOf(after);
  if (start < 0) return { stands: false, takenBack: [] };

  // A reset to the base, as before a squash, is no way back to the branch's own old version.
  const older = idsOf(graph.between([before, ...values.slice(0, start)], [theirs]));
  const since = values.slice(start);
  // A rebase that drops their commits may end on the old tip too, but the user has had them.
  const wentBack = ({ sha, message }: PastTip): boolean =>
    sha !== after && (sha === before || older.has(sha)) && !message.startsWith('rebase');
  const back = tips.slice(start).findLastIndex(wentBack);
  const stands = state !== 'undone' && outlivesRewrites(run, since, back, graph);
  const stillHeld = new Set([...values.slice(0, start), ...since.slice(Math.max(back, 0))]);
  return { stands, takenBack: stands ? [] : since.filter((sha) => !stillHeld.has(sha)) };
}

/**
 * Whether the last of some tips still has what a run made, after amends, rebases and squashes.
 * `back` is where the branch last went back to a version from before the run, or -1.
 */
function outlivesRewrites(
  { before, theirs, after }: FinishedRun,
  tips: readonly string[],
  back: number,
  graph: Graph,
): boolean {
  // A result that is built on their tip speaks for itself, through the reflog.
  if (graph.builtOn([theirs]).has(after)) return false;
  const treeOf = (sha: string): string | undefined => graph.get(sha)?.tree;
  let made = graph.between([after], [before, theirs]);
  let latest = 0;
  for (const [index, tip] of tips.entries()) {
    const previous = tips[latest] ?? after;
    const wentBack = latest < back && back <= index;
    if (!wentBack && hasVersionsOf(made, graph.between([tip], [before]))) {
      latest = index;
    } else if (treeOf(tip) === treeOf(previous) && treeOf(tip) !== treeOf(before)) {
      made = graph.between([tip], [previous]);
      latest = index;
    }
  }
  return tips[latest] === tips.at(-1);
}

/** After a squash with further edits, only the files that the run has changed still show its outcome. */
async function hasFilesOf(
  { git }: Repository,
  { before, after }: FinishedRun,
  tip: string | undefined,
): Promise<boolean> {
  if (tip === undefined) return false;
  const [made, since] = await Promise.all([
    checkoutChanges(git, before, after),
    checkoutChanges(git, after, tip),
  ]);
  const edited = new Set(since.map(({ path }) => path));
  return made.length > 0 && !made.some(({ path }) => edited.has(path));
}

/** A reworded commit keeps its author and date. A script makes several commits in one second. */
function hasVersionsOf(commits: readonly Commit[], candidates: readonly Commit[]): boolean {
  const authorship = ({ email, date }: Commit): string => `${email} ${date}`;
  const offered = groupBy(candidates, authorship);
  return [...groupBy(commits, authorship)].every(
    ([key, wanted]) => (offered.get(key)?.length ?? 0) >= wanted.length,
  );
}
