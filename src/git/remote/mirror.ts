import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findInCommit, readBlob } from '../objects/files';
import { openRepository, type Repository } from '../repository';
import { Git } from '../run/runner';
import { withBlobs } from './missing-blobs';

export interface MirrorOptions {
  directory: string;
  url: string;
  objectFormat: 'sha1' | 'sha256';
  /** The value of an Authorization header for that URL. */
  authorization: string | undefined;
}

const MAILMAP = 'refs/trusted/mailmap';

/** An empty bare repository whose `origin` sends commits and trees, and file contents on demand. */
export async function createBloblessMirror({
  directory,
  url,
  objectFormat,
  authorization,
}: MirrorOptions): Promise<Repository> {
  await new Git().text([
    'init',
    '--quiet',
    '--bare',
    '--template=',
    `--object-format=${objectFormat}`,
    directory,
  ]);
  // GitHub's own merge takes no notice of `merge=union`, or of any other driver that a commit names.
  mkdirSync(join(directory, 'info'), { recursive: true });
  writeFileSync(join(directory, 'info', 'attributes'), '* !merge\n');
  const header = `http.${url}.extraheader`;
  const env = configVariables([
    ['remote.origin.url', url],
    ['remote.origin.fetch', '+refs/heads/*:refs/remotes/origin/*'],
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialclonefilter', 'blob:none'],
    ['maintenance.auto', 'false'],
    ['gc.auto', '0'],
    ['mailmap.blob', MAILMAP],
    // An empty value resets the list, since a server refuses a request with two such headers.
    ...(authorization
      ? [
          [header, ''],
          [header, `Authorization: ${authorization}`],
          ['credential.helper', ''],
        ]
      : []),
  ]);
  return openRepository(new Git({ cwd: directory, env: { ...env, GIT_DIR: directory } }));
}

/** Settings in the environment reach every helper of Git, and are in no file or argument list. */
function configVariables(settings: readonly (readonly string[])[]): NodeJS.ProcessEnv {
  const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(inherited + settings.length) };
  settings.forEach(([key, value], index) => {
    env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  });
  return env;
}

/** Gives fetched objects a ref, so that the next fetch tells the server what we have. */
export async function pin(git: Git, shas: readonly string[]): Promise<void> {
  await git.text(['update-ref', '--stdin'], {
    input: shas.map((sha) => `update refs/pinned/${sha} ${sha}`),
  });
}

/** Makes one commit's `.mailmap` say who is who. Until then, the mirror has none. */
export async function trustMailmapOf(git: Git, commit: string): Promise<void> {
  const [file] = await findInCommit(git, commit, ['.mailmap']);
  if (!file?.isRegularFile) return;
  // Git would go on without a map that it cannot download, so that is done here.
  await withBlobs(
    git,
    () => [file.id],
    (git) => readBlob(git, file.id),
  );
  await git.text(['update-ref', MAILMAP, file.id]);
}
