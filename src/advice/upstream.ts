// What to say of a branch that has parted from its upstream, when nothing is being pushed.
import { compare } from '../facts/comparison';
import type { Context } from '../facts/context';
import type { Upstream } from '../facts/upstream';
import { distance } from '../git/history/commits';
import { HEADS } from '../git/refs/names';
import type { Repository } from '../git/repository';
import { vanishedCommits } from '../lease/vanished';
import { destroys, leftOutOfOthers } from '../lease/verdict';
import { verdictOnOwnRewrite } from '../lease/verify';
import type { Observation } from '../model/finding';
import type { Step } from '../model/hint';
import type { Update } from '../model/update';
import { unique } from '../support/collections';
import { count } from '../support/words';
import { dropCommand, pullArguments } from './hints';
import { keepCommand } from './keep-hints';
import { pronoun } from './words';

export async function describeVanished(
  context: Context,
  theirs: Upstream,
  tip: string,
): Promise<Observation[]> {
  const { repo } = context;
  const { remote, ref, label, branch, localTip } = theirs;
  const commits = await vanishedCommits(context, theirs, localTip, tip);
  if (commits.length === 0) return [];
  const them = pronoun(commits);
  // Where commits were only taken off the end, there is nothing to merge or to bring in.
  const isAhead = (await distance(repo.git, localTip, tip)).behind === 0;
  const [putBack, follow]: [Step, Step] = isAhead
    ? [['git', 'push', remote.label, `${HEADS}${branch}:${ref}`], dropCommand(commits)]
    : [
        ['git', 'pull', '--no-rebase', '--ff', ...(await pullArguments(repo, theirs))],
        keepCommand(repo, branch, theirs, true),
      ];
  return [
    {
      ref,
      message: `${label} no longer has ${count(commits.length, 'commit')} that you pushed; \`git pull --rebase\` would drop ${them} here too`,
      commits,
      hints: [
        { label: `if by mistake, put ${them} back`, steps: [putBack] },
        { label: 'if on purpose, follow', steps: [follow] },
      ],
    },
  ];
}

/** After a rewrite of one's own, the upstream's commits are old versions and nothing to merge. */
export async function describeOwnRewrite(
  context: Context,
  { remote, ref, label, branch, localTip }: Upstream,
  tip: string,
): Promise<Observation | undefined> {
  const ends = { before: tip, oldTip: tip, after: localTip, newTip: localTip };
  const update: Update = {
    remote,
    ref,
    label,
    source: HEADS + branch,
    kind: 'sideways',
    isBehind: false,
    ...ends,
  };
  const verdict = await verdictOnOwnRewrite(context, update);
  if (!verdict) return undefined;
  const commits = [...verdict.lost, ...verdict.undone, ...leftOutOfOthers(verdict)];
  const outcome = commits.length === 0 ? 'would lose nothing' : 'would lose work';
  return {
    ref,
    message: `you rewrote ${branch}; a force push to ${label} ${outcome}`,
    commits: unique(commits),
    hints: destroys(verdict)
      ? [{ label: 'keep their work', steps: [keepCommand(context.repo, branch, update, true)] }]
      : [],
  };
}

/** After a fetch with `--depth`, a branch that is merely behind has no commit in common with its upstream. */
export async function describeCutOff(
  repo: Repository,
  { remote, ref, label, branch, localTip }: Upstream,
  tip: string,
): Promise<Observation | undefined> {
  if (!repo.shallow || (await compare(repo, localTip, tip)).obstacle !== 'shallow') {
    return undefined;
  }
  return {
    ref,
    message: `${label} has moved, and this clone is too shallow to tell how far ${branch} is from it`,
    hints: [{ label: 'find out', steps: [['git', 'fetch', '--unshallow', remote.label]] }],
  };
}
