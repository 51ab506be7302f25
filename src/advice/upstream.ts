// What to say of a branch that has parted from its upstream, when nothing is being pushed.
import type { Context } from '../facts/context';
import type { Upstream } from '../facts/upstream';
import { distance } from '../git/commits';
import { HEADS } from '../git/ref-names';
import { vanishedCommits } from '../lease/vanished';
import { destroys, leftOutOfOthers } from '../lease/verdict';
import { verdictOnOwnRewrite } from '../lease/verify';
import type { Observation } from '../model/finding';
import type { Update } from '../model/update';
import { unique } from '../support/collections';
import { count } from '../support/words';
import { allowHint, pullArguments } from './hints';
import { keepCommand } from './keep-hints';
import { pronoun } from './words';

export async function describeVanished(
  { repo }: Context,
  theirs: Upstream,
  tip: string,
): Promise<Observation[]> {
  const commits = await vanishedCommits(repo, theirs, theirs.localTip, tip);
  if (commits.length === 0) return [];
  const them = pronoun(commits);
  const label = `if by mistake, put ${them} back`;
  const merge = ['git', 'pull', '--no-rebase', '--ff', ...(await pullArguments(repo, theirs))];
  // Where commits were only taken off the end, there is nothing to merge.
  const isRewind = (await distance(repo.git, theirs.localTip, tip)).behind === 0;
  return [
    {
      ref: theirs.ref,
      message: `${theirs.label} was rewritten and lost ${count(commits.length, 'commit')} that you pushed; \`git pull --rebase\` would drop ${them} here too`,
      commits,
      hints: [
        isRewind ? allowHint({ before: tip, kind: 'forward' }, label) : { label, steps: [merge] },
        { label: 'if on purpose, follow', steps: [keepCommand(repo, theirs.branch, theirs, true)] },
      ],
    },
  ];
}

/** After a rewrite of one's own, the upstream's commits are old versions and nothing to merge. */
export async function describeOwnRewrite(
  context: Context,
  { remote, ref, label, branch, localTip }: Upstream,
  tip: string,
  age: string,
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
    message: `you rewrote ${branch}; a force push to ${label} ${outcome} (${age})`,
    commits: unique(commits),
    hints: destroys(verdict)
      ? [{ label: 'keep it', steps: [keepCommand(context.repo, branch, update, true)] }]
      : [],
  };
}
