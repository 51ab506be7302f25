// Every plan is one interactive rebase. It is tried off the work tree first, and run in the work
// tree only if a conflict needs the user.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Commit } from '../git/history/commits';
import type { Git, GitOptions } from '../git/run/runner';
import type { Scratch } from '../git/scratch';
import { isNetChange, type NetChange } from './net-change';
import type { Plan } from './plan';
import type { Target } from './target';

export interface Sequence {
  /** The branch's tip. Its commits since `from` move onto `onto`. */
  tip: string;
  from: string;
  onto: string;
  rebaseMerges?: boolean;
  /** Lines of a todo list, to run after that. */
  todo: readonly string[];
}

/** `write` makes a commit of a net change. */
export async function sequenceOf(
  plan: Exclude<Plan, { way: 'nothing' }>,
  { tip, theirs }: Target,
  write: (change: NetChange) => Promise<string>,
): Promise<Sequence> {
  const pickLine = async (pick: Commit | NetChange): Promise<string> =>
    `pick ${isNetChange(pick) ? await write(pick) : pick.sha} ${pick.subject}`;
  const picks = 'picks' in plan ? await Promise.all(plan.picks.map(pickLine)) : [];
  const onTop = { tip, from: tip, onto: tip };
  switch (plan.way) {
    case 'rebase':
      return { tip, from: plan.from, onto: theirs.sha, rebaseMerges: plan.hasMerges, todo: [] };
    case 'merge':
      return { ...onTop, todo: [`merge ${theirs.sha} # Merge ${theirs.label}`] };
    case 'pick':
      return { ...onTop, todo: picks };
    case 'remerge':
      return { ...onTop, todo: picks.toSpliced(1, 0, addParents(tip, plan.bases)) };
    case 'reapply':
      return { ...onTop, onto: theirs.sha, todo: picks };
  }
}

/**
 * Turns the commit that was just picked onto `tip` into a merge. A todo list's own `merge` would raise
 * the conflicts that they have settled already. If the pick was skipped, there is nothing to turn.
 */
function addParents(tip: string, bases: readonly string[]): string {
  const parents = [tip, ...bases].map((sha) => `-p ${sha}`).join(' ');
  const commands = [
    `git update-ref HEAD "$(git commit-tree ${parents} -m merge "$pick^{tree}")"`,
    'git commit --quiet --amend --allow-empty --no-verify --no-post-rewrite -C $pick',
  ];
  return `exec pick=$(git rev-parse HEAD); test $pick = ${tip} || { ${commands.join(' && ')}; }`;
}

/** Settings of the user's would make Git do more than was planned. */
const AS_PLANNED = [
  '--no-fork-point',
  '--no-autosquash',
  '--no-update-refs',
  '--no-rerere-autoupdate',
  '--empty=drop',
  // The caller has asked the pre-rebase hook already.
  '--no-verify',
];

/** Rebases HEAD, or switches to `branch` first. It throws at a conflict too. */
export async function runSequence(
  git: Git,
  { directory }: Scratch,
  { from, onto, rebaseMerges, todo }: Sequence,
  branch?: string,
): Promise<void> {
  const list = join(directory, 'todo');
  writeFileSync(list, `\n${todo.join('\n')}\n`);
  const options: GitOptions = {
    env: { GIT_EDITOR: 'true', GIT_SEQUENCE_EDITOR: 'cat "$GITPEEK_TODO" >>', GITPEEK_TODO: list },
    config: ['submodule.recurse=false'],
    // A signing key may need its passphrase.
    prompts: true,
  };
  const merges = rebaseMerges ? '--rebase-merges' : '--no-rebase-merges';
  const range = ['--onto', onto, from, ...(branch === undefined ? [] : [branch])];
  await git.text(['rebase', '--interactive', ...AS_PLANNED, merges, ...range], options);
}
