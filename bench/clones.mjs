// The repositories that several cases start from.
import { join } from 'node:path';
import { fastImport, series, times } from './history.mjs';
import { home, once, sh } from './sandbox.mjs';

export const PUSH = ['git', 'push', '--dry-run', '--quiet'];

/** A remote with this history, and a clone of it. */
export function cloneOf(name, ...history) {
  const [remote, clone] = [join(home, `${name}.git`), join(home, name)];
  sh(home, `git init -q --bare ${name}.git`);
  fastImport(remote, history);
  sh(home, `git clone -q ${name}.git ${name}`);
  return { remote, clone };
}

/** A clone on `topic`, which has one commit on the remote and one to push. */
export const topicClone = once((name, { commits = 20, branches = 0 } = {}) => {
  const refs = times(
    branches,
    (n) => `reset refs/heads/branch-${n}\nfrom :${1 + Math.floor((n * commits) / branches)}\n`,
  );
  const { clone } = cloneOf(name, series({ branch: 'main', count: commits }), refs);
  sh(
    clone,
    `git switch -qc topic; echo a >a; git add a; git commit -qm Start; git push -qu origin topic
     echo b >>a; git commit -qam Work`,
  );
  return clone;
});
