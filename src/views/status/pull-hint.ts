// The command that gets a pull past whatever is in its way, and loses no file.
import { pullArguments } from '../../advice/hints';
import type { Repository } from '../../git/repository';
import { isUntracked, type Uncommitted } from '../../git/work-tree/status';
import { foldersOf, statOnDisk } from '../../git/work-tree/uncommitted';
import type { Hint, Step } from '../../model/hint';
import type { RemoteBranch } from '../../model/remote-branch';
import { unique } from '../../support/collections';
import { count, joinWords } from '../../support/words';
import { pullsByRebase, pullsOnlyFastForward } from '../merge-settings';
import { WorkTree } from '../work-tree';
import type { Status } from './status';
import { onFiles, typed } from './typed-path';

export async function pullHint(
  repo: Repository,
  status: Status,
  source: RemoteBranch,
): Promise<Hint> {
  const { branch, head, hasUpstream, pull, uncommitted } = status;
  const { changed, untracked, hidden, overwritten } = pull.obstacles;
  const rebases = pullsByRebase(repo.config, branch);
  const tracked = uncommitted.filter((file) => !isUntracked(file));
  // Before the first commit there can be no stash.
  const toUnstage = head === undefined ? changed : [];
  const mustStash = head !== undefined && (changed.length > 0 || (rebases && tracked.length > 0));
  if (mustStash && !canStash(repo, tracked)) {
    return { label: 'commit before you pull', steps: [['git', 'commit', '--all']] };
  }

  // Where the sides have diverged, Git insists on being told which way to go.
  const merging = ['--no-rebase', ...(pullsOnlyFastForward(repo.config, branch) ? ['--ff'] : [])];
  const way = pull.merge === 'fast-forward' || rebases ? [] : merging;
  const from = hasUpstream ? [] : await pullArguments(repo, source);
  const command = (...options: string[]): Step => ['git', 'pull', ...way, ...options, ...from];
  const moves = moveAside(repo, [...untracked, ...hidden, ...overwritten, ...toUnstage], status);
  const actions = [
    ...(moves.length > 0 ? [`move ${count(moves.length, 'file')} aside`] : []),
    ...(mustStash ? ['stash', 'pull', 'reapply'] : ['pull']),
  ];
  return {
    label: joinWords(actions, 'and'),
    steps: [
      ...onFiles(repo, ['git', 'reset', '-q'], toUnstage),
      ...moves,
      ...(mustStash ? aroundStash(repo, tracked, command) : [command()]),
    ],
  };
}

/** A stash brings deleted files back, and fails at or overwrites whatever has taken their place. */
function canStash({ root = '' }: Repository, tracked: readonly Uncommitted[]): boolean {
  const workTree = new WorkTree(root);
  return tracked
    .filter(({ staged, unstaged }) => staged === 'D' || unstaged === 'D')
    .every(({ path }) => workTree.occupantOf(path) === undefined);
}

function aroundStash(
  repo: Repository,
  tracked: readonly Uncommitted[],
  pull: (...options: string[]) => Step,
): Step[] {
  // Git cannot stash a file that was only announced with `git add -N`.
  const announced = tracked.filter(({ isIntentToAdd }) => isIntentToAdd).map(({ path }) => path);
  const add = onFiles(repo, ['git', 'add'], announced);
  // An autostash is dropped once applied, and with it a staged version that the file no longer has.
  const isPartlyStaged = tracked.some(
    ({ staged, unstaged, isIntentToAdd }) => staged && unstaged && !isIntentToAdd,
  );
  return isPartlyStaged
    ? [...add, ['git', 'stash'], pull(), ['git', 'stash', 'apply']]
    : [...add, pull('--autostash')];
}

/** Each file gets a free name beside its own. If its folder becomes a file, the whole folder moves. */
function moveAside(repo: Repository, paths: readonly string[], { pull }: Status): Step[] {
  const incoming = new Set(
    pull.incoming.filter(({ status }) => status !== 'D').map(({ path }) => path),
  );
  const occupants = paths.map(
    (path) => foldersOf(path).find((folder) => incoming.has(folder)) ?? path.replace(/\/$/, ''),
  );
  return unique(occupants).map((path) => {
    let aside = `${path}.mine`;
    while (incoming.has(aside) || statOnDisk(repo, aside)) aside += '.mine';
    return ['mv', typed(repo, path), typed(repo, aside)];
  });
}
