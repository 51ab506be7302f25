// Force pushes that pass, and have many commits or many bytes to compare.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { PUSH, topicClone } from '../clones.mjs';
import { fastImport, series } from '../history.mjs';
import { once, sh } from '../sandbox.mjs';

/** Pushes a long branch, then builds it again on a newer main, as a rebase would. */
const rebased = once((count, author) => {
  const clone = topicClone(`rebased-${count}-${author}`);
  const branch = (from) => series({ branch: 'long', from, count, author, folder: 'work' });
  fastImport(clone, branch('main~1'));
  sh(clone, 'git push -qu origin long');
  fastImport(clone, branch('main'));
  return clone;
});

/** A colleague's commit adds a text file of 200 MB, and an amend changes it. */
const hugeFile = once(() => {
  const clone = topicClone('huge');
  const megabyte = `${'x'.repeat(99)}\n`.repeat(10_000);
  for (let n = 0; n < 200; n++) appendFileSync(join(clone, 'huge'), megabyte);
  // No push reads the file on disk, so each release is spared a copy of it.
  sh(
    clone,
    `git add huge; git commit -qm Huge --author='bob <bob@example.com>'; git push -q
     echo more >>huge; git commit -qa --amend --no-edit; rm huge`,
  );
  return clone;
});

const forcePush = (release, clone, branch) => ({
  folder: release.guard(clone),
  command: [...PUSH, '--force', 'origin', branch],
  prints: /: rewrite, /,
});

const pushRebased = (count, author) => (release) =>
  forcePush(release, rebased(count, author), 'long');

export const rewrites = [
  { name: '100 rebased commits', prepare: pushRebased(100, 'ada') },
  { name: '1,000 rebased commits', prepare: pushRebased(1000, 'ada') },
  { name: "100 of a colleague's, rebased", prepare: pushRebased(100, 'bob') },
  { name: "1,000 of a colleague's, rebased", prepare: pushRebased(1000, 'bob') },
  {
    name: '200 MB file rewritten',
    rounds: 1,
    prepare: (release) => forcePush(release, hugeFile(), 'topic'),
  },
].map((each) => ({ kind: 'hook', ...each }));
