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

/** The running package, if it is installed for the whole machine. An upgrade replaces it in place. */
export function globalCopies(): string[] {
  // npm, husky and our hooks put folders on PATH that the user's shell does not have.
  const isOnPath = findOnPath(NAME).some(
    (path) =>
      !/node_modules[\\/]\.bin|package[\\/]dist/.test(path) && realpathSync(path) === binPath(),
  );
  return isOnPath ? [packageFile()] : [];
}

/**
 * How the user can start this program from the top of the repository. Never `npx` unless it would
 * find the project's own copy: otherwise it downloads whatever has this name on the registry.
 */
export function selfCommand(root: string | undefined): string[] {
  // The Action's copy is on a runner, and its hints are for someone's own clone.
  if (binPath().includes(`${sep}_actions${sep}`)) return [NAME];
  if (process.versions.bun) return ['bun', binPath()];
  if (root && existsSync(join(root, 'node_modules', '.bin', NAME))) return ['npx', NAME];
  if (root && binPath().startsWith(join(root, '.yarn', 'unplugged', sep))) return ['yarn', NAME];
  return globalCopies().length > 0 ? [NAME] : ['node', binPath()];
}
