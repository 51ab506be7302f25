import type { Context } from '../facts/context';
import type { OversizedFile } from '../facts/oversized-files';
import { usualRemote } from '../facts/upstream';
import { listCommits } from '../git/history/commits';
import { Graph } from '../git/history/graph';
import { branchOf } from '../git/refs/names';
import { trackingGlob } from '../git/remote/remotes';
import { SELF, type Hint } from '../model/hint';
import type { Update } from '../model/update';
import { present } from '../support/collections';

/** Offered only where it can work: the files are on local branches, in commits that no remote has. */
export async function untrackHints(
  { repo, event }: Context,
  updates: readonly Update[],
  files: readonly OversizedFile[],
  isRefused: boolean,
): Promise<Hint[]> {
  if (event.name === 'ci' || !event.push) return [];
  const from = updates.map(({ newTip }) => newTip);
  const graph = new Graph(await listCommits(repo.git, { from, notRefs: trackingGlob(undefined) }));
  const commits = files.map(({ commit }) => commit.sha);
  if (!commits.every((sha) => graph.get(sha))) return [];

  const holders = graph.builtOn(commits);
  const branches = present(
    updates
      .filter(({ newTip = '' }) => holders.has(newTip))
      .map(({ source = '', ref }) => {
        const local = source === 'HEAD' ? event.branch : branchOf(source);
        return local === undefined ? undefined : { local, theirs: branchOf(ref) ?? local };
      }),
  );
  if (!branches[0]) return [];

  const remote = event.push.remote.label;
  const command = [
    SELF,
    'untrack-large-files',
    ...(remote === usualRemote(repo.config, branches[0].local) ? [] : ['--remote', remote]),
    ...branches.map(({ local, theirs }) => (local === theirs ? local : `${local}:${theirs}`)),
  ] as const;
  const label = `take ${files.length === 1 ? 'it' : 'them'} out of your commits`;
  if (event.name === 'manual') return [{ label, steps: [command] }];
  // After a mere warning the push goes on, though a server may still reject the file.
  return [
    {
      label: isRefused ? label : `${label}, if this push fails`,
      steps: [command],
      thenPush: isRefused,
    },
  ];
}
