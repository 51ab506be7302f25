import { UserError } from '../../support/errors';
import { isObjectId } from '../refs/names';
import type { Git } from '../run/runner';

/** The first variable is for recent Git, the second has the same effect on all. */
export const NO_LAZY_FETCH = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

/** The id that each name has in this repository, or undefined. Downloads nothing. */
export async function lookUpObjects(
  git: Git,
  names: readonly string[],
): Promise<Map<string, string | undefined>> {
  if (names.length === 0) return new Map();
  const lines = await git.lines(['cat-file', '--buffer', '--batch-check=%(objectname)'], {
    input: names,
    env: NO_LAZY_FETCH,
    networkTimeoutMs: undefined,
  });
  return new Map(
    names.map((name, index) => [name, isObjectId(lines[index] ?? '') ? lines[index] : undefined]),
  );
}

/**
 * Those that are not here whole: a download that broke off can leave a commit without its parents or
 * files. What a partial clone can fetch later counts as here.
 */
export async function missingObjects(git: Git, shas: readonly string[]): Promise<string[]> {
  const found = [...(await lookUpObjects(git, shas))];
  const here = found.filter(([, id]) => id).map(([sha]) => sha);
  const broken = new Set(await incomplete(git, here));
  return found.filter(([sha, id]) => !id || broken.has(sha)).map(([sha]) => sha);
}

/** Git's own test after a fetch, which trusts what refs reach. Only damage takes a second process. */
async function incomplete(git: Git, shas: readonly string[]): Promise<readonly string[]> {
  if (shas.length === 0) return [];
  const depth = git.promisor ? '--missing=allow-any' : '--objects';
  // A broken ref says nothing about these ids.
  const refs = ['--ignore-missing', '--not', '--all'];
  const exitCode = await git.stream(['rev-list', '--quiet', depth, '--stdin', ...refs], () => 0, {
    input: shas,
    exitCodes: [0, 1, 128],
    env: NO_LAZY_FETCH,
    networkTimeoutMs: undefined,
  });
  if (exitCode === 0) return [];
  if (shas.length === 1) return shas;
  const half = shas.length >> 1;
  return [
    ...(await incomplete(git, shas.slice(0, half))),
    ...(await incomplete(git, shas.slice(half))),
  ];
}

export async function resolveObject(git: Git, revision: string): Promise<string | undefined> {
  const sha = await git.text(['rev-parse', '--verify', '--quiet', '--end-of-options', revision], {
    exitCodes: [0, 1, 128],
  });
  return isObjectId(sha) ? sha : undefined;
}

export async function resolveCommit(git: Git, revision: string): Promise<string | undefined> {
  // In two steps, since a suffix would become part of a revision such as `:/message`.
  const object = await resolveObject(git, revision);
  return object && resolveObject(git, `${object}^{commit}`);
}

export async function requireCommit(git: Git, revision: string): Promise<string> {
  const sha = await resolveCommit(git, revision);
  if (!sha) throw new UserError(`"${revision}" is not a commit in this repository`);
  return sha;
}

/** The text of a commit that serves as a stand-in or a record, and belongs to no branch. */
export function commitText(
  tree: string,
  parents: readonly string[],
  message: string,
  time = Date.now(),
): string {
  const identity = `gitpeek-check <gitpeek-check@invalid> ${Math.floor(time / 1000)} +0000`;
  return [
    `tree ${tree}`,
    ...parents.map((parent) => `parent ${parent}`),
    `author ${identity}`,
    `committer ${identity}`,
    '',
    message,
  ].join('\n');
}

/** The id of the empty tree, in the object format that another id has. */
export function emptyTreeLike(id: string): string {
  return id.length === 40
    ? '4b825dc642cb6eb9a060e54bf8d69288fbee4904'
    : '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321';
}

export function writeObject(git: Git, type: 'tree' | 'commit', text?: string): Promise<string> {
  return git.text(['hash-object', '-w', '-t', type, '--stdin'], { input: text ? [text] : [] });
}

/** The commit that each name leads to, if it leads to one that is here. Downloads nothing. */
export async function peelToCommits(
  git: Git,
  names: readonly string[],
): Promise<Map<string, string | undefined>> {
  const peeled = (name: string): string => `${name}^{commit}`;
  const found = await lookUpObjects(git, names.map(peeled));
  return new Map(names.map((name) => [name, found.get(peeled(name))]));
}
