// How to get past a refusal and lose nothing. Which way is right depends on whose branch it is.
import { isDeployBranch } from '../facts/base';
import { usualName, usualRemote } from '../facts/upstream';
import { currentBranch } from '../git/refs/lookup';
import { branchOf, HEADS, shortRef } from '../git/refs/names';
import { upstreamOf, type RemoteRef } from '../git/remote/remotes';
import { withoutCredentials } from '../git/remote/urls';
import type { Repository } from '../git/repository';
import { SET_ASIDE } from '../lease/history/live-refs';
import type { Verdict } from '../lease/verdict';
import { SELF, type Hint, type Step } from '../model/hint';
import type { Update } from '../model/update';
import { commandId, shortId } from '../support/words';
import { branchHint, pullArguments } from './hints';
import { isSafeToPull } from './pull';

/** `them` names what is kept. */
export async function keepHints(repo: Repository, verdict: Verdict, them: string): Promise<Hint[]> {
  const { update, divergence } = verdict;
  const label = `keep ${them}`;
  const source = divergence?.reflogs.source;
  if (source === undefined || !isSameWork(repo, verdict, source)) {
    const hasOwnBranch = update.after !== undefined && branchOf(update.ref) !== undefined;
    return [setAside(update, label), ...(hasOwnBranch ? [ownBranch(verdict, source)] : [])];
  }
  const isCheckedOut = source === ((await currentBranch(repo)) ?? 'HEAD');
  if (isCheckedOut && (await isSafeToPull(repo, verdict))) {
    return [
      { label, steps: [['git', 'pull', '--rebase', ...(await pullArguments(repo, update))]] },
    ];
  }
  return [{ label, steps: [keepCommand(repo, source, update, isCheckedOut)] }];
}

export function keepCommand(
  { config }: Repository,
  branch: string,
  { remote, ref }: RemoteRef,
  isCheckedOut: boolean,
): Step {
  return [
    SELF,
    'keep',
    ...(isCheckedOut ? [] : [branch]),
    ...(remote.label === usualRemote(config, branch)
      ? []
      : [`--remote=${withoutCredentials(remote.address)}`]),
    ...(ref === HEADS + usualName(config, branch, remote.label) ? [] : [`--from=${shortRef(ref)}`]),
  ];
}

/** Whether the remote's commits belong in what is pushed. Those of a tag or of another's branch do not. */
export function isSameWork(
  { config }: Repository,
  { update, divergence }: Verdict,
  source: string,
): boolean {
  if (branchOf(update.ref) === undefined || !divergence) return false;
  const upstream = upstreamOf(config, source)?.ref;
  const { reflogs, isRelated, removed } = divergence;
  if (isDeployBranch(update.ref) && (!reflogs.follows || removed.length > 0)) return false;
  if (reflogs.follows) return isRelated || upstream === update.ref;
  // A branch that is published under its own name is only being copied here.
  return isRelated && upstream !== HEADS + source;
}

function setAside({ remote, ref, oldTip = '' }: Update, label: string): Hint {
  const target = `${SET_ASIDE}${shortRef(ref)}-${shortId(oldTip)}`;
  return {
    label: `${label} on a new branch`,
    steps: [['git', 'push', remote.label, `${commandId(oldTip)}:${target}`]],
    thenPush: true,
  };
}

function ownBranch({ update }: Verdict, source: string | undefined): Hint {
  const hasOwnName = source !== undefined && source !== 'HEAD' && HEADS + source !== update.ref;
  const steps = hasOwnName
    ? [['git', 'push', update.remote.label, HEADS + source]]
    : branchHint(update).steps;
  return { label: 'or push to a branch of your own', steps };
}
