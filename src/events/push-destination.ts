import { pushesToUpstream } from '../facts/upstream';
import type { GitConfig } from '../git/config';
import { listRefs, type Ref } from '../git/refs/lookup';
import { HEADS, shortRef } from '../git/refs/names';
import { isExcluded, mapRef, parseRefspec, type Refspec } from '../git/remote/refspec';
import {
  configuredPushRemote,
  defaultRemoteName,
  findPushRemote,
  remoteNames,
  upstreamOf,
  type Remote,
} from '../git/remote/remotes';
import type { Repository } from '../git/repository';

export interface PushTarget {
  source: Ref;
  ref: string;
  /** "Matching" pushes update a branch only where the remote already has it. */
  onlyIfPresent?: boolean;
}

export interface Destination {
  remote?: Remote;
  targets: PushTarget[];
  /** Why a plain `git push` would not work, and what is shown instead. */
  note?: string;
}

/** What a plain `git push` would send where, by the rules of git-push(1). */
export async function findDestination(
  repo: Repository,
  branch: string | undefined,
): Promise<Destination> {
  const { config } = repo;
  const fetchesFrom =
    (branch && config.get(`branch.${branch}.remote`)) ?? defaultRemoteName(config);
  const name = configuredPushRemote(config, branch) ?? fetchesFrom;
  if (name === undefined) {
    const note =
      remoteNames(config).length === 0
        ? 'This repository has no remote, so there is nowhere to push.'
        : 'None of the remotes is set as the one to push to: set remote.pushDefault or an upstream.';
    return { targets: [], note };
  }

  const remote = findPushRemote(config, name);
  const head = branch === undefined ? undefined : await repo.readRef(HEADS + branch);
  const specs = configuredRefspecs(config, name);
  if (specs.length > 0) {
    return { remote, targets: expand(specs, await listRefs(repo.git, []), head) };
  }
  if (!head) {
    return { remote, targets: [], note: 'HEAD is detached, so `git push` has no branch to push.' };
  }

  const { ref, note } = defaultTarget(config, head.name, remote, name === fetchesFrom);
  return { remote, targets: [{ source: head, ref }], note };
}

function configuredRefspecs(config: GitConfig, remote: string): Refspec[] {
  if (config.flag(`remote.${remote}.mirror`)) return [parseRefspec('refs/*:refs/*')];
  const specs = config.all(`remote.${remote}.push`);
  return (specs.length === 0 && config.get('push.default') === 'matching' ? [':'] : specs).map(
    parseRefspec,
  );
}

function expand(
  specs: readonly Refspec[],
  refs: readonly Ref[],
  head: Ref | undefined,
): PushTarget[] {
  const targets = specs
    .filter(({ negative }) => !negative)
    .flatMap((spec) => targetsOf(spec, refs, head))
    // Git matches a negative push refspec against the destination.
    .filter(({ ref }) => !isExcluded(specs, ref));
  return targets.filter(firstForEachRef());
}

function firstForEachRef(): (target: PushTarget) => boolean {
  const taken = new Set<string>();
  return ({ ref }) => !taken.has(ref) && Boolean(taken.add(ref));
}

function targetsOf(spec: Refspec, refs: readonly Ref[], head: Ref | undefined): PushTarget[] {
  const { source: pattern, destination } = spec;
  if (pattern === '' && destination === '') {
    const branches = refs.filter(({ name }) => name.startsWith(HEADS));
    return branches.map((source) => ({ source, ref: source.name, onlyIfPresent: true }));
  }
  if (pattern.includes('*')) {
    return refs.flatMap((source) => {
      const ref = mapRef([{ ...spec, destination: destination ?? pattern }], source.name);
      return ref === undefined ? [] : [{ source, ref }];
    });
  }
  const source = /^(HEAD|@)$/.test(pattern)
    ? head
    : refs.find(({ name }) => name === pattern || shortRef(name) === pattern);
  if (!source) return [];
  const namespace = /^refs\/\w+\//.exec(source.name)?.[0] ?? HEADS;
  const ref = destination ?? source.name;
  return [{ source, ref: ref.startsWith('refs/') ? ref : namespace + ref }];
}

function defaultTarget(
  config: GitConfig,
  ref: string,
  remote: Remote,
  fetchesFromThere: boolean,
): { ref: string; note?: string } {
  const branch = shortRef(ref);
  const mode = config.get('push.default') ?? 'simple';
  const followsUpstream = pushesToUpstream(config);
  const upstream = upstreamOf(config, branch);
  const instead = (reason: string): { ref: string; note: string } => ({
    ref,
    note: `${reason}; this is what \`git push ${remote.label} ${branch}\` would do.`,
  });

  if (mode === 'nothing') return instead('push.default is "nothing"');
  if (mode === 'current') return { ref };
  if (!fetchesFromThere) {
    return followsUpstream ? instead(`The upstream is not on ${remote.label}`) : { ref };
  }
  if (!upstream) {
    return config.flag('push.autosetupremote') ? { ref } : instead(`${branch} has no upstream`);
  }
  if (followsUpstream || upstream.ref === ref) return { ref: upstream.ref };
  return instead(
    `A plain push stops, as the upstream has another name (${shortRef(upstream.ref)})`,
  );
}
