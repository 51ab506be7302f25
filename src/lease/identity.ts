import { defineFact } from '../facts/context';
import { identityOf, type Commit } from '../git/history/commits';
import type { Git } from '../git/run/runner';
import { actor } from '../support/actor';

/** Who is pushing. */
export interface Identity {
  /** As `.mailmap` gives it, and so as commits are read. */
  address: string | undefined;
  isCiJob: boolean;
}

export const pusherIdentity = defineFact(async ({ repo, event }): Promise<Identity> => {
  const [address, who] = await Promise.all([ownAddress(repo.git), actor()]);
  // The Action's job judges someone else's push.
  return { address, isCiJob: who === 'ci' && event.name !== 'ci' };
});

async function ownAddress(git: Git): Promise<string | undefined> {
  const identity = await git.text(['var', 'GIT_AUTHOR_IDENT'], { exitCodes: [0, 128] });
  const [contact] = /^.*<.+>/.exec(identity) ?? [];
  if (contact === undefined) return undefined;
  const mapped = await git.text(['check-mailmap', '--stdin'], { input: [contact] });
  return /<(.+)>/.exec(mapped)?.[1]?.toLowerCase();
}

/** A test for whether one of these commits has the same author, author date and subject as another. */
export function namesakeIn(commits: readonly Commit[]): (commit: Commit) => boolean {
  const identities = new Set(commits.map(identityOf));
  return (commit) => identities.has(identityOf(commit));
}
