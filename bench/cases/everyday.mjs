// Pushes and switches that overwrite nothing, in repositories of several sizes.
import { PUSH, topicClone } from '../clones.mjs';
import { fastImport, times } from '../history.mjs';
import { once, sh } from '../sandbox.mjs';

function push(folder) {
  return { folder, command: PUSH, prints: /fast-forward, 1 commit/ };
}

/** To a branch that is ahead of its upstream, which takes more questions than one that is level. */
function branchSwitch(release, ...flags) {
  const folder = release.guard(topicClone('switch'), ...flags);
  sh(folder, 'git add -A; git commit -qm Hooks; git branch other');
  const before = 'git -c core.hooksPath=none switch -q other';
  return { folder, command: ['git', 'switch', '-q', 'topic'], before };
}

const tagged = once((count) => {
  const clone = topicClone(`tags-${count}`);
  const tag = (n) =>
    `tag v${n}\nfrom main~${n % 20}\ntagger ada <ada@example.com> 1 +0000\ndata 0\n`;
  fastImport(clone, times(count, tag));
  return clone;
});

const pushTags = (count) => (release) => ({
  folder: release.guard(tagged(count)),
  command: [...PUSH, '--tags'],
  prints: new RegExp(`${count} tags`),
});

const pushAmong = (commits, branches) => (release) =>
  push(release.guard(topicClone(`history-${commits}`, { commits, branches })));

export const everyday = [
  { name: 'ordinary push', prepare: (release) => push(release.guard(topicClone('small'))) },
  {
    name: 'ordinary push, --native',
    prepare: (release) => push(release.guard(topicClone('small'), '--native')),
  },
  { name: 'branch switch', prepare: (release) => branchSwitch(release) },
  { name: 'branch switch, --native', prepare: (release) => branchSwitch(release, '--native') },
  { name: '10,000 commits, 500 refs', prepare: pushAmong(10_000, 500) },
  { name: '100,000 commits, 5,000 refs', prepare: pushAmong(100_000, 5000) },
  { name: '200 tags', prepare: pushTags(200) },
  { name: '2,000 tags', prepare: pushTags(2000) },
].map((each) => ({ kind: 'hook', ...each }));
