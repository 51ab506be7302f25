import type { GitConfig } from '../config';
import { branchOf, HEADS, tagOf } from '../refs/names';
import { mapRef, parseRefspec, type Refspec } from './refspec';
import { comparableUrl, withoutCredentials } from './urls';

export interface Remote {
  /** Undefined for a URL that no configured remote has. */
  name: string | undefined;
  /** What to call it in messages and hints. Never holds credentials. */
  label: string;
  url: string;
  /** What to pass to Git to reach it: its name where that leads to the same place. */
  address: string;
  fetchSpecs: readonly Refspec[];
}

/** The remote of a branch that tracks another local branch. */
export const THIS_REPOSITORY = '.';

export function remoteNames(config: GitConfig): string[] {
  return config.names('remote', 'url');
}

/** A remote as it is fetched from. Like Git, takes a name or a URL. */
export function findRemote(config: GitConfig, nameOrUrl: string): Remote {
  const name = remoteNames(config).includes(nameOrUrl) ? nameOrUrl : nameWithUrl(config, nameOrUrl);
  return {
    name,
    label: name ?? withoutCredentials(nameOrUrl),
    url: rewriteUrl(config, 'insteadof', config.all(`remote.${nameOrUrl}.url`)[0] ?? nameOrUrl),
    address: nameOrUrl,
    fetchSpecs: name ? config.all(`remote.${name}.fetch`).map(parseRefspec) : [],
  };
}

/** A remote as it is pushed to, which can be another URL. */
export function findPushRemote(config: GitConfig, nameOrUrl: string, url?: string): Remote {
  const remote = findRemote(config, nameOrUrl);
  const pushUrl = url ?? configuredPushUrl(config, nameOrUrl) ?? remote.url;
  return pushUrl === remote.url ? remote : { ...remote, url: pushUrl, address: pushUrl };
}

function configuredPushUrl(config: GitConfig, nameOrUrl: string): string | undefined {
  const [explicit] = config.all(`remote.${nameOrUrl}.pushurl`);
  if (explicit) return rewriteUrl(config, 'insteadof', explicit);
  const [url = nameOrUrl] = config.all(`remote.${nameOrUrl}.url`);
  const rewritten = rewriteUrl(config, 'pushinsteadof', url);
  return rewritten === url ? undefined : rewritten;
}

function nameWithUrl(config: GitConfig, url: string): string | undefined {
  const comparable = (text: string): string => comparableUrl(rewriteUrl(config, 'insteadof', text));
  return remoteNames(config).find((name) =>
    [...config.all(`remote.${name}.url`), ...config.all(`remote.${name}.pushurl`)].some(
      (candidate) => comparable(candidate) === comparable(url),
    ),
  );
}

function rewriteUrl(config: GitConfig, rule: 'insteadof' | 'pushinsteadof', url: string): string {
  const [longest] = config
    .names('url', rule)
    .flatMap((base) => config.all(`url.${base}.${rule}`).map((prefix) => ({ base, prefix })))
    .filter(({ prefix }) => url.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return longest ? longest.base + url.slice(longest.prefix.length) : url;
}

/** The local ref that records where a remote's ref was last seen. */
export function trackingRef(remote: Remote, ref: string): string | undefined {
  return remote.address === THIS_REPOSITORY ? ref : mapRef(remote.fetchSpecs, ref);
}

export function trackingPrefix(name: string): string {
  return `refs/remotes/${name}/`;
}

/** The tracking refs of a remote. For a URL that no remote has, those of them all. */
export function trackingGlob(name: string | undefined): string {
  return name === undefined ? 'refs/remotes/*' : `${trackingPrefix(name)}*`;
}

/** "origin/login", "tag v1 on origin" or "login on https://…". */
export function describeRef(remote: Remote, ref: string): string {
  const branch = branchOf(ref);
  if (branch && remote.address === THIS_REPOSITORY) return branch;
  if (branch && remote.name) return `${remote.name}/${branch}`;
  const tag = tagOf(ref);
  return `${branch ?? (tag ? `tag ${tag}` : ref)} on ${remote.label}`;
}

export interface RemoteRef {
  remote: Remote;
  ref: string;
}

export function upstreamOf(config: GitConfig, branch: string | undefined): RemoteRef | undefined {
  if (branch === undefined) return undefined;
  const remote = config.get(`branch.${branch}.remote`);
  const [merge] = config.all(`branch.${branch}.merge`);
  if (!remote || !merge) return undefined;
  return {
    remote: findRemote(config, remote),
    ref: merge.startsWith('refs/') ? merge : HEADS + merge,
  };
}

/** The remote that Git falls back on when nothing names one. */
export function defaultRemoteName(config: GitConfig): string | undefined {
  const names = remoteNames(config);
  return names.length === 1 ? names[0] : names.find((name) => name === 'origin');
}

/** The remote that a branch is set to push to, whatever it fetches from. */
export function configuredPushRemote(
  config: GitConfig,
  branch: string | undefined,
): string | undefined {
  return config.get(`branch.${branch ?? ''}.pushremote`) ?? config.get('remote.pushdefault');
}
