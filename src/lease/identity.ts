import { identityOf, type Commit } from '../git/commits';
import type { Repository } from '../git/repository';

/** A test for whether a commit has a namesake among these. */
export function namesakeIn(commits: readonly Commit[]): (commit: Commit) => boolean {
  const identities = new Set(commits.map(identityOf));
  return (commit) => identities.has(identityOf(commit));
}

/** The user's address, as `.mailmap` gives it and so as commits are read. */
export async function ownAddress({ git }: Repository): Promise<string | undefined> {
  const identity = await git.text(['var', 'GIT_AUTHOR_IDENT'], { exitCodes: [0, 128] });
  const [contact] = /^.*<.+>/.exec(identity) ?? [];
  if (contact === undefined) return undefined;
  const mapped = await git.text(['check-mailmap', '--stdin'], { input: [contact] });
  return /<(.+)>/.exec(mapped)?.[1]?.toLowerCase();
}
