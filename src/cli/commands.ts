import type { Command } from './command';
import { COMMIT_LIST_FLAGS, DIFF_FLAGS, SHOW_BRANCH_FLAGS } from './flags';

const DRY_RUN = { 'dry-run': { help: 'Show what would change, and change nothing' } };
const REMOTE = {
  remote: { value: 'name|url', help: 'The remote, if not the one that the branch is pushed to' },
};

export const COMMANDS: Record<string, Command> = {
  check: {
    summary: 'Run the policy on what `git push` would do now (the default)',
    flags: {
      event: { value: 'manual|ci', help: 'With ci, check HEAD as a change proposed for the base' },
      base: { value: 'rev', help: 'The branch that this work is to be merged into' },
    },
    load: () => import('./commands/check'),
  },
  status: {
    summary: 'Show uncommitted, outgoing and incoming files, and what a pull would do',
    flags: { all: { short: 'a', help: 'One line for each local branch instead' } },
    load: () => import('./commands/status'),
  },
  outgoing: {
    summary: 'List the commits that a push would send',
    operands: { usage: '[<branch>]', most: 1 },
    flags: COMMIT_LIST_FLAGS,
    load: () => import('./commands/outgoing'),
  },
  incoming: {
    summary: 'List the commits that a pull would bring',
    operands: { usage: '[<branch>]', most: 1 },
    flags: COMMIT_LIST_FLAGS,
    load: () => import('./commands/incoming'),
  },
  preview: {
    summary: 'Show what merging a revision would do; by default, the upstream into HEAD',
    operands: { usage: '[<rev>]', most: 1 },
    flags: { into: { value: 'rev', help: 'Merge into this, not HEAD' }, ...DIFF_FLAGS },
    load: () => import('./commands/preview'),
  },
  branches: {
    summary: 'Show which commits are on which branches',
    operands: { usage: '[<rev or glob>...]' },
    flags: SHOW_BRANCH_FLAGS,
    load: () => import('./commands/branches'),
  },
  keep: {
    summary: "Bring the remote's unseen work into a branch as it is now",
    operands: { usage: '[<branch>]', most: 1 },
    flags: {
      ...REMOTE,
      from: { value: 'branch', help: "The remote's branch, if it has another name" },
      undo: { help: 'Take the last run of keep back, finished or not' },
      ...DRY_RUN,
    },
    load: () => import('./commands/keep'),
  },
  drop: {
    summary: 'Take commits out of a branch, and keep the ones that came after',
    operands: { usage: '<commit>...', least: 1 },
    flags: { branch: { value: 'name', help: 'The branch, if not the one that is checked out' } },
    load: () => import('./commands/drop'),
  },
  restore: {
    summary: 'Bring back the work that a commit has silently undone',
    operands: { usage: '<commit> [<branch>]', least: 1, most: 2 },
    load: () => import('./commands/restore'),
  },
  'untrack-large-files': {
    summary: 'Take large files out of unpublished commits, and leave them on disk',
    operands: { usage: '[<refspec>...]' },
    flags: REMOTE,
    load: () => import('./commands/untrack-large-files'),
  },
  allow: {
    summary: 'Approve overwriting remote tips, once and within an hour',
    operands: { usage: '<sha>...', least: 1 },
    load: () => import('./commands/allow'),
  },
  rescue: {
    summary: 'List the remote tips that your pushes replaced, and how to restore them',
    load: () => import('./commands/rescue'),
  },
  config: {
    summary: 'Show the effective policy, and where each value comes from',
    operands: { usage: '[<branch>]', most: 1 },
    load: () => import('./commands/config'),
  },
  init: {
    summary: 'Install the hooks and a short policy',
    flags: {
      native: { help: "Use Git's own hooks folder, not husky" },
      global: { help: 'Guard all your repositories (Git 2.54 and later)' },
      'shared-hooks': { help: 'Write into a hooks folder that other repositories use too' },
      ...DRY_RUN,
    },
    load: () => import('./commands/init'),
  },
  uninstall: {
    summary: 'Remove the hooks',
    flags: {
      global: { help: 'Remove what init --global added' },
      'shared-hooks': { help: 'Remove them from a hooks folder that other repositories use too' },
      ...DRY_RUN,
    },
    load: () => import('./commands/uninstall'),
  },
  doctor: {
    summary: 'Prove that the hooks will run, in every worktree',
    load: () => import('./commands/doctor'),
  },
  husky: {
    summary: "Switch on a clone's husky hooks; `init` puts this in package.json",
    operands: { usage: '[<dir>]', most: 1 },
    load: () => import('./commands/husky'),
  },
  hook: {
    summary: "What the hooks call, with Git's arguments and input",
    operands: { usage: 'pre-push|post-checkout <args>', least: 1 },
    load: () => import('./commands/hook'),
  },
};
