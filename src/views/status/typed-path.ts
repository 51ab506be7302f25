import { join, relative, sep } from 'node:path';
import type { Repository } from '../../git/repository';
import type { Step } from '../../model/hint';

/** A path as the user would type it in the folder that they are in, and that no command takes for an option. */
export function typed({ root = '' }: Repository, path: string): string {
  const nearby = relative(process.cwd(), join(root, path)).replaceAll(sep, '/');
  return /^[-:]|^$/.test(nearby) ? `./${nearby}` : nearby;
}

/** A command with these files as its operands, or nothing if there are none. */
export function onFiles(repo: Repository, command: Step, paths: readonly string[]): Step[] {
  return paths.length > 0 ? [[...command, ...paths.map((path) => typed(repo, path))]] : [];
}
