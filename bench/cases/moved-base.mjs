// A topic that is shared with a colleague, in an old and busy project: 4,000 files, 10,000 commits,
// and a main that has gained 1,000 more since the topic began, a quarter of them merges.
import { cloneOf, PUSH } from '../clones.mjs';
import { commit, fastImport, fileOf, largeTree, pathOf, series, times } from '../history.mjs';
import { once, sh } from '../sandbox.mjs';

const FILES = 4000;
const MERGES = 250;
const OLD_COMMITS = 10_000;

/**
 * Three commits that fork from main up to 20 merges back, and their merge. One topic forks from the
 * first commit, as a fix to an old release does, and that makes Git's walks go all the way down.
 */
function mergedTopic(n) {
  const changes = times(3, (step) => ({
    ...fileOf((n * 3 + step) * 5, 1),
    ...fileOf((n * 3 + step) * 5 + 1, 1),
  }));
  const mainAfter = (merges) => (merges > 0 ? `:${merges}` : 'refs/heads/main^0');
  const fork = n === 1 ? `refs/heads/main~${OLD_COMMITS}` : mainAfter(n - (n % 20));
  return [
    ...changes.map((files, step) =>
      commit({
        branch: 'merged',
        from: step === 0 ? fork : undefined,
        subject: `Step ${step} of topic ${n}`,
        author: 'eve',
        files,
      }),
    ),
    commit({
      branch: 'next-main',
      from: mainAfter(n),
      merge: 'refs/heads/merged',
      mark: `:${n + 1}`,
      subject: `Merge topic ${n}`,
      author: 'eve',
      files: Object.assign({}, ...changes),
    }),
  ];
}

/** Each commit edits the first line of a file whose last line main changes too. */
function edits({ branch, from, author, files, version = 0 }) {
  return files.map((n, index) =>
    commit({
      branch,
      author,
      from: index === 0 ? from : undefined,
      subject: `Edit file ${n}`,
      files: { [pathOf(n)]: `edited ${fileOf(n, version)[pathOf(n)]}` },
    }),
  );
}

const busyProject = once(() => {
  const { remote, clone } = cloneOf(
    'busy',
    largeTree(FILES),
    series({ branch: 'main', count: OLD_COMMITS, folder: 'old' }),
  );
  const topics = ['forward', 'amended', 'rebased', 'theirs'];
  const filesOf = (topic) => times(7, (n) => topics.indexOf(topic) * 500 + n * 50);
  const start = (topic, from, version) =>
    edits({ branch: topic, from, author: 'bob', files: filesOf(topic).slice(0, 5), version });
  const addition = (topic) =>
    edits({ branch: topic, from: `${topic}^0`, author: 'bob', files: filesOf(topic).slice(5) });

  fastImport(
    remote,
    topics.map((topic) => start(topic, 'main^0')),
  );
  sh(clone, `git fetch -q; for topic in ${topics.join(' ')}; do git switch -q $topic; done`);
  sh(
    clone,
    `work() { git switch -q $1; echo work >$1; git add $1; git commit -q $2; }
     work forward -mWork; work theirs -mWork; work rebased -mWork; work amended '--amend --no-edit'`,
  );

  fastImport(remote, times(MERGES, mergedTopic));
  sh(remote, 'git branch -qM next-main main; git branch -qD merged');
  fastImport(remote, addition('amended'), addition('rebased'), start('theirs', 'main^0', 1));
  sh(clone, 'git fetch -q; git rebase -q origin/main rebased');
  return clone;
});

const REFUSED = { exitCode: 1, prints: /has 2 commits that were never on your branch/ };

const push = (topic, outcome) => (release) => ({
  folder: release.guard(busyProject()),
  command: [...PUSH, '--force', 'origin', topic],
  ...outcome,
});

export const movedBase = [
  { name: 'moved base, fast-forward', prepare: push('forward', { prints: /fast-forward/ }) },
  { name: 'moved base, they rebased', prepare: push('theirs', { prints: /: rewrite, / }) },
  { name: 'moved base, amend refused', prepare: push('amended', REFUSED) },
  { name: 'moved base, rebase refused', prepare: push('rebased', REFUSED) },
].map((each) => ({ kind: 'hook', rounds: 15, ...each }));
