// A server keeps no reflog. There, who wrote a commit stands in for who has had it.
import { listCommits, type Commit } from '../git/history/commits';
import type { Repository } from '../git/repository';
import type { Pusher } from '../model/event';
import { present } from '../support/collections';
import { namesakeIn } from './identity';
import type { Verdict } from './verdict';

/** Whether GitHub made a commit itself, as when it merges a pull request or edits a file. */
export function isServerMade({ committerEmail }: Commit): boolean {
  const host = /\/\/([^/:]+)/.exec(process.env.GITHUB_SERVER_URL ?? '')?.[1];
  return ['github.com', ...present([host])].some(
    (name) => committerEmail.toLowerCase() === `noreply@${name.toLowerCase()}`,
  );
}

/** Of the commits that a push destroyed, those that the pusher wrote or has a new version of. */
export async function pushersOwn(
  { git }: Repository,
  pusher: Pusher | undefined,
  { update, divergence, lost, added }: Verdict,
): Promise<Commit[]> {
  const recent = await listCommits(git, { from: [update.newTip] }, [
    '--first-parent',
    '--max-count=100',
  ]);
  const onBranch = recent.filter(({ sha }, index) => index === 0 || divergence?.graph.get(sha));
  // Whoever made the newest commit is taken to have pushed it. The server's say who asked for them.
  const byHand = onBranch.find((commit) => !isServerMade(commit));
  const requested = onBranch.filter(({ sha }) => divergence?.graph.get(sha)).at(-1);
  const addresses = new Set(
    present([...(pusher?.emails ?? []), byHand?.committerEmail ?? requested?.email]).map((email) =>
      email.toLowerCase(),
    ),
  );
  const login = pusher?.login.toLowerCase();
  const isKnown = ({ author, email }: Commit): boolean =>
    addresses.has(email.toLowerCase()) ||
    [author.toLowerCase(), mailbox(email)].includes(login ?? '\0');
  // One person often has a private address on the server and another at home, under one name.
  const names = new Set([...recent, ...lost].filter(isKnown).map(({ author }) => author));
  const wasEdited = namesakeIn(added);
  return lost.filter((commit) => isKnown(commit) || names.has(commit.author) || wasEdited(commit));
}

/** `ada` for `ada@example.com`, and for GitHub's `123+ada@users.noreply.github.com`. */
function mailbox(email: string): string {
  return email.toLowerCase().replace(/^\d+\+|@.*/g, '');
}
