import type { Git } from '../run/runner';

/** The newest commit in the history of `tip` that the ref has ever pointed to, by its reflog. */
export async function forkPoint(git: Git, ref: string, tip: string): Promise<string | undefined> {
  const [sha] = await git.lines(['merge-base', '--fork-point', ref, tip], {
    exitCodes: [0, 1, 128],
  });
  return sha;
}
