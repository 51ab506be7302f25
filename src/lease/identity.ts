import { identityOf, type Commit } from '../git/commits';
import type { Repository } from '../git/repository';
import type { Git } from '../git/runner';

/** A test for whether a commit has a namesake among these. */
export function namesakeIn(commits: readonly Commit[]): (commit: Commit) => boolean {
  const identities = new Set(commits.map(identityOf));
  return (commit) => identities.has(identityOf(commit));
}

const addresses = new WeakMap<Git, Promise<string | undefined>>();

/** The user's address, as `.mailmap` gives it and so as commits are read. */
export function ownAddress({ git }: Repository): Promise<string | undefined> {
  const address = addresses.get(git) ?? readAddress(git);
  addresses.set(git, address);
  return address;
}

async function readAddress(git: Git): Promise<string | undefined> {
  const identity = await git.text(['var', 'GIT_AUTHOR_IDENT'], { exitCodes: [0, 128] });
  const [contact] = /^.*<.+>/.exec(identity) ?? [];
  if (contact === undefined) return undefined;
  const mapped = await git.text(['check-mailmap', '--stdin'], { input: [contact] });
  return /<(.+)>/.exec(mapped)?.[1]?.toLowerCase();
}
