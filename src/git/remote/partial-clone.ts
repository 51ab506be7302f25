import { present, unique } from '../../support/collections';
import { UserError } from '../../support/errors';
import { NO_LAZY_FETCH } from '../objects/cat-file';
import type { Repository } from '../repository';
import type { GitError } from '../run/errors';
import type { Git } from '../run/runner';
import type { Network } from './network';

/** A partial clone downloads whatever it is asked about, so any call may reach the network. */
export function limitLazyFetching(repo: Repository, network: Network): Repository {
  const { git } = repo;
  if (!git.promisor) return repo;
  const { remotes } = git.promisor;
  const { offline, timeoutMs } = network.options;
  if (offline) return { ...repo, git: git.with({ env: NO_LAZY_FETCH }) };

  const download = async (ids: readonly string[]): Promise<GitError | undefined> => {
    let error: GitError | undefined;
    for (const remote of ids.length > 0 ? remotes : []) {
      ({ error } = await network.fetchPromised(remote, ids));
      if (!error) break;
    }
    return error;
  };
  return {
    ...repo,
    git: git.with({ networkTimeoutMs: timeoutMs, promisor: { remotes, download } }),
  };
}

/** Downloads the files that only the history of `tips` has, and that a partial clone has left out. */
export async function completeHistory(
  git: Git,
  tips: readonly string[],
  not: readonly (string | undefined)[],
  mayFetch: boolean,
): Promise<void> {
  const input = [...tips, ...unique(present(not)).map((sha) => `^${sha}`)];
  // A clone without trees learns of the files once it has the trees.
  for (let round = 0; round < 2; round++) {
    const lines = await git.lines(
      ['rev-list', '--objects', '--quiet', '--missing=print', '--stdin'],
      { input, networkTimeoutMs: undefined },
    );
    if (lines.length === 0) return;
    if (!mayFetch || !git.promisor?.download) throw new UserError('downloads are turned off');
    const error = await git.promisor.download(lines.map((line) => line.slice(1)));
    if (error) throw error;
  }
}
