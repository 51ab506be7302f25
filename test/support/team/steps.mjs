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
  push: 24,
  delete: 4,
  commit: 6,
  refine: 2,
  reword: 2,
  amend: 4,
  drop: 2,
  revert: 2,
  rebase: 4,
  squash: 2,
  merge: 2,
  fetch: 2,
  look: 2,
  pull: 4,
  abort: 2,
  adopt: 4,
  'pick, push': 6,
  'adopt, purge, push': 4,
  'adopt, restack, push': 2,
  advance: 4,
  update: 2,
  land: 4,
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
