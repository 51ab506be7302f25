// A colleague has added 1,000 commits on top of one that was amended here.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { topicClone } from '../clones.mjs';
import { fastImport, series } from '../history.mjs';
import { home, once, sh } from '../sandbox.mjs';

const amended = once(() => {
  const clone = topicClone('amended');
  sh(clone, 'git push -q; git commit -q --amend -m Amended');
  const theirs = { branch: 'topic', from: 'topic^0', count: 1000, author: 'bob', folder: 'work' };
  fastImport(`${clone}.git`, series(theirs));
  sh(clone, 'git fetch -q');
  return clone;
});

/** Each run has a fresh copy, so that it writes its objects and files itself. */
function inCopy(command) {
  const folder = join(home, 'amended-copy');
  mkdirSync(folder, { recursive: true });
  const before = `find . -mindepth 1 -delete; cp -Rp "${amended()}/." .; git update-index -q --refresh`;
  const after = 'test "$(git rev-list --count origin/topic..HEAD)" = 1001';
  return { folder, command, before, after };
}

export const keep = [
  {
    name: "Git's rebase of 1,000 commits",
    kind: 'peer',
    prepare: () => inCopy(['git', 'rebase', '-q', '--onto', 'topic', 'topic@{1}', 'origin/topic']),
  },
  {
    name: 'keep of 1,000 commits',
    kind: 'command',
    needs: 'keep',
    prepare: ({ cli }) => inCopy([...cli, 'keep']),
  },
].map((each) => ({ rounds: 1, ...each }));
