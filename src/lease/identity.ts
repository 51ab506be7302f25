import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineFact } from '../facts/context';
import { identityOf, type Commit } from '../git/history/commits';
import type { Repository } from '../git/repository';
import { actor } from '../support/actor';

/** Who is pushing. */
export interface Identity {
  /** As `.mailmap` gives it, and so as commits are read. */
  address: string | undefined;
  isCiJob: boolean;
}

/** One that Git uses as it stands. It trims others. */
const PLAIN_ADDRESS = /^\w[\w.+-]*@[\w.-]*\w$/;

export const pusherIdentity = defineFact(async ({ repo, event }): Promise<Identity> => {
  const [address, who] = await Promise.all([ownAddress(repo), actor()]);
  // The Action's job judges someone else's push.
  return { address, isCiJob: who === 'ci' && event.name !== 'ci' };
});

async function ownAddress(repo: Repository): Promise<string | undefined> {
  const { git, config } = repo;
  const stated =
    process.env.GIT_AUTHOR_EMAIL ?? config.get('author.email') ?? config.get('user.email');
  if (PLAIN_ADDRESS.test(stated ?? '') && !mayHaveMailmap(repo)) return stated?.toLowerCase();

  const identity = await git.text(['var', 'GIT_AUTHOR_IDENT'], { exitCodes: [0, 128] });
  const [contact] = /^.*<.+>/.exec(identity) ?? [];
  if (contact === undefined) return undefined;
  const mapped = await git.text(['check-mailmap', '--stdin'], { input: [contact] });
  return /<(.+)>/.exec(mapped)?.[1]?.toLowerCase();
}

/** A bare repository takes it from HEAD. */
function mayHaveMailmap({ root, config }: Repository): boolean {
  const isConfigured = (config.get('mailmap.file') ?? config.get('mailmap.blob')) !== undefined;
  return isConfigured || root === undefined || existsSync(join(root, '.mailmap'));
}

/** A test for whether one of these commits has the same author, author date and subject as another. */
export function namesakeIn(commits: readonly Commit[]): (commit: Commit) => boolean {
  const identities = new Set(commits.map(identityOf));
  const subjects = new Set(commits.map(({ subject }) => subject));
  return (commit) => subjects.has(commit.subject) && identities.has(identityOf(commit));
}
