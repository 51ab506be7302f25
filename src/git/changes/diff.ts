import { isObjectId } from '../refs/names';
import { withChangedBlobs } from '../remote/missing-blobs';
import type { Git } from '../run/runner';
import { rawDiffParser, type FileChange } from './raw-diff';

/** Keeps the user's settings and the branch's attributes from hiding or rewording a change. */
export const DIFF_TREE = [
  'diff-tree',
  '-r',
  '--root',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules=none',
];

/** Each commit's changes against its parent. Merges have none. Reads no file's content. */
export async function eachChange(
  git: Git,
  commits: readonly string[],
  onChange: (commit: string, change: FileChange) => void,
): Promise<void> {
  if (commits.length === 0) return;
  const args = [...DIFF_TREE, '--raw', '-z', '--no-renames', '--stdin'];
  await git.eachRecord(args, '\0', rawDiffParser(onChange), { input: commits });
}

export type DiffKind = 'stat' | 'patch';

/** Commits, each against its parent, or one tree against another. */
export type DiffSubject = { commits: readonly string[] } | { from: string; to: string };

/** Calls back with each record of a diff that detects renames, as `git log` and `git diff` do. */
async function diffTree(
  git: Git,
  subject: DiffSubject,
  options: readonly string[],
  onRecord: (record: string) => void,
): Promise<void> {
  const [operands, input] =
    'commits' in subject ? [['--stdin'], subject.commits] : [[subject.from, subject.to, '--']];
  if (input?.length === 0) return;
  const args = [...DIFF_TREE, '--find-renames', ...options, ...operands];
  await withChangedBlobs(git, input ?? [], (git) =>
    git.eachRecord(args, options.includes('-z') ? '\0' : '\n', onRecord, {
      input,
      config: ['core.quotePath=false', 'core.bigFileThreshold=16m'],
    }),
  );
}

/** The changed files of each commit. Those between two trees are under the key ''. */
export async function changedFiles(
  git: Git,
  subject: DiffSubject,
): Promise<Map<string, FileChange[]>> {
  const files = new Map<string, FileChange[]>();
  const add = (commit: string, change: FileChange): void => {
    if (!files.get(commit)?.push(change)) files.set(commit, [change]);
  };
  await diffTree(git, subject, ['--raw', '-z'], rawDiffParser(add));
  return files;
}

export async function filesBetween(git: Git, from: string, to: string): Promise<FileChange[]> {
  return (await changedFiles(git, { from, to })).get('') ?? [];
}

/** The lines of a diffstat or patch, keyed like `changedFiles`. */
export async function diffText(
  git: Git,
  subject: DiffSubject,
  kind: DiffKind,
  width = 80,
): Promise<Map<string, string[]>> {
  let lines: string[] = [];
  const texts = new Map([['', lines]]);
  await diffTree(git, subject, [kind === 'stat' ? `--stat=${width}` : '--patch'], (line) => {
    if (isObjectId(line)) texts.set(line, (lines = []));
    else lines.push(line);
  });
  return texts;
}
