import { join } from 'node:path';
import DataLoader from 'dataloader';
import { readIfPossible } from '../../support/files';
import type { Git } from '../run/runner';
import { readRefFiles, type Ref, type RefStore } from './files';
import { branchOf } from './names';

export type { Ref };
export type RefReader = (name: string) => Promise<Ref | undefined>;

/** More names than this could overflow a Windows command line. */
const MOST_PATTERNS = 100;
/** Beyond this, Git lists them all sooner than their files are read. */
const MOST_FILES = 1000;

export async function listRefs(git: Git, patterns: readonly string[]): Promise<Ref[]> {
  const format = '--format=%(objectname) %(refname) %(symref)';
  const lines = await git.lines(['for-each-ref', format, '--', ...patterns]);
  return lines.map((line) => {
    const [sha = '', name = '', target] = line.split(' ');
    return { name, sha, target: target === '' ? undefined : target };
  });
}

/** Reads refs by full name. Names asked for in the same tick share one process, if they need any. */
export function refReader(repo: RefStore & { git: Git }): RefReader {
  const loader = new DataLoader<string, Ref | undefined>(async (names) => {
    const fromFiles = names.length <= MOST_FILES ? readRefFiles(repo, names) : undefined;
    if (fromFiles) return fromFiles;
    const refs = await listRefs(repo.git, names.length <= MOST_PATTERNS ? names : []);
    const byName = new Map(refs.map((ref) => [ref.name, ref]));
    return names.map((name) => byName.get(name));
  });
  return (name) => loader.load(name);
}

export async function hasRefsUnder(git: Git, prefix: string): Promise<boolean> {
  return (await git.text(['for-each-ref', '--count=1', '--format=ref', '--', prefix])) !== '';
}

/** Undefined when HEAD is detached. The branch may have no commits yet. */
export async function currentBranch({
  git,
  gitDir,
}: {
  git: Git;
  gitDir: string;
}): Promise<string | undefined> {
  // With the reftable format this file holds a name that is not valid, and Git has to be asked.
  const [, named] =
    /^ref: (refs\/heads\/[^.].*)\n$/.exec(readIfPossible(join(gitDir, 'HEAD')) ?? '') ?? [];
  return branchOf(
    named ?? (await git.text(['symbolic-ref', '--quiet', 'HEAD'], { exitCodes: [0, 1] })),
  );
}

/** The full name of the ref that a revision such as `HEAD` or `topic` stands for, if any. */
export async function fullRefName(git: Git, revision: string): Promise<string | undefined> {
  const name = await git.text(
    ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', '--end-of-options', revision],
    { exitCodes: [0, 1, 128] },
  );
  return name === '' ? undefined : name;
}
