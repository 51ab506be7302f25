import type { Commit } from '../git/history/commits';
import { branchOf, HEADS, shortRef, TAGS } from '../git/refs/names';
import type { RemoteRef } from '../git/remote/remotes';
import { withoutCredentials } from '../git/remote/urls';
import type { Repository } from '../git/repository';
import { SELF, type Hint, type Step } from '../model/hint';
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

export function allowHint(
  { before = '', kind }: Pick<Update, 'before' | 'kind'>,
  label: string,
): Hint {
  // An id can be abbreviated only where its object is there to complete it.
  const id = kind === 'unknown' ? before : commandId(before);
  return { label, steps: [[SELF, 'allow', id]], thenPush: true, overrides: true };
}

/** Takes commits out of a local branch: the one that is checked out, unless another is named. */
export function dropCommand(commits: readonly Commit[], branch?: string): Step {
  const elsewhere = branch === undefined ? [] : [`--branch=${branch}`];
  return [SELF, 'drop', ...elsewhere, ...commits.map(({ sha }) => commandId(sha))];
}

/** Sends what was being pushed to a branch of its own. */
export function branchHint({ remote, ref, after = '' }: Update): Hint {
  const target = `${commandId(after)}:${HEADS}${shortRef(ref)}-${shortId(after)}`;
  return { label: 'use a branch', steps: [['git', 'push', remote.label, target]] };
}

/** The lease names what was pushed in its place, so restoring cannot destroy anything newer. */
export function restoreHint({
  remote,
  ref,
  sha,
  replacement = '',
  incomplete,
}: Omit<RescuePoint, 'time'>): Hint {
  return {
    label: 'restore',
    steps: [
      ...(incomplete ? [['git', 'fetch', remote, sha]] : []),
      ['git', 'push', `--force-with-lease=${ref}:${replacement}`, remote, `${sha}:${ref}`],
    ],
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
