import { pullArguments } from '../../advice/hints';
import { keepCommand } from '../../advice/keep-hints';
import { HEADS } from '../../git/refs/names';
import { withoutCredentials } from '../../git/remote/urls';
import type { Repository } from '../../git/repository';
import { isUnmerged, isUntracked, type Uncommitted } from '../../git/work-tree/status';
import { isSubmodule } from '../../git/work-tree/uncommitted';
import { SELF, type Hint, type Step } from '../../model/hint';
import type { RemoteBranch } from '../../model/remote-branch';
import { count } from '../../support/words';
import { pullHint } from './pull-hint';
import { unfinishedOperation, type Status } from './status';
import { onFiles } from './typed-path';

/** What to run next: finish what has begun, then pull, then push, then commit. No hint loses a file. */
export async function nextSteps(repo: Repository, status: Status): Promise<readonly Hint[]> {
  const { branch, source, destination, pull, uncommitted } = status;
  const finishing = finishHints(repo, status);
  if (finishing.length > 0 || branch === undefined || repo.root === undefined) return finishing;
  if (status.rewrite) return status.rewrite.hints;
  if (source?.live && source.sha === undefined && status.head !== undefined) {
    return [{ label: 'see whether it was merged', steps: [[SELF, 'status', '--all']] }];
  }
  if (source && status.behind > 0) {
    if (pull.merge !== 'unknown') return [await pullHint(repo, status, source)];
    return repo.shallow
      ? [{ label: 'get the history', steps: [['git', 'fetch', '--unshallow']] }]
      : [];
  }
  if (destination && status.behindDestination > 0) {
    const label = `bring in ${count(status.behindDestination, 'commit')} of ${destination.label}`;
    return [{ label, steps: [keepCommand(repo, branch, destination, true)] }];
  }
  if (destination && status.ahead > 0) return [await pushHint(repo, status, destination)];
  return commitHints(uncommitted);
}

function finishHints(repo: Repository, status: Status): Hint[] {
  const operation = unfinishedOperation(status);
  const unmerged = status.uncommitted.filter(isUnmerged).map(({ path }) => path);
  const steps: Step[] = [
    ...onFiles(repo, ['git', 'add'], unmerged),
    ...(operation ? [['git', operation, '--continue']] : []),
  ];
  if (steps.length === 0) return [];
  return [{ label: unmerged.length > 0 ? 'resolve the conflicts, then' : 'finish it', steps }];
}

async function pushHint(
  repo: Repository,
  status: Status,
  destination: RemoteBranch,
): Promise<Hint> {
  const { branch = '', hasUpstream, isPlainPush } = status;
  if (isPlainPush && hasUpstream) return { label: 'push', steps: [['git', 'push']] };
  const [, name = ''] = await pullArguments(repo, { ...destination, ref: HEADS + branch });
  const refspec = destination.ref === HEADS + branch ? name : `HEAD:${destination.ref}`;
  const remote = destination.remote.name ?? withoutCredentials(destination.remote.address);
  return {
    label: 'push',
    steps: [['git', 'push', ...(hasUpstream ? [] : ['-u']), remote, refspec]],
  };
}

function commitHints(uncommitted: readonly Uncommitted[]): Hint[] {
  if (uncommitted.some(({ staged, isIntentToAdd }) => staged && !isIntentToAdd)) {
    return [{ label: 'commit what is staged', steps: [['git', 'commit']] }];
  }
  // A pull leaves a submodule's checkout behind, and committing that would move the pointer back.
  if (uncommitted.some(({ indexEntry = '' }) => isSubmodule(indexEntry))) {
    return [{ label: 'see how the submodule differs', steps: [['git', 'diff', '--submodule']] }];
  }
  if (!uncommitted.every(isUntracked)) {
    return [{ label: 'commit', steps: [['git', 'commit', '--all']] }];
  }
  return uncommitted.length > 0
    ? [{ label: 'track new files', steps: [['git', 'add', '--all']] }]
    : [];
}
