// Carries a plan out with Git's own commands, so that a conflict stops as any of theirs does.
import { join } from 'node:path';
import { isBy } from '../git/commits';
import type { Repository } from '../git/repository';
import type { Scratch } from '../git/scratch';
import { sumSubject } from '../lease/edited';
import type { Survey } from '../lease/survey';
import { notePicks } from '../state/picks';
import type { Plan } from './plan';
import type { Sum } from './sums';
import { operationInProgress, unmergedPaths } from './work-tree';

/** Settings of the user's that would make Git do more than was planned. */
const PLAINLY = ['rebase.autoSquash=false', 'rebase.updateRefs=false', 'rerere.autoUpdate=false'];

export interface Stop {
  /** The Git command to continue or abort. */
  operation: string;
  conflicts: string[];
}

/** Resolves to where it stopped, if it did. After any other failure the branch is as it was. */
export async function applyPlan(
  repo: Repository,
  scratch: Scratch,
  plan: Plan,
  survey: Survey,
): Promise<Stop | undefined> {
  try {
    for (const args of await commandsOf(repo, scratch, plan, survey)) {
      await repo.git.text(args, { config: PLAINLY, env: { GIT_EDITOR: 'true' }, prompts: true });
    }
    return undefined;
  } catch (error) {
    const [operation, conflicts] = await Promise.all([
      operationInProgress(repo),
      unmergedPaths(repo),
    ]);
    if (operation !== undefined && conflicts.length > 0) return { operation, conflicts };
    if (operation !== undefined) await repo.git.text([operation, '--abort']);
    throw error;
  }
}

async function commandsOf(
  repo: Repository,
  scratch: Scratch,
  plan: Plan,
  survey: Survey,
): Promise<string[][]> {
  const { oldTip = '', label } = survey.update;
  switch (plan.way) {
    case 'nothing':
      return [];
    case 'rebase': {
      const merges = plan.hasMerges ? ['--rebase-merges'] : [];
      return [
        [
          'rebase',
          '--merge',
          '--autostash',
          '--no-fork-point',
          ...merges,
          '--onto',
          oldTip,
          plan.from,
        ],
      ];
    }
    case 'merge':
      return [['merge', '--ff', '--no-verify', '--no-autostash', '-m', `Merge ${label}`, oldTip]];
    case 'pick': {
      const ids = await Promise.all(
        plan.picks.map(async (pick) =>
          'change' in pick ? writeSum(repo, scratch, pick, survey) : pick.sha,
        ),
      );
      notePicks(repo, ids);
      return [['cherry-pick', '--keep-redundant-commits', '--allow-empty-message', ...ids]];
    }
    case 'remerge': {
      const sum = await writeSum(repo, scratch, plan.sum, survey);
      // The first command only names the parents and the message. The second can be told its base.
      return [
        [
          'merge',
          '--no-ff',
          '--no-commit',
          '--no-autostash',
          '--strategy=ours',
          '-m',
          sumSubject(label, oldTip),
          ...plan.parents,
        ],
        ['merge-recursive', `${sum}^`, '--', 'HEAD', sum],
        ['commit', '--no-edit', '--no-verify'],
      ];
    }
  }
}

/** Makes a commit of a sum, in the name of whoever did that work, and copies it into the repository. */
async function writeSum(
  { objectsDir }: Repository,
  { git }: Scratch,
  { tip, change }: Sum,
  survey: Survey,
): Promise<string> {
  const { update, scene, shared, unseen } = survey;
  const newest = unseen.find(({ sha }) => sha === tip) ?? unseen.at(-1);
  // Someone who amends a commit is only its committer.
  const role = newest && isBy(newest, scene.address) ? 'c' : 'a';
  const [name, email] = newest
    ? await git.lines([
        'rev-list',
        '--no-commit-header',
        '--encoding=UTF-8',
        `--format=%${role}n%n%${role}e`,
        '-1',
        newest.sha,
      ])
    : [];
  const sha = await git.text(
    [
      'commit-tree',
      '--no-gpg-sign',
      ...change.parents.flatMap((parent) => ['-p', parent]),
      change.tree,
    ],
    {
      input: [sumSubject(update.label, tip)],
      env: name === undefined ? {} : { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email },
    },
  );
  const known = [update.oldTip, update.newTip, shared].flatMap((id) => (id ? [`^${id}`] : []));
  await git.text(
    ['pack-objects', '--revs', '--local', '--quiet', join(objectsDir, 'pack', 'pack')],
    { input: [sha, ...known] },
  );
  return sha;
}
