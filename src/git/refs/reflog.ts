import DataLoader from 'dataloader';
import { groupBy, present, unique } from '../../support/collections';
import { peelToCommits } from '../objects/cat-file';
import { RecordFormat } from '../run/format';
import type { Git } from '../run/runner';

export interface ReflogEntry {
  ref: string;
  /** The commit that the ref had after this entry. */
  sha: string;
  time: number;
  message: string;
}

/** Whether a tracking ref got this value from a push of its own clone, in Git's words or JGit's. */
export function isPush({ message }: Pick<ReflogEntry, 'message'>): boolean {
  return message === 'update by push' || message.startsWith('push: ');
}

const ENTRY = new RecordFormat({ selector: '%gD', sha: '%H', message: '%gs' });

async function walkReflogs(
  git: Git,
  options: readonly string[],
  refs: readonly string[],
): Promise<ReflogEntry[]> {
  const entries: ReflogEntry[] = [];
  const parse = ENTRY.parser(({ selector, sha, message }) => {
    const [, ref = '', seconds] = /^(.*)@\{(\d+)\}$/s.exec(selector) ?? [];
    entries.push({ ref, sha, message, time: Number(seconds) * 1000 });
  });
  const walk = ['log', '--walk-reflogs', '--ignore-missing', '--no-show-signature'];
  const format = ['--encoding=UTF-8', '--date=unix', ENTRY.argument];
  await git.eachRecord([...walk, ...format, ...options, '--stdin', '--'], '\0', parse, {
    input: refs,
  });
  return entries;
}

/** Each ref's entries, newest first. Refs that have none are left out. */
export async function readReflogs(
  git: Git,
  refs: readonly string[],
): Promise<Map<string, ReflogEntry[]>> {
  return groupBy(refs.length > 0 ? await walkReflogs(git, [], refs) : [], ({ ref }) => ref);
}

export type ReflogReader = (ref: string) => Promise<ReflogEntry[]>;

/** Reflogs that are asked for at about the same time share one process. None is remembered. */
export function reflogReader(git: Git): ReflogReader {
  const loader = new DataLoader<string, ReflogEntry[]>(
    async (refs) => {
      const logs = await readReflogs(git, unique(refs));
      return refs.map((ref) => logs.get(ref) ?? []);
    },
    { cache: false, batchScheduleFn: (send) => setImmediate(send) },
  );
  return (ref) => loader.load(ref);
}

/** The newest entry, of any ref under a prefix, whose message matches an extended regex. */
export async function newestEntry(
  git: Git,
  prefix: string,
  message: string,
): Promise<ReflogEntry | undefined> {
  const search = ['--extended-regexp', `--grep-reflog=${message}`, '--max-count=1'];
  const [entry] = await walkReflogs(git, [`--glob=${prefix}*`, ...search], []);
  return entry;
}

/** Any number from this one up is a date to Git, and this date is before every entry. */
const BEFORE_ALL_ENTRIES = 100_000_000;

/**
 * The commit that each ref had before its oldest entry. Once a reflog has expired, the first
 * rewrite of a branch leaves its earlier tip there and nowhere else. Every ref must have an entry.
 */
export async function valuesBeforeReflog(
  git: Git,
  refs: readonly string[],
): Promise<Map<string, string[]>> {
  const selector = (ref: string): string => `${ref}@{${BEFORE_ALL_ENTRIES}}`;
  const found = await peelToCommits(git, refs.map(selector));
  return new Map(refs.map((ref) => [ref, present([found.get(selector(ref))])]));
}

/** Appends an entry for each object, in one process. The reflog keeps them from `git gc`. */
export async function appendToReflog(
  git: Git,
  ref: string,
  objects: readonly string[],
  message: string,
): Promise<void> {
  await git.text(['update-ref', '--create-reflog', '-m', message, '--stdin'], {
    input: objects.flatMap((sha) => ['start', `update ${ref} ${sha}`, 'commit']),
    // Another worktree may be pushing at this moment.
    config: ['core.filesRefLockTimeout=3000', 'reftable.lockTimeout=3000'],
  });
}

/** A date in any form that Git takes, such as "yesterday", in milliseconds. */
export async function parseDate(git: Git, text: string): Promise<number> {
  const option = await git.text(['rev-parse', `--since=${text}`]);
  return Number(option.replace('--max-age=', '')) * 1000;
}
