import fc from 'fast-check';

/** `agent` is a second worktree of Ada's clone: the same address, and branches of its own. */
export const PEOPLE = ['ada', 'agent', 'bob', 'eve'];
/** `two` is often stacked on `one`. */
export const BRANCHES = ['one', 'two'];
export const MAINLINES = ['main', 'develop'];

const WEIGHTS = {
  commit: 4,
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
  // These end in a push. The last two rewrite the remote's version.
  pick: 3,
  purge: 2,
  restack: 1,
  // These happen on the server.
  trunk: 2,
  update: 1,
  land: 2,
  delete: 2,
  push: 12,
};

const step = fc.record({
  person: fc.constantFrom(...PEOPLE),
  branch: fc.constantFrom('one', ...BRANCHES),
  action: fc.constantFrom(
    ...Object.entries(WEIGHTS).flatMap(([action, weight]) => Array(weight).fill(action)),
  ),
  variant: fc.nat(11),
});

export function histories(seed, count, length) {
  const history = fc.array(step, { minLength: length, maxLength: length });
  return fc.sample(history, { seed, numRuns: count, unbiased: true });
}
