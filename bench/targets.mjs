const [PUSH, NATIVE, FLOOR] = ['ordinary push', 'ordinary push, --native', 'the floor'];
const [LARGE, THEIRS] = ['100,000 commits, 5,000 refs', "1,000 of a colleague's, rebased"];

const RATIOS = [
  [NATIVE, FLOOR, 1.2],
  [NATIVE, 'lefthook, empty script', 1],
  ['branch switch, --native', FLOOR, 1],
  ['branch switch', FLOOR, 1],
  [LARGE, PUSH, 1.5, 'hook'],
  ['1,000 rebased commits', PUSH, 5],
  [THEIRS, PUSH, 5],
  ['2,000 tags', PUSH, 5],
  [LARGE, '10,000 commits, 500 refs', 10],
  [THEIRS, "100 of a colleague's, rebased", 10],
  ['2,000 tags', '200 tags', 10],
];

/** Rows of what is measured, its value and its limit. A target whose commands were not run has none. */
export function targets(results) {
  const of = (name, measure = 'whole') => results[name]?.[measure];
  const ratios = RATIOS.map(([name, other, most, measure]) => [
    `${name} ÷ ${other}${measure === 'hook' ? ", less Git's own time" : ''}`,
    of(name, measure) / of(other, measure),
    most,
  ]);
  const husky = [
    "ms that husky adds to an ordinary push, against its wrapper's own",
    of(PUSH) - of(NATIVE),
    of('empty Node hook under husky') - of('empty Node hook'),
  ];
  const memory = Object.values(results).flatMap(({ megabytes }) => megabytes ?? []);
  return [...ratios, husky, ['peak memory of Node, MB', Math.max(...memory), 150]].filter(
    ([, value, most]) => Number.isFinite(value - most),
  );
}
