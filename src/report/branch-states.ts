import type { Hint } from '../model/hint';
import { partition } from '../support/collections';
import { count, someOf } from '../support/words';
import type { BranchState, BranchStates, State } from '../views/status/branch-states';
import { headLines } from './changes';
import { hintCommand } from './finding';
import type { Output } from './output';
import { inert } from './safe';
import type { Style } from './style';
import { paragraph, tableLines } from './table';
import { hintLines } from './text';

const COLORS = {
  'up-to-date': 'dim',
  ahead: 'cyan',
  behind: 'cyan',
  diverged: 'yellow',
  rewritten: 'red',
  gone: 'red',
  merged: 'green',
  unpublished: 'cyan',
} as const satisfies Record<State, string>;

const STATES = Object.keys(COLORS) as State[];
const STATE_WIDTH = Math.max(...STATES.map(({ length }) => length));

export function branchStatesOutput(states: BranchStates): Output {
  const { live, warnings, base, branches, root } = states;
  const merged = branches.filter(({ state }) => state === 'merged');
  // Git deletes no branch that a worktree has checked out.
  const [free, checkedOut] = partition(merged, ({ worktree }) => worktree === undefined);
  const notes = [...states.notes, ...checkedOutNotes(checkedOut)];
  const hints = deleteHints(free);
  return {
    json: () => ({
      live,
      notes: [...warnings, ...notes],
      base,
      branches: branches.map(({ name, isCurrent, upstream, ahead, behind, worktree, state }) => ({
        name,
        current: isCurrent,
        upstream,
        ahead,
        behind,
        worktree,
        state,
      })),
      hints: hints.map((hint) => hintCommand(hint, root)),
    }),
    text: (style) => [
      ...headLines(warnings, style.colors.bold(headline(branches)), notes, style),
      ...paragraph(branchTable(states, style)),
      ...paragraph(hintLines(hints, root, style)),
    ],
  };
}

function checkedOutNotes(branches: readonly BranchState[]): string[] {
  if (branches.length === 0) return [];
  const names = someOf(branches.map(({ name }) => name));
  return [`Merged, but checked out and so not yet to be deleted: ${names}.`];
}

/** `-d` would refuse a branch that was squashed, or merged on the remote since the last pull. */
function deleteHints(branches: readonly BranchState[]): Hint[] {
  if (branches.length === 0) return [];
  const names = branches.map(({ name }) => name);
  const endOfOptions = names.some((name) => name.startsWith('-')) ? ['--'] : [];
  const label = `delete ${count(names.length, 'merged branch', 'merged branches')}`;
  return [{ label, steps: [['git', 'branch', '-D', ...endOfOptions, ...names]] }];
}

function headline(branches: readonly BranchState[]): string {
  if (branches.length === 0) return 'No branches yet';
  const tally = STATES.flatMap((state) => {
    const { length } = branches.filter((branch) => branch.state === state);
    return length > 0 ? [`${length} ${inWords(state)}`] : [];
  });
  return `${count(branches.length, 'branch', 'branches')}: ${tally.join(', ')}`;
}

function inWords(state: State): string {
  return state.replaceAll('-', ' ');
}

function branchTable({ branches, base }: BranchStates, style: Style): string[] {
  const { colors } = style;
  const rows = branches.map((branch) => {
    const { name, state, isCurrent, worktree } = branch;
    const marker = isCurrent ? '*' : worktree === undefined ? ' ' : '+';
    const elsewhere = worktree !== undefined && !isCurrent ? [`in ${worktree}`] : [];
    return {
      start: `  ${colors[COLORS[state]](inWords(state).padEnd(STATE_WIDTH))}  ${marker} `,
      name: inert(name),
      end: inert([...details(branch, base), ...elsewhere].join(', ')),
    };
  });
  return tableLines(rows, style);
}

function details({ state, upstream, ahead, behind }: BranchState, base = 'the base'): string[] {
  if (state === 'merged') return [`into ${base}`];
  if (state === 'gone' || state === 'unpublished') {
    const unmerged = ahead > 0 ? [`${count(ahead, 'commit')} not on ${base}`] : [];
    return [...(upstream === undefined ? [] : [`was ${upstream}`]), ...unmerged];
  }
  const counts = [
    ...(ahead > 0 ? [`${ahead} to push`] : []),
    ...(behind > 0 ? [`${behind} to merge`] : []),
  ];
  return [counts.length > 0 ? `${upstream ?? ''}: ${counts.join(', ')}` : (upstream ?? '')];
}
