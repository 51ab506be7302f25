import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig } from '../git/config';
import { listCommits } from '../git/history/commits';
import { idsOf } from '../git/history/graph';
import { HEADS, TAGS } from '../git/refs/names';
import { localOnly } from '../git/remote/local-only';
import { Network } from '../git/remote/network';
import { pushArguments } from '../git/remote/push-arguments';
import { defaultRemoteName, remoteNames, trackingGlob } from '../git/remote/remotes';
import type { Git } from '../git/run/runner';
import { groupBy, present } from '../support/collections';
import type { Context } from './context';
import type { WrittenFile } from './written-files';

export interface UnpushedSubmodule {
  path: string;
  /** The pointers that lead nowhere for anyone else, newest first. */
  pointers: [WrittenFile, ...WrittenFile[]];
  /** In the submodule: where to push, and a branch, or else a tag, that has the newest of those commits. */
  remote?: string;
  ref?: string;
  /** Why one of the submodule's remotes could not be asked. */
  failure?: string;
}

/** Of the submodules that are checked out. A commit that one does not have was not made here. */
export async function findUnpushed(
  context: Context,
  pointers: readonly WrittenFile[],
): Promise<UnpushedSubmodule[]> {
  if (pushesSubmodules(context)) return [];
  const byPath = groupBy(pointers.toReversed(), ({ path }) => path);
  return present(
    await Promise.all([...byPath].map(([path, group]) => inspect(context, path, group))),
  );
}

async function inspect(
  { repo, network }: Context,
  path: string,
  pointers: readonly WrittenFile[],
): Promise<UnpushedSubmodule | undefined> {
  const cwd = repo.root && join(repo.root, path);
  if (!cwd || !existsSync(join(cwd, '.git'))) return undefined;
  const env = { GIT_DIR: '.git', GIT_WORK_TREE: undefined, GIT_COMMON_DIR: undefined };
  const git = repo.git.with({ cwd, env, promisor: undefined });
  const unfetched = await notReachedBy(git, [], pointers);
  if (unfetched.length === 0) return undefined;

  // A tag has no tracking ref, and looks the same here whether or not it was pushed.
  const config = await readConfig(git);
  // What a submodule's "origin" has must not be remembered for the outer repository's.
  const remotes = new Network(git, { ...network.options, onBranches: undefined });
  const answers = await Promise.all(
    remoteNames(config).flatMap((name) => [remotes.tips(name), remotes.tips(name, 'tags')]),
  );
  const tips = answers.flatMap(({ value }) => [...(value?.values() ?? [])]);
  const [newest, ...older] = await notReachedBy(git, tips, unfetched);
  if (!newest) return undefined;
  const [ref] = await git.lines([
    'for-each-ref',
    `--contains=${newest.id}`,
    '--format=%(refname)',
    HEADS,
    TAGS,
  ]);
  return {
    path,
    pointers: [newest, ...older],
    remote: defaultRemoteName(config),
    ref,
    failure: answers.find(({ value }) => !value)?.failure,
  };
}

/** The pointers whose commits neither the tips nor the submodule's tracking refs have. */
async function notReachedBy(
  git: Git,
  tips: readonly string[],
  pointers: readonly WrittenFile[],
): Promise<WrittenFile[]> {
  const range = { from: pointers.map(({ id }) => id), not: tips, notRefs: trackingGlob(undefined) };
  const local = idsOf(await listCommits(localOnly(git), range, ['--ignore-missing']));
  return pointers.filter(({ id }) => local.has(id));
}

/** Git pushes submodules only after the hook has passed. */
function pushesSubmodules({ repo: { config }, event }: Context): boolean {
  const words = (event.name === 'pre-push' ? pushArguments() : undefined) ?? [];
  const flags = words.join(' ').matchAll(/(?:^| )--(?:no-recu\S*|recu[\w-]*[= ](\S+))/g);
  const flag = [...flags].map(([, value = 'no']) => value).at(-1);
  const mode = flag ?? config.get('push.recursesubmodules');
  return mode === undefined
    ? config.flag('submodule.recurse') === true
    : mode === 'on-demand' || mode === 'only';
}
