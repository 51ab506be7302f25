import { changedFiles } from '../git/changes/diff';
import type { FileChange } from '../git/changes/raw-diff';
import { isRoot, listCommits, type Commit } from '../git/history/commits';
import type { Repository } from '../git/repository';
import type { Interdiff, Rewrite } from '../model/rewrite';
import { readDiffs, type DiffOptions, type Diffs } from './diffs';
import type { Span } from './spans';

export type ChangedCommit = Commit & Diffs & { files: FileChange[] };

export interface CommitList extends Span {
  commits: ChangedCommit[];
  rewrite?: Rewrite;
  interdiff?: Interdiff;
}

export async function listSpan(
  { git, shallow }: Repository,
  span: Span,
  options: DiffOptions,
): Promise<CommitList> {
  const commits = await listCommits(git, span.range);
  const subject = { commits: commits.map(({ sha }) => sha) };
  const [files, diffsOf] = await Promise.all([
    changedFiles(git, subject),
    readDiffs(git, subject, options),
  ]);
  const isCutOff = shallow && commits.some(isRoot);
  const warning =
    'This list reaches the end of a shallow clone and may be wrong; `git fetch --unshallow` gets the rest.';
  return {
    ...span,
    notes: isCutOff ? [...span.notes, warning] : span.notes,
    commits: commits.map((commit) => ({
      ...commit,
      files: files.get(commit.sha) ?? [],
      ...diffsOf(commit.sha),
    })),
  };
}
