import { present } from '../../support/collections';
import { rawDiffParser, type FileChange } from '../changes/raw-diff';
import { RecordFormat } from '../run/format';
import type { Git } from '../run/runner';

/** Names and addresses are those that `.mailmap` gives. */
export interface Commit {
  sha: string;
  tree: string;
  parents: string[];
  subject: string;
  author: string;
  email: string;
  /** The author date, in ISO 8601. */
  date: string;
  committerEmail: string;
  /** The commit date, in milliseconds. */
  committed: number;
  /** Where they were asked for. Those of a merge are the files that differ from all its parents. */
  changes?: FileChange[];
}

/** The commits reachable from `from`, and from nothing in `not` or in `notRefs`. */
export interface Range {
  from: readonly (string | undefined)[];
  not?: readonly (string | undefined)[];
  /** A glob of full ref names. */
  notRefs?: string;
  /** Only the commits that change one of these files, and only those changes. */
  paths?: readonly string[];
}

const COMMIT = new RecordFormat({
  sha: '%H',
  tree: '%T',
  parents: '%P',
  subject: '%s',
  author: '%aN',
  email: '%aE',
  date: '%aI',
  committerEmail: '%cE',
  committed: '%ct',
});

const FORMAT = ['--encoding=UTF-8', COMMIT.argument];

interface Question {
  args: string[];
  input: string[];
}

function revList(range: Range, options: readonly string[], command = 'rev-list'): Question {
  const refs = range.notRefs ? ['--not', `--glob=${range.notRefs}`] : [];
  const paths = (range.paths ?? []).map((path) => `:(top,literal)${path}`);
  const history = paths.length > 0 ? ['--full-history'] : [];
  return {
    args: [command, ...options, ...history, '--stdin', ...refs, '--', ...paths],
    input: [...present(range.from), ...present(range.not ?? []).map((sha) => `^${sha}`)],
  };
}

/** Newest first, and never a parent before its child. */
export async function eachCommit(
  git: Git,
  range: Range,
  onCommit: (commit: Commit) => void,
  options: readonly string[] = ['--date-order'],
): Promise<void> {
  if (present(range.from).length === 0) return;
  const { args, input } = revList(range, ['--no-commit-header', ...FORMAT, ...options]);
  const parse = COMMIT.parser((record) => {
    onCommit(toCommit(record));
  });
  await git.eachRecord(args, '\0', parse, { input });
}

export async function listCommits(
  git: Git,
  range: Range,
  options?: readonly string[],
): Promise<Commit[]> {
  const commits: Commit[] = [];
  await eachCommit(git, range, (commit) => commits.push(commit), options);
  return commits;
}

/** The newest commits of a range, each with its `changes` if they could be had, and how many there are. */
export interface Sample {
  commits: Commit[];
  total: number;
}

/** A first push can hold a whole history, which would fit neither a report nor memory. */
export const LARGEST_SAMPLE = 5000;

export async function sampleCommits(git: Git, range: Range): Promise<Sample> {
  const limit = newest(LARGEST_SAMPLE);
  // `git log` needs trees and obeys more settings, so the plumbing may work where it has failed.
  const commits = await listWithChanges(git, range, limit).catch(() =>
    listCommits(git, range, limit),
  );
  return {
    commits,
    total: commits.length < LARGEST_SAMPLE ? commits.length : await countCommits(git, range),
  };
}

/** The options that end a walk after this many commits. */
export function newest(count: number): string[] {
  return ['--date-order', `--max-count=${count}`];
}

export async function listWithChanges(
  git: Git,
  range: Range,
  options: readonly string[],
): Promise<Commit[]> {
  const commits: Commit[] = [];
  if (present(range.from).length === 0) return commits;
  const { args, input } = logWithChanges(range, options);
  await git.eachRecord(args, '\0', changesParser(commits), { input });
  return commits;
}

export function logWithChanges(range: Range, options: readonly string[]): Question {
  const raw = ['--raw', '-z', '--no-abbrev', '--no-color', '--no-show-signature', '--no-follow'];
  const diff = ['--root', '--diff-merges=combined', '--no-renames', '--ignore-submodules=none'];
  return revList(range, [...options, ...FORMAT, ...raw, ...diff, '--no-relative'], 'log');
}

/** Takes the NUL-terminated values that `logWithChanges` prints. */
export function parseLogWithChanges(values: readonly string[]): Commit[] {
  const commits: Commit[] = [];
  values.forEach(changesParser(commits));
  return commits;
}

function changesParser(commits: Commit[]): (value: string) => void {
  return COMMIT.parser(
    (record) => commits.push(Object.assign(toCommit(record), { changes: [] })),
    rawDiffParser((_, change) => commits.at(-1)?.changes?.push(change)),
  );
}

function toCommit(record: Record<Exclude<keyof Commit, 'changes'>, string>): Commit {
  // A walk makes thousands, so the record is not copied.
  return Object.assign(record, {
    committed: Number(record.committed) * 1000,
    parents: record.parents === '' ? [] : record.parents.split(' '),
  });
}

/** The named commits alone, in the order given. */
export function readCommits(git: Git, shas: readonly (string | undefined)[]): Promise<Commit[]> {
  return listCommits(git, { from: shas }, ['--no-walk=unsorted']);
}

export async function countCommits(
  git: Git,
  range: Range,
  options: readonly string[] = [],
): Promise<number> {
  const { args, input } = revList(range, ['--count', ...options]);
  return Number(await git.text(args, { input }));
}

export interface Distance {
  ahead: number;
  behind: number;
}

export async function distance(git: Git, sha: string, other: string): Promise<Distance> {
  if (sha === other) return { ahead: 0, behind: 0 };
  const counts = await git.text(['rev-list', '--count', '--left-right', `${sha}...${other}`, '--']);
  const [ahead = 0, behind = 0] = counts.split('\t').map(Number);
  return { ahead, behind };
}

/** The commits on each side of `left...right` that have a like patch on the other, whitespace aside. */
export async function likePatches(git: Git, left: string, right: string): Promise<string[]> {
  const lines = await git.lines(['rev-list', '--cherry-mark', `${left}...${right}`, '--']);
  return lines.filter((line) => line.startsWith('=')).map((line) => line.slice(1));
}

export function isMerge({ parents }: Pick<Commit, 'parents'>): boolean {
  return parents.length > 1;
}

/** Where history starts, or where a shallow clone cuts it off. */
export function isRoot({ parents }: Pick<Commit, 'parents'>): boolean {
  return parents.length === 0;
}

export function isBy(commit: Commit, email: string | undefined): boolean {
  return commit.email.toLowerCase() === email?.toLowerCase();
}

const MESSAGE = new RecordFormat({ sha: '%H', message: '%B' });

export async function readMessages(
  git: Git,
  shas: readonly string[],
): Promise<Map<string, string>> {
  const messages = new Map<string, string>();
  if (shas.length === 0) return messages;
  const options = ['--no-walk', '--no-commit-header', '--encoding=UTF-8', MESSAGE.argument];
  const { args, input } = revList({ from: shas }, options);
  const parse = MESSAGE.parser(({ sha, message }) => messages.set(sha, message.trimEnd()));
  await git.eachRecord(args, '\0', parse, { input });
  return messages;
}

/** What amending, rebasing and cherry-picking leave as it is. Commits that share it are namesakes. */
export function identityOf({ email, date, subject }: Commit): string {
  return JSON.stringify([email.toLowerCase(), Date.parse(date), subject]);
}
