import type { GitConfig } from '../git/config';
import { branchOf } from '../git/refs/names';
import { mapRef } from '../git/remote/refspec';
import { findRemote, remoteNames, type RemoteRef } from '../git/remote/remotes';

/** The remote's branch that a ref of this repository tracks, by the fetch refspecs read backwards. */
export function trackedBranch(config: GitConfig, trackingRef: string): RemoteRef | undefined {
  if (!trackingRef.startsWith('refs/remotes/')) return undefined;
  for (const remote of remoteNames(config).map((name) => findRemote(config, name))) {
    const backwards = remote.fetchSpecs.flatMap(({ source, destination }) =>
      destination ? [{ source: destination, destination: source, negative: false }] : [],
    );
    const ref = backwards.map((spec) => mapRef([spec], trackingRef) ?? '').find(branchOf);
    if (ref) return { remote, ref };
  }
  return undefined;
}
