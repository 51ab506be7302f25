// The part of a verdict that reads files. Only a push that history alone cannot clear gets here.
import { listCommits, type Commit } from '../git/commits';
import { foundationOf, Graph, without } from '../git/graph';
import { commonAncestor } from '../git/merge-bases';
import type { Repository } from '../git/repository';
import { withScratch } from '../git/scratch';
import { onlyRemovesName } from '../model/update';
import { present, unique } from '../support/collections';
import { withCarriedVersion } from './carried-version';
import { Changes } from './changes';
import { Copies, type Refuge } from './copies';
import { Inquiry } from './inquiry';
import { leftOut } from './left-out';
import { mainlinesBeside } from './standing';
import type { Survey } from './survey';
import { theirWork } from './their-work';
import type { Verdict } from './verdict';

/** Bounds on the search for copies. What lies beyond them counts as not found. */
const LONGEST_HISTORY = 30_000;
const MOST_CARRIERS = 3000;

export async function weigh(repo: Repository, surveys: readonly Survey[]): Promise<Verdict[]> {
  const history = await historyAround(repo, surveys.flatMap(landmarksOf));
  return withScratch(repo, (scratch) => {
    const changes = Changes.around(scratch, repo.config, history);
    const verdicts = surveys.map(async (byHistory): Promise<Verdict> => {
      const { update, dropped } = byHistory;
      const copies = new Copies(changes, refugeOf(history, byHistory));
      const survey = await withCarriedVersion(changes.content, byHistory, copies.refuge.carriers);
      const inquiry = new Inquiry(changes, copies, dropped, onlyRemovesName(update));
      const [work, left] = await Promise.all([
        theirWork(repo, inquiry, survey),
        leftOut(scratch.git, inquiry, survey),
      ]);
      const added = history.between([update.newTip], [update.oldTip]);
      return { update, survey, ...work, leftOut: left, added };
    });
    return Promise.all(verdicts);
  });
}

/** The history between some commits, with the base's, down to where they all meet. */
export async function historyAround(
  { git }: Repository,
  commits: readonly string[],
): Promise<Graph> {
  const from = unique(commits);
  const floor = await commonAncestor(git, from);
  const options = ['--date-order', `--max-count=${LONGEST_HISTORY}`];
  return new Graph(await listCommits(git, { from, not: [floor] }, options));
}

export function landmarksOf(survey: Survey): string[] {
  const { update, shared, dropped, removed } = survey;
  const ends = present([update.oldTip, update.newTip, shared]);
  return [...ends, ...homesOf(survey), ...foundationOf(dropped), ...foundationOf(removed)];
}

/** A rewrite has to keep the work in the new history. For a deletion, any live ref will do. */
function homesOf({ update, keepers, scene }: Survey): string[] {
  const elsewhere = onlyRemovesName(update)
    ? [keepers.base, ...mainlinesBeside(scene, update)]
    : [];
  return unique(present([update.newTip, ...elsewhere]));
}

function refugeOf(history: Graph, survey: Survey): Refuge {
  const { update, keepers, scene, dropped } = survey;
  const tips = homesOf(survey);
  const onTips = history.between(tips, [update.oldTip]);
  const others = onlyRemovesName(update) ? keepers.others.map(({ sha }) => sha) : [];
  const all = [...onTips, ...without(scene.graph.between(others, [update.oldTip]), onTips)];
  // A copy is most often made soon after the original, and the pusher's own commits are likeliest of all.
  const remoteness = ({ sha, committed }: Commit): number =>
    survey.had.has(sha) ? 0 : Math.abs(committed - (dropped[0]?.committed ?? committed));
  const carriers = all.toSorted((a, b) => remoteness(a) - remoteness(b)).slice(0, MOST_CARRIERS);
  return { tips, carriers, ground: foundationOf(dropped) };
}
