import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { shellWord } from '../report/safe';
import { messageOf, UserError } from '../support/errors';
import { binPath, NAME } from '../support/self';
import { isInside, posixRelative } from './disk';
import { activeHuskyFolder } from './hooks-folder';
import type { WorkTree } from './work-tree';

interface Manifest {
  private?: boolean;
  packageManager?: string;
  scripts?: Record<string, string | undefined>;
  dependencies?: Record<string, string | undefined>;
  devDependencies?: Record<string, string | undefined>;
  optionalDependencies?: Record<string, string | undefined>;
}

export interface Package {
  folder: string;
  path: string;
  manifest: Manifest;
}

/** The JavaScript project that a command was started in. */
export interface Project extends Package {
  /** It and the packages around it, nearest first. */
  family: Package[];
  /** Yarn 2 and later never run `prepare`. */
  installScript: 'prepare' | 'postinstall';
  /** Where gitpeek-check is installed, from the top of the work tree, as sh text. */
  location: string | undefined;
}

/** The project that the command was started in, or else the one that has husky's folder. */
export function findProject(repo: WorkTree): Project | undefined {
  const husky = activeHuskyFolder(repo);
  const beside = (): Project | undefined =>
    husky === undefined ? undefined : projectAt(repo.root, dirname(husky));
  return projectAt(repo.root, process.cwd()) ?? beside();
}

function projectAt(root: string, start: string): Project | undefined {
  const folders = foldersUpTo(root, isInside(root, start) ? start : root);
  const family = folders
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage);
  const own = family.find((candidate) => dependsOn(candidate, NAME)) ?? family[0];
  if (!own) return undefined;
  const above = foldersUpTo(root, own.folder);
  const isModernYarn =
    family.some(({ manifest }) => /^yarn@(?!1\.)/.test(manifest.packageManager ?? '')) ||
    above.some((folder) =>
      ['.yarnrc.yml', '.pnp.cjs', '.yarn/install-state.gz'].some((name) =>
        existsSync(join(folder, name)),
      ),
    );
  return {
    ...own,
    family,
    installScript: isModernYarn ? 'postinstall' : 'prepare',
    location: locate(root, above, dependsOn(own, NAME)),
  };
}

export function dependsOn(owner: Package, name: string): boolean {
  return dependencySpec(owner, name) !== undefined;
}

/** The version range, path or URL that a package gives for a dependency. */
export function dependencySpec({ manifest }: Package, name: string): string | undefined {
  const { dependencies, devDependencies, optionalDependencies } = manifest;
  return devDependencies?.[name] ?? dependencies?.[name] ?? optionalDependencies?.[name];
}

export function readPackage(folder: string): Package {
  const path = join(folder, 'package.json');
  try {
    const manifest: unknown = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
    if (typeof manifest !== 'object' || manifest === null) throw new Error('it is not an object');
    return { folder, path, manifest };
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

function foldersUpTo(root: string, folder: string): string[] {
  return posixRelative(root, folder) === ''
    ? [folder]
    : [folder, ...foldersUpTo(root, dirname(folder))];
}

function locate(root: string, folders: readonly string[], isListed: boolean): string | undefined {
  const prefix = (folder: string): string =>
    posixRelative(root, folder) === '' ? '' : `${shellWord(posixRelative(root, folder))}/`;
  // Plug'n'Play has no node_modules, but unpacks packages that ask for it with `preferUnplugged`.
  const unplugged = folders.find((folder) =>
    isInside(join(folder, '.yarn', 'unplugged'), binPath()),
  );
  if (unplugged) return `${prefix(unplugged)}.yarn/unplugged/${NAME}-*/node_modules/${NAME}`;
  const linked =
    folders.find((folder) => existsSync(join(folder, 'node_modules', NAME))) ??
    // The kept copy is running, and the next install will put the package here.
    (isListed ? folders[0] : undefined);
  return linked && `${prefix(linked)}node_modules/${NAME}`;
}
