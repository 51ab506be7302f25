import type { Context } from '../facts/context';
import { branchOf, shortRef, TAGS } from '../git/ref-names';
import { currentBranch } from '../git/refs';
import type { RemoteRef } from '../git/remotes';
import type { Repository } from '../git/repository';
import { withoutCredentials } from '../git/urls';
import { vanishedCommits } from '../lease/vanished';
import { SELF, type Hint } from '../model/hint';
import type { Update } from '../model/update';
import type { RescuePoint } from '../state/rescue-points';
import { commandId, shortId } from '../support/words';

/** How `git pull` or `git fetch` must be told a remote's branch so that it takes no other. */
export async function pullArguments(
  repo: Repository,
  { remote, ref }: RemoteRef,
): Promise<string[]> {
  const branch = branchOf(ref) ?? ref;
  const ambiguous = /^[-+]/.test(branch) || (await repo.readRef(TAGS + branch)) !== undefined;
  return [withoutCredentials(remote.address), ambiguous ? ref : branch];
}

/** How to bring the remote's commits into what is being pushed, or failing that into a branch. */
export async function keepHint(
  { repo }: Context,
  update: Update,
  branch: string | undefined,
): Promise<Hint> {
  const { oldTip, newTip, ref } = update;
  const label = 'keep them';
  if (branchOf(ref) === undefined || branch === undefined || newTip === undefined) {
    const sha = oldTip ?? '';
    return {
      label,
      steps: [['git', 'branch', `rescued/${shortRef(ref)}-${shortId(sha)}`, commandId(sha)]],
    };
  }
  const [checkedOut, source, vanished] = await Promise.all([
    currentBranch(repo),
    pullArguments(repo, update),
    oldTip === undefined ? [] : vanishedCommits(repo, update, newTip, oldTip),
  ]);
  // A rebase would silently drop our commits that someone has removed from the remote.
  const pull = [
    'git',
    'pull',
    ...(vanished.length > 0 ? ['--no-rebase', '--ff'] : ['--rebase']),
    ...source,
  ];
  return { label, steps: checkedOut === branch ? [pull] : [['git', 'switch', branch], pull] };
}

export function allowHint({ before = '', kind }: Update, label: string): Hint {
  // An id can be abbreviated only where its object is there to complete it.
  const id = kind === 'unknown' ? before : commandId(before);
  return { label, steps: [[SELF, 'allow', id]], thenPush: true };
}

/** The lease names what was pushed in its place, so restoring cannot destroy anything newer. */
export function restoreHint({
  remote,
  ref,
  sha,
  replacement = '',
}: Omit<RescuePoint, 'time'>): Hint {
  return {
    label: 'restore',
    steps: [['git', 'push', `--force-with-lease=${ref}:${replacement}`, remote, `${sha}:${ref}`]],
  };
}

/** For a reader whose clone may never have had the old tip. */
export function restoreFromServer({ remote, ref, before, after, kind }: Update): Hint[] {
  if (before === undefined || kind === 'unknown') return [];
  // A pull request from a fork has no branch here, and its own ref cannot be pushed to.
  const { steps, label } = ref.startsWith('refs/pull/')
    ? {
        label: 'restore as a local branch',
        steps: [['git', 'branch', `rescued/${shortId(before)}`, before]],
      }
    : restoreHint({ remote: remote.label, ref, sha: before, replacement: after });
  return [{ label, steps: [['git', 'fetch', remote.label, before], ...steps] }];
}
