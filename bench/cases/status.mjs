// `status` in a large work tree, with what it is held against, and `status --all` on many branches.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { cloneOf } from '../clones.mjs';
import { commit, fastImport, fileOf, largeTree, pathOf, series, times } from '../history.mjs';
import { once, sh } from '../sandbox.mjs';

/** There is something to push, something to pull, an edit of a file that both touch, and a new file. */
const largeWorkTree = once(() => {
  const { remote, clone } = cloneOf('files', largeTree(50_000));
  const files = { ...fileOf(1, 1), ...fileOf(2, 1) };
  fastImport(remote, commit({ branch: 'main', from: 'main^0', subject: 'Theirs', files }));
  // Git reads every file again that is as new as the index, until the index is written once more.
  sh(
    clone,
    `sleep 1; echo mine >>${pathOf(3)}; git commit -qam Mine; echo here | tee notes >>${pathOf(1)}`,
  );
  return clone;
});

/** The branches take turns at being level, ahead, behind, diverged, squashed into main, and gone. */
const manyBranches = once((count) => {
  const branches = times(count, (n) => `topic-${n}`);
  const inTurn = (...turns) => branches.filter((_, n) => turns.includes(n % 6));
  const add = (name, from) => (branch) =>
    commit({
      branch,
      from: from ?? `${branch}^0`,
      subject: `Add ${name} to ${branch}`,
      files: { [`${name}/${branch}`]: branch },
    });
  const squash = (branch, index) =>
    commit({
      branch: 'main',
      from: index === 0 ? 'main^0' : undefined,
      subject: `Take ${branch}`,
      files: { [`work/${branch}`]: branch },
    });

  const { remote, clone } = cloneOf(
    `branches-${count}`,
    series({ branch: 'main', count: 20 }),
    branches.map(add('work', 'refs/heads/main')),
  );
  fastImport(
    clone,
    branches.map((name) => `reset refs/heads/${name}\nfrom refs/remotes/origin/${name}\n`),
  );
  const upstream = (name) => `[branch "${name}"]\nremote = origin\nmerge = refs/heads/${name}\n`;
  appendFileSync(join(clone, '.git/config'), branches.map(upstream).join(''));
  fastImport(clone, inTurn(1, 3).map(add('mine')));
  fastImport(remote, inTurn(2, 3).map(add('theirs')), inTurn(4).map(squash));
  sh(remote, `git branch -qD ${inTurn(5).join(' ')}`);
  return clone;
});

const peer = (name, command) => ({
  name,
  kind: 'peer',
  prepare: () => ({ folder: largeWorkTree(), command }),
});

const ours = (name, clone, args, prints) => ({
  name,
  kind: 'command',
  needs: 'status',
  prepare: ({ cli }) => ({ folder: clone(), command: [...cli, 'status', ...args], prints }),
});

export const status = [
  peer("Node's start, beside status", ['node', '-e', '']),
  peer('git status, 50,000 files', ['git', 'status']),
  peer('git ls-remote, beside status', ['git', 'ls-remote']),
  ours('status, 50,000 files', largeWorkTree, [], /1 to push, 1 to merge/),
  ours('status --all, 50 branches', () => manyBranches(50), ['--all'], /merged/),
  ours('status --all, 500 branches', () => manyBranches(500), ['--all'], /merged/),
].map((each) => ({ rounds: 15, ...each }));
