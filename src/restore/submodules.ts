import { idIn, type FileChange } from '../git/changes/raw-diff';
import { resolveObject } from '../git/objects/cat-file';
import type { Repository } from '../git/repository';
import { submoduleGit } from '../git/submodule';

/** Moves a submodule's checkout along with its pointer, unless that could cost a file. False if it stays behind. */
export async function followPointer(
  repo: Repository,
  { path, before, after }: FileChange,
): Promise<boolean> {
  const git = submoduleGit(repo, path);
  if (!git || (await resolveObject(git, 'HEAD')) !== idIn(before)) return true;
  const options = ['--quiet', '--detach', '--no-overwrite-ignore', '--no-recurse-submodules'];
  return (
    (await git.stream(['checkout', ...options, idIn(after)], () => undefined, {
      exitCodes: [0, 1, 128],
    })) === 0
  );
}
