// Finds where a branch was merged when the remote's tip no longer shows it: later commits have been
// pushed, or the branch is deleted and pruned. The reflogs say where the branch once ended.
import { listCommits } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { HEADS, shortRef } from '../git/refs/names';
import { readReflogs, type ReflogEntry } from '../git/refs/reflog';
import { trackingRef } from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import type { Update } from '../model/update';
import { present, unique } from '../support/collections';
import { isCommitMade, NEWEST_FIRST, takenTips, type TakenTip } from './taken-tips';

interface PushedBranch {
  update: Update;
  /** The local branch. */
  branch: string;
  /** Where the remote's branch is, or was last seen. */
  lastTip: string | undefined;
  /** False also for a branch that was pushed without `-u` and pruned, which leaves no sign. */
  wasPushed: boolean;
}

/** The newest commit of the branch that the base has taken, if it ever took the branch whole. */
export async function mergedFormerTip(
  repo: Repository,
  { update, branch, lastTip, wasPushed }: PushedBranch,
  base: string,
): Promise<string | undefined> {
  const { remote, ref, newTip } = update;
  const tracking = trackingRef(remote, ref);
  const [commits, reflogs] = await Promise.all([
    listCommits(repo.git, { from: [newTip], not: [base] }, NEWEST_FIRST),
    readReflogs(repo.git, present([HEADS + branch, tracking])),
  ]);
  const graph = new Graph(commits);
  const local = (reflogs.get(HEADS + branch) ?? []).filter((entry) => isOwnTip(entry, ref));
  const published = [
    ...(lastTip === undefined ? [] : [{ sha: lastTip, time: Date.now() }]),
    ...(reflogs.get(tracking ?? '') ?? []),
  ];

  const once = new Set([...local, ...published].map(({ sha }) => sha));
  const made = new Set(local.filter(isCommitMade).map(({ sha }) => sha));
  // A merge commit or a fast-forward leaves the tip that it took just below the branch's own commits.
  const line = [...commits.map(({ sha }) => sha), ...commits.flatMap(({ parents }) => parents)];
  const tips = unique(line)
    .filter((sha) => once.has(sha))
    .map((sha) => ({ sha, wasMadeOnBranch: made.has(sha) }));
  const taken = await takenTips(repo, base, tips);
  const wasMerged = (tip: TakenTip): boolean =>
    wasPushed ? wasWholeBranch(tip, graph, published) : tip.by !== undefined && !tip.isPicked;
  return taken.some(wasMerged) ? taken[0]?.sha : undefined;
}

/** A branch that starts from another, or with a commit picked from the base, was never merged there. */
function isOwnTip({ message }: ReflogEntry, ref: string): boolean {
  if (message.startsWith('branch: ')) return message.endsWith(`/${shortRef(ref)}`);
  return !/^(cherry-pick|reset)\b/.test(message);
}

/** The base may take the first commits of a branch, as a hotfix, while its pull request stays open. */
function wasWholeBranch(
  { sha, by, isPicked = false }: TakenTip,
  graph: Graph,
  published: readonly Pick<ReflogEntry, 'sha' | 'time'>[],
): boolean {
  const later = graph.builtOn([sha]);
  const laterPushes = published.filter((entry) => entry.sha !== sha && later.has(entry.sha));
  if (laterPushes.length === 0) return true;
  const wasRemoteTip = published.some((entry) => entry.sha === sha);
  if (!by || (wasRemoteTip && !isPicked)) return wasRemoteTip;

  const movedOn = Math.min(...laterPushes.map(({ time }) => time));
  // Git keeps whole seconds. Within one, a pick of a commit that the remote never ended in is a hotfix.
  return movedOn === by.committed ? wasRemoteTip || !isPicked : movedOn > by.committed;
}
