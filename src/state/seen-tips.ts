import { rmSync } from 'node:fs';
import type { Repository } from '../git/repository';
import { readState, statePath, writeState } from './store';

/** A branch of a remote that was seen somewhere else than its tracking ref says. */
export interface SeenTip {
  /** Where the remote had it. Absent if it was deleted. */
  sha?: string;
  /** Where the tracking ref was. */
  fetched: string;
  time: number;
}

/** By the full name of the branch on the remote. */
export type SeenTips = Map<string, SeenTip>;

/** The note counts only while the remote of that name has that URL. */
export interface NamedUrl {
  name: string;
  url: string;
}

function notePath(repo: Repository, name: string): string {
  return statePath(repo, 'seen', `${encodeURIComponent(name)}.json`);
}

export function readSeenTips(repo: Repository, { name, url }: NamedUrl): SeenTips {
  const note = readState(notePath(repo, name));
  const entries = note.url === url ? Object.entries(note.tips ?? {}) : [];
  return new Map(entries.filter((entry): entry is [string, SeenTip] => isSeenTip(entry[1])));
}

function isSeenTip(value: unknown): boolean {
  const { fetched, time } = (value ?? {}) as Record<string, unknown>;
  return typeof fetched === 'string' && typeof time === 'number';
}

export function writeSeenTips(repo: Repository, { name, url }: NamedUrl, tips: SeenTips): void {
  try {
    if (tips.size === 0) rmSync(notePath(repo, name), { force: true });
    else writeState(notePath(repo, name), { url, tips: Object.fromEntries(tips) });
  } catch {
    // Looking works in a read-only Git directory too. It is only not remembered.
  }
}
