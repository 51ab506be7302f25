import fc from 'fast-check';
import { world } from '../support/world';

const SLOTS = 6;

/** Each piece of work has a file to itself, or its own line in one that all share. */
function work({ slot, shared }, text = `piece ${slot}`) {
  return shared
    ? `sed 's/^${slot * 4 + 2}$/&\\n${text}/' numbers >new; mv new numbers`
    : `printf '%s\\n' '${text}' 'more of ${slot}' >file${slot}`;
}

/** Commits that keep their author date when they are made again, as in a rebase. */
function commit(slot, subject = `Piece ${slot}`) {
  return `git add -A; git commit -qm '${subject}' --date='${1700000000 + slot * 60} +0000'`;
}

const EDITS = {
  keep: { status: 'same', script: (piece) => `${work(piece)}; ${commit(piece.slot)}` },
  reword: {
    status: 'reworded',
    script: (piece) => `${work(piece)}; ${commit(piece.slot)} -m 'With a reason'`,
  },
  whitespace: {
    status: 'edited',
    script: (piece) => `${work(piece, `piece  ${piece.slot} `)}; ${commit(piece.slot)}`,
  },
  squash: {
    status: 'squashed',
    script: (piece) => `${work(piece)}; git add -A; git commit -q --amend -C HEAD`,
  },
  drop: { status: 'dropped', script: () => ':' },
};

const plan = fc.record({
  rebase: fc.boolean(),
  order: fc.oneof(
    fc.constant([...Array(SLOTS).keys()]),
    fc.shuffledSubarray([...Array(SLOTS).keys()], { minLength: SLOTS }),
  ),
  pieces: fc.subarray(['reword', 'whitespace', 'squash', 'drop']).chain((edits) =>
    fc.array(fc.record({ edit: fc.constantFrom('keep', ...edits), shared: fc.boolean() }), {
      minLength: SLOTS,
      maxLength: SLOTS,
    }),
  ),
});

test.each(fc.sample(plan, { seed: 12, numRuns: 24 }).map((each, index) => [index, each]))(
  'gets back the edits that were made to generated branch %i',
  (_, { rebase, order, pieces }) => {
    const { ada } = world({ guarded: false });
    const steps = [];
    const expected = {};
    let previous;
    for (const slot of order) {
      const piece = { ...pieces[slot], slot };
      const edit = piece.edit === 'squash' && previous === undefined ? 'keep' : piece.edit;
      steps.push(EDITS[edit].script(piece));
      expected[`Piece ${slot}`] = EDITS[edit].status;
      if (edit === 'squash') expected[`Piece ${previous}`] = 'squashed';
      else if (edit !== 'drop') previous = slot;
    }
    const edits = order.map((slot) => pieces[slot].edit);
    const kind = edits.some((edit) => edit === 'drop' || edit === 'whitespace')
      ? 'changed'
      : Object.values(expected).every((status) => status === 'same')
        ? 'rebase'
        : 'reshaped';
    ada.run(`
      git switch -qc topic main
      ${pieces.map((piece, slot) => EDITS.keep.script({ ...piece, slot })).join('\n')}
      git push -qu origin topic
      ${rebase ? `main_moves 'edit numbers "s/^30$/thirty/"'; git fetch -q` : ''}
      git reset -q --hard origin/main
      export GIT_COMMITTER_DATE='1800000000 +0000'
      ${steps.join('\n')}`);

    const { rewrite } = ada.json('outgoing');

    expect(rewrite.commits).toHaveLength(SLOTS);
    expect(
      Object.fromEntries(rewrite.commits.map(({ status, old }) => [old.subject, status])),
    ).toEqual(expected);
    expect(rewrite.kind).toBe(kind);
  },
);
