// What a seed makes the team do. A step names a person, a branch, an action, and a variant of it.
import fc from 'fast-check';
import { without } from './lists.mjs';

/** `agent` is a second worktree of Ada's clone: the same address, and branches of its own. */
export const PEOPLE = ['ada', 'agent', 'bob', 'eve'];
/** `two` is often stacked on `one`. */
export const BRANCHES = ['one', 'two'];
export const MAINLINES = ['main', 'develop'];

export const localName = (person, branch) => (person === 'agent' ? `agent-${branch}` : branch);
export const cloneOf = (person) => (person === 'agent' ? 'ada' : person);

export const choose = ({ variant }, ...choices) => choices[variant % choices.length];

const RUNS = 50;

/**
 * How often each run of actions starts. `their` marks a colleague's action. The long runs are
 * accidents that single steps would seldom add up to.
 */
const WEIGHTS = {
  push: 12,
  delete: 2,
  commit: 3,
  refine: 1,
  reword: 1,
  amend: 2,
  drop: 1,
  revert: 1,
  rebase: 2,
  squash: 1,
  merge: 1,
  fetch: 1,
  look: 1,
  pull: 2,
  abort: 1,
  adopt: 2,
  'pick, push': 3,
  'adopt, purge, push': 2,
  'adopt, restack, push': 1,
  advance: 2,
  update: 1,
  land: 2,
  'adopt, commit, refine, push, their adopt, their undo, their push, advance, rebase, push': 1,
  'adopt, commit, refine, push, their adopt, their undo, their push, reword, push': 1,
  'adopt, push, their adopt, their commit, their undo, their push, amend, push': 1,
  'adopt, commit, their adopt, their push, stage, amend, push': 1,
};

const run = fc.record({
  person: fc.constantFrom(...PEOPLE),
  colleague: fc.nat(PEOPLE.length - 2),
  branch: fc.constantFrom('one', ...BRANCHES),
  actions: fc.constantFrom(
    ...Object.entries(WEIGHTS).flatMap(([actions, weight]) => Array(weight).fill(actions)),
  ),
  variant: fc.nat(11),
  uncommitted: fc.nat(99),
});

export function stepsOf(seed) {
  return fc
    .sample(run, { seed, numRuns: RUNS, unbiased: true })
    .flatMap(stepsOfRun)
    .map((step, number) => ({ ...step, number }));
}

function stepsOfRun({ person, colleague, actions, ...rest }) {
  return actions.split(', ').map((action) => ({
    ...rest,
    person: action.startsWith('their ') ? without(PEOPLE, person)[colleague] : person,
    action: action.replace('their ', ''),
  }));
}
