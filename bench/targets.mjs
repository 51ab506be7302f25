// What the project holds itself to.
const [PUSH, NATIVE, FLOOR] = ['ordinary push', 'ordinary push, --native', 'the floor'];
const [LARGE, THEIRS] = ['100,000 commits, 5,000 refs', "1,000 of a colleague's, rebased"];
const [FEW, MANY] = ['status --all, 50 branches', 'status --all, 500 branches'];
const PULL_REQUEST = 'pull request of 1,000 commits';
/** The release that did not yet pair commits or look for merged branches. Pass it to --against. */
const FIRST_RELEASE = '1df6191';

/** Rows of what is measured, its value and its limit. A target whose cases were not run has none. */
export function targets(results) {
  const find = (name, release) =>
    results.find((result) => result.name === name && result.release === release) ?? {};
  const ms = (name, release) => find(name, release).whole;
  const ratio = (name, other, most) => [`${name} ÷ ${other}`, ms(name) / ms(other), most];
  const hookMs = (name) => ms(name) - find(name).git;
  const gitAlone =
    ms('git status, 50,000 files') +
    ms('git ls-remote, beside status') +
    ms("Node's start, beside status");
  const hooks = results.filter(({ kind, release }) => kind === 'hook' && !release);

  return [
    ratio(NATIVE, FLOOR, 1.1),
    ratio(NATIVE, 'lefthook, empty script', 1),
    ratio('branch switch, --native', FLOOR, 1),
    ratio('branch switch', FLOOR, 1),
    [
      "ms that husky adds to an ordinary push, against its wrapper's own",
      ms(PUSH) - ms(NATIVE),
      ms('empty Node hook under husky') - ms('empty Node hook'),
    ],
    [`${LARGE} ÷ ${PUSH}, less Git's own time`, hookMs(LARGE) / hookMs(PUSH), 1.5],
    ratio('1,000 rebased commits', PUSH, 5),
    ratio(THEIRS, PUSH, 5),
    ratio('2,000 tags', PUSH, 5),
    ratio(LARGE, '10,000 commits, 500 refs', 10),
    ratio(THEIRS, "100 of a colleague's, rebased", 10),
    ratio('2,000 tags', '200 tags', 10),
    ...['they rebased', 'amend refused', 'rebase refused']
      .map((verdict) => `moved base, ${verdict}`)
      .map((name) => [`${name} ÷ ${FIRST_RELEASE}`, ms(name) / ms(name, FIRST_RELEASE), 1]),
    ratio('keep of 1,000 commits', "Git's rebase of 1,000 commits", 2),
    [
      `ms that silent-revert adds to a ${PULL_REQUEST}`,
      ms(PULL_REQUEST) - ms(`${PULL_REQUEST}, without silent-revert`),
      2000,
    ],
    [
      "status, 50,000 files ÷ (git status + git ls-remote + Node's start)",
      ms('status, 50,000 files') / gitAlone,
      2,
    ],
    ratio(MANY, FEW, 5),
    ['Git processes that 500 branches add to 50', find(MANY).processes - find(FEW).processes, 0],
    ["peak memory of a hook's Node, MB", Math.max(...hooks.map(({ megabytes }) => megabytes)), 150],
  ].filter(([, value, most]) => Number.isFinite(value - most));
}
