// Commits that are the user's own: the user is the committer, and signs. No ref moves.
import type { Repository } from '../repository';

export interface NewCommit {
  tree: string;
  parents: readonly string[];
  message: string;
}

export function commitTree(
  { git, config }: Repository,
  { tree, parents, message }: NewCommit,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  // Unlike `git commit`, the plumbing does not read this setting.
  const sign = config.flag('commit.gpgsign') ? ['--gpg-sign'] : [];
  return git.text(['commit-tree', ...sign, ...parents.flatMap((sha) => ['-p', sha]), tree], {
    input: [message],
    env,
    config: ['i18n.commitEncoding=UTF-8'],
    prompts: true,
  });
}

/** A commit with the author, date and message of another, as an amend or a rebase makes it. */
export async function recommit(
  repo: Repository,
  sha: string,
  tree: string,
  parents: readonly string[],
): Promise<string> {
  const format = ['--no-commit-header', '--encoding=UTF-8', '--format=%an%n%ae%n%ad%n%B'];
  const text = await repo.git.text(['rev-list', '--no-walk', '--date=raw', ...format, sha, '--']);
  const [name, email, date = '', ...message] = text.replace(/\n$/, '').split('\n');
  const author = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_AUTHOR_DATE: `@${date}` };
  return commitTree(repo, { tree, parents, message: message.join('\n') }, author);
}
