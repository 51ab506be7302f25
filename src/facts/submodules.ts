import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listCommits } from '../git/commits';
import { readConfig } from '../git/config';
import { idsOf } from '../git/graph';
import { localOnly } from '../git/local-only';
import { defaultRemoteName, trackingGlob } from '../git/remotes';
import type { Repository } from '../git/repository';
import { groupBy, present } from '../support/collections';
import { readIfPossible } from '../support/files';
import type { Context } from './context';
import type { WrittenFile } from './written-files';

export interface UnpushedSubmodule {
  path: string;
  /** The pointers that lead nowhere for anyone else, newest first. */
  pointers: [WrittenFile, ...WrittenFile[]];
  /** In the submodule: where to push, and a local branch that has the newest of those commits. */
  remote?: string;
  branch?: string;
}

/** Of the submodules that are checked out. A commit that one does not have was not made here. */
export async function findUnpushed(
  context: Context,
  pointers: readonly WrittenFile[],
): Promise<UnpushedSubmodule[]> {
  if (pushesSubmodules(context)) return [];
  const byPath = groupBy(pointers.toReversed(), ({ path }) => path);
  return present(
    await Promise.all([...byPath].map(([path, group]) => inspect(context.repo, path, group))),
  );
}

async function inspect(
  repo: Repository,
  path: string,
  pointers: readonly WrittenFile[],
): Promise<UnpushedSubmodule | undefined> {
  const cwd = repo.root && join(repo.root, path);
  if (!cwd || !existsSync(join(cwd, '.git'))) return undefined;
  const env = {
    GIT_DIR: '.git',
    GIT_WORK_TREE: undefined,
    GIT_COMMON_DIR: undefined,
  };
  const git = localOnly(repo.git).with({ cwd, env });
  const range = { from: pointers.map(({ id }) => id), notRefs: trackingGlob(undefined) };
  const local = idsOf(await listCommits(git, range, ['--ignore-missing']));
  const [newest, ...older] = pointers.filter(({ id }) => local.has(id));
  if (!newest) return undefined;
  const [config, [branch]] = await Promise.all([
    readConfig(git),
    git.lines([
      'for-each-ref',
      `--contains=${newest.id}`,
      '--format=%(refname:lstrip=2)',
      'refs/heads/',
    ]),
  ]);
  return { path, pointers: [newest, ...older], remote: defaultRemoteName(config), branch };
}

/** Git pushes submodules only after the hook has passed. */
function pushesSubmodules({ repo: { config }, event }: Context): boolean {
  const words = event.name === 'pre-push' ? pushCommandLine(process.ppid) : [];
  const flags = words.join(' ').matchAll(/ --(?:no-recu\S*|recu[\w-]*[= ](\S+))/g);
  const flag = [...flags].map(([, value = 'no']) => value).at(-1);
  const mode = flag ?? config.get('push.recursesubmodules');
  return mode === undefined
    ? config.flag('submodule.recurse') === true
    : mode === 'on-demand' || mode === 'only';
}

/** Git tells a hook none of its flags. Where there is a /proc, they can be read there. */
function pushCommandLine(pid: number): string[] {
  const words = readIfPossible(`/proc/${pid}/cmdline`)?.split('\0') ?? [];
  if (basename(words[0] ?? '') === 'git' && words.includes('push')) return words;
  const [, parent] = /^PPid:\s*([1-9]\d*)/m.exec(readIfPossible(`/proc/${pid}/status`) ?? '') ?? [];
  return parent === undefined ? [] : pushCommandLine(Number(parent));
}
