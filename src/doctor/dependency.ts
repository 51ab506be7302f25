import { isAbsolute, resolve } from 'node:path';
import { isInside } from '../install/disk';
import { dependencySpec, findProject, type Project } from '../install/project';
import type { WorkTree } from '../install/work-tree';
import { NAME } from '../support/self';
import type { Diagnosis } from './diagnosis';

/** A dependency on a path that is not committed fails in every other clone. */
export async function examineDependency(repo: WorkTree): Promise<Diagnosis[]> {
  const { root, git } = repo;
  const project = readableProject(repo);
  const spec = (project && dependencySpec(project, NAME)) ?? '';
  const [, path] = /^(?:(?:git\+)?file:|link:|portal:|(?=\.*\/|~\/))(.+)/.exec(spec) ?? [];
  if (!project || path === undefined) return [];

  const target = resolve(project.folder, path);
  const isOutside = isAbsolute(path) || path.startsWith('~') || !isInside(root, target);
  const isIgnored = async (): Promise<boolean> =>
    (await git.text(['check-ignore', '--', target], { exitCodes: [0, 1, 128] })) !== '';
  if (!isOutside && !(await isIgnored())) return [];
  const advice = isOutside
    ? 'install it from a tarball that you commit, by its relative path'
    : 'Git ignores that file, so commit it with `git add --force`';
  const message = `${project.path} takes ${NAME} from ${spec}, which only this machine has; ${advice}`;
  return [{ check: 'dependency', level: 'warn', message }];
}

/** A broken package.json does not stop the hooks, so it does not stop `doctor`. */
export function readableProject(repo: WorkTree): Project | undefined {
  try {
    return findProject(repo);
  } catch {
    return undefined;
  }
}
