// One walk over history serves all the refs of a push, and is repeated only if the live refs call for more.
import { listCommits } from '../../git/history/commits';
import { Graph } from '../../git/history/graph';
import { commonAncestor } from '../../git/history/merge-bases';
import type { Git } from '../../git/run/runner';
import type { Update } from '../../model/update';
import { present, unique } from '../../support/collections';
import type { Reflogs } from '../reflogs/reflogs';
import type { LiveRefs } from './live-refs';

export interface Walk {
  /** All history that matters, less the base's. */
  graph: Graph;
  from: ReadonlySet<string>;
  /** What these have in common stays, whatever the push does. */
  permanent: readonly (string | undefined)[];
  /** More commits whose history stays. */
  hidden: readonly string[];
}

export async function walkHistory(
  git: Git,
  pushes: ReadonlyMap<Update, Reflogs>,
  { base, baseBefore, others }: LiveRefs,
  { earlier, hidden = [] }: { earlier?: Walk; hidden?: readonly string[] } = {},
): Promise<Walk> {
  const reflogs = [...pushes.values()];
  const ends = [...pushes.keys()].flatMap(({ oldTip, newTip }) => [oldTip, newTip]);
  const from = present([
    ...ends,
    ...reflogs.flatMap(({ remoteTips, kept }) => [
      ...remoteTips.map(({ sha }) => sha),
      ...kept.tips,
    ]),
    // Thousands of tags share one list.
    ...unique(reflogs.map(({ localTips }) => localTips)).flat(),
    ...others.map(({ sha }) => sha),
    ...(reflogs[0]?.filtered.values() ?? []),
  ]);
  const permanent = unique(base === undefined ? ends : present([base, baseBefore]));
  const isWalked =
    String([earlier?.permanent, earlier?.hidden]) === String([permanent, hidden]) &&
    from.every((sha) => earlier?.from.has(sha));
  if (earlier && isWalked) return earlier;

  const floor = permanent.includes(undefined)
    ? undefined
    : await commonAncestor(git, present(permanent));
  const commits = await listCommits(git, { from: unique(from), not: [floor, ...hidden] });
  return { graph: new Graph(commits), from: new Set(from), permanent, hidden };
}
