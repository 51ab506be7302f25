import { branchOf, HEADS } from '../git/refs/names';
import {
  defaultRemoteName,
  findRemote,
  remoteNames,
  THIS_REPOSITORY,
  trackingPrefix,
  type Remote,
} from '../git/remote/remotes';
import type { Repository } from '../git/repository';
import { type RemoteBranch } from '../model/remote-branch';
import { present, unique } from '../support/collections';
import { asksRemote, defineFact, type Context } from './context';
import { asItIsNow, asLastFetched, lastKnownTip } from './remote-branch';

const USUAL_NAMES = ['main', 'master', 'trunk'];

/** The usual names of branches that others are merged into, and that outlive them. */
export const MAINLINES = [...USUAL_NAMES, 'develop', 'development', 'dev'];

export function isMainline(ref: string): boolean {
  return MAINLINES.includes(branchOf(ref) ?? '');
}

/** The usual names of branches that go on after they were merged, and that get backports. */
export const LONG_LIVED = [
  ...MAINLINES,
  ...'next staging production stable release release/** releases/** release-*'.split(' '),
];

/** The usual names of branches that are pointed at one piece of work after another. */
export function isDeployBranch(ref: string): boolean {
  return /^(staging|stage|deploy|preview|prod|production|qa|uat|demo|sandbox|gh-pages)($|\/)/.test(
    branchOf(ref) ?? '',
  );
}

/** The branch that work is merged into, from the freshest source that the event allows. */
export const baseBranch = defineFact((context) =>
  asksRemote(context) ? liveBase(context) : fetchedBase(context),
);

export const fetchedBase = defineFact(async (context): Promise<RemoteBranch | undefined> => {
  if (context.event.base) return context.event.base;
  const { repo } = context;
  const usual = defaultRemoteName(repo.config);
  // A fork that is only ever pushed to has no tracking ref of the base.
  for (const home of present([
    homeRemote(context),
    usual === undefined ? undefined : findRemote(repo.config, usual),
  ])) {
    const name = statedName(context) ?? (await rememberedName(repo, home));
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
    statedName(context) ??
    // origin/HEAD dates from the clone, and the default branch may have been renamed since.
    (canAsk ? await network.defaultBranch(home.address) : undefined) ??
    (await rememberedName(repo, home));
  if (name === undefined) return undefined;
  const target = locate(repo, home, name);
  return asItIsNow(context, target, context.mayFetch(target.ref));
});

/** The remote that this work comes from. With a fork, that need not be the one pushed to. */
function homeRemote(context: Context): Remote {
  const { repo, event } = context;
  return findRemote(
    repo.config,
    homeName(context) ?? event.push?.remote.name ?? event.push?.remote.address ?? THIS_REPOSITORY,
  );
}

function homeName({ repo: { config }, event }: Context): string | undefined {
  const tracked = event.branch && config.get(`branch.${event.branch}.remote`);
  return (tracked === THIS_REPOSITORY ? undefined : tracked) ?? defaultRemoteName(config);
}

/** Where the project lives, as against a fork of it or a place that it is deployed to. */
export function projectRemote(context: Context): Remote | undefined {
  const { config } = context.repo;
  const name =
    remoteNames(config).find((known) => known === 'upstream') ??
    defaultRemoteName(config) ??
    homeName(context);
  return name === undefined ? undefined : findRemote(config, name);
}

function statedName({ policy }: Context): string | undefined {
  return policy.base.value?.replace(/^refs\/(heads|remotes)\//, '');
}

/** What the remote's HEAD was when it was cloned, or failing that a usual name that it has. */
async function rememberedName(repo: Repository, remote: Remote): Promise<string | undefined> {
  const names = unique(present([...USUAL_NAMES, repo.config.get('init.defaultbranch')]));
  const prefix = trackingPrefix(remote.name ?? '');
  const [head, tips] = await Promise.all([
    remote.name === undefined ? undefined : repo.readRef(`${prefix}HEAD`),
    Promise.all(names.map((name) => lastKnownTip(repo, { remote, ref: HEADS + name }))),
  ]);
  return head?.target?.slice(prefix.length) ?? names.find((_, index) => tips[index]);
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
