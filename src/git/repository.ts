import { unique } from '../support/collections';
import { Memo } from '../support/memo';
import { GitConfig, readConfig } from './config';
import { askLocation, confirmsPlain, plainLocation, type Location } from './location';
import { refReader, type RefReader } from './refs/lookup';
import { reflogReader, type ReflogReader } from './refs/reflog';
import { localOnly } from './remote/local-only';
import { Git, type Promisor } from './run/runner';
import { requireGitVersion } from './run/version';

export interface Repository extends Location {
  git: Git;
  config: GitConfig;
  readRef: RefReader;
  readReflog: ReflogReader;
  /** For answers that depend on object ids alone, and so cannot go out of date. */
  memo: Memo;
}

/** `listing` is the configuration, if Git has been asked for it already. */
export async function openRepository(git = new Git(), listing?: string): Promise<Repository> {
  const plain = plainLocation(git.directory);
  const questions = [
    requireGitVersion(git),
    listing === undefined ? readConfig(git) : Promise.resolve(new GitConfig(listing)),
    Promise.resolve(plain ?? askLocation(git)),
  ] as const;
  // They run side by side, but a missing or old Git is reported first: it explains any other failure.
  await Promise.allSettled(questions);
  await questions[0];
  const config = await questions[1];
  const location = plain && !confirmsPlain(config) ? await askLocation(git) : await questions[2];

  const { root, gitDir, objectsDir } = location;
  // Inherited values may be relative to the folder we started in, and Git will run in another.
  const env = {
    GIT_DIR: root === undefined ? gitDir : process.env.GIT_DIR && gitDir,
    GIT_WORK_TREE: process.env.GIT_WORK_TREE && root,
  };
  const rooted = git.with({ cwd: root ?? gitDir, env, objectsDir, promisor: promisorOf(config) });
  const repo = { ...location, git: rooted, config, memo: new Memo() };
  return { ...repo, readRef: refReader(repo), readReflog: reflogReader(localOnly(rooted)) };
}

function promisorOf(config: GitConfig): Promisor | undefined {
  const remotes = unique([
    ...config.names('remote', 'promisor').filter((name) => config.flag(`remote.${name}.promisor`)),
    ...config.names('remote', 'partialclonefilter'),
    ...config.all('extensions.partialclone'),
  ]);
  return remotes.length > 0 ? { remotes } : undefined;
}

/** Git gives its hooks variables that tie every later call to one repository. */
export async function forgetInheritedRepository(): Promise<void> {
  if (!process.env.GIT_DIR && !process.env.GIT_WORK_TREE) return;
  for (const name of await new Git().lines(['rev-parse', '--local-env-vars'])) {
    if (!name.startsWith('GIT_CONFIG')) Reflect.deleteProperty(process.env, name);
  }
}
