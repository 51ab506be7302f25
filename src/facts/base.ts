import { HEADS } from '../git/ref-names';
import {
  defaultRemoteName,
  findRemote,
  remoteNames,
  THIS_REPOSITORY,
  trackingPrefix,
  type Remote,
} from '../git/remotes';
import type { Repository } from '../git/repository';
import { type RemoteBranch } from '../model/remote-branch';
import { present, unique } from '../support/collections';
import { asksRemote, defineFact, type Context } from './context';
import { asItIsNow, asLastFetched, lastKnownTip } from './remote-branch';

const USUAL_NAMES = ['main', 'master', 'trunk'];

/** The branch that work is merged into, from the freshest source that the event allows. */
export const baseBranch = defineFact((context) =>
  asksRemote(context) ? liveBase(context) : fetchedBase(context),
);

const fetchedBase = defineFact(async (context): Promise<RemoteBranch | undefined> => {
  if (context.event.base) return context.event.base;
  const { repo } = context;
  const usual = defaultRemoteName(repo.config);
  // A fork that is only ever pushed to has no tracking ref of the base.
  for (const home of present([
    homeRemote(context),
    usual === undefined ? undefined : findRemote(repo.config, usual),
  ])) {
    const [stated, guessed] = await Promise.all([
      statedName(context, home),
      guessedName(repo, home),
    ]);
    const name = stated ?? guessed;
    if (name !== undefined) return asLastFetched(repo, locate(repo, home, name));
  }
  return undefined;
});

export const liveBase = defineFact(async (context): Promise<RemoteBranch | undefined> => {
  const { repo, network, event } = context;
  if (event.base) return event.base;
  const home = homeRemote(context);
  const canAsk = home.address !== THIS_REPOSITORY;
  const name =
    (await statedName(context, home)) ??
    (canAsk ? await network.defaultBranch(home.address) : undefined) ??
    (await guessedName(repo, home));
  if (name === undefined) return undefined;
  const target = locate(repo, home, name);
  return asItIsNow(context, target, context.mayFetch(target.ref));
});

/** The remote that this work comes from. With a fork, that need not be the one pushed to. */
function homeRemote({ repo: { config }, event }: Context): Remote {
  const tracked = event.branch && config.get(`branch.${event.branch}.remote`);
  const name =
    (tracked === THIS_REPOSITORY ? undefined : tracked) ??
    event.push?.remote.name ??
    defaultRemoteName(config);
  return findRemote(config, name ?? event.push?.remote.address ?? THIS_REPOSITORY);
}

async function statedName({ repo, policy }: Context, home: Remote): Promise<string | undefined> {
  if (policy.base.value !== undefined) {
    return policy.base.value.replace(/^refs\/(heads|remotes)\//, '');
  }
  if (home.name === undefined) return undefined;
  const prefix = trackingPrefix(home.name);
  return (await repo.readRef(`${prefix}HEAD`))?.target?.slice(prefix.length);
}

async function guessedName(repo: Repository, remote: Remote): Promise<string | undefined> {
  const names = unique(present([...USUAL_NAMES, repo.config.get('init.defaultbranch')]));
  const tips = await Promise.all(
    names.map((name) => lastKnownTip(repo, { remote, ref: HEADS + name })),
  );
  return names.find((_, index) => tips[index]);
}

/** `upstream/main` names its remote. Plain `main` is on the remote that the local `main` follows. */
function locate(
  { config }: Repository,
  home: Remote,
  name: string,
): { remote: Remote; ref: string } {
  const remotes = remoteNames(config);
  const named = remotes.find((remote) => name.startsWith(`${remote}/`));
  if (named) {
    return { remote: findRemote(config, named), ref: HEADS + name.slice(named.length + 1) };
  }
  const followed = remotes.find((remote) => remote === config.get(`branch.${name}.remote`));
  return { remote: followed ? findRemote(config, followed) : home, ref: HEADS + name };
}
