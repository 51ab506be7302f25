import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { findOnPath } from './files';

export const NAME = 'gitpeek-check';

/** The bin of the copy that is running. All code is bundled into the folder that holds it. */
export function binPath(): string {
  return join(__dirname, NAME);
}

export function packageFile(...names: string[]): string {
  return join(dirname(__dirname), ...names);
}

/**
 * How the user can start this program from the top of the repository. Never `npx` unless it would
 * find the project's own copy: otherwise it downloads whatever has this name on the registry.
 */
export function selfCommand(root: string | undefined): string[] {
  if (root && existsSync(join(root, 'node_modules', '.bin', NAME))) return ['npx', NAME];
  if (root && binPath().startsWith(join(root, '.yarn', 'unplugged', sep))) return ['yarn', NAME];
  // npm and husky put node_modules/.bin on PATH for us, but the user's shell does not have it.
  const onPath = findOnPath(NAME).some(
    (path) => !/node_modules[\\/]\.bin/.test(path) && realpathSync(path) === binPath(),
  );
  return onPath ? [NAME] : ['node', binPath()];
}
