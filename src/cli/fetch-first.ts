import type { Session } from '../facts/context';
import { currentBranch, refReader } from '../git/refs/lookup';
import { configuredPushRemote, defaultRemoteName, remoteNames } from '../git/remote/remotes';
import { present, unique } from '../support/collections';
import { UserError } from '../support/errors';
import type { Arguments } from './arguments';
import { openSession } from './session';

/** With --fetch, first really fetches the remotes that HEAD and the named branches have to do with. */
export async function openFetchedSession(
  args: Arguments,
  revisions: readonly string[] | 'every branch' = [],
): Promise<Session> {
  const session = await openSession(args);
  if (!args.has('fetch')) return session;

  const { repo, network } = session;
  const { config } = repo;
  const named = revisions === 'every branch' ? config.names('branch', 'remote') : revisions;
  const related = [(await currentBranch(repo)) ?? '', ...named].flatMap((branch) => [
    config.get(`branch.${branch}.remote`) ?? defaultRemoteName(config),
    configuredPushRemote(config, branch),
    branch.split('/')[0],
  ]);
  for (const name of unique(present(related)).filter((name) =>
    remoteNames(config).includes(name),
  )) {
    const { failure } = await network.fetch(name);
    if (failure !== undefined) throw new UserError(`could not fetch ${name}: ${failure}`);
  }
  return { ...session, repo: { ...repo, readRef: refReader(repo) } };
}
