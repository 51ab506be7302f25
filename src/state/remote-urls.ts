// Git does not record that a remote was pointed at another URL, so each look at a remote notes it.
import type { Repository } from '../git/repository';
import { readState, statePath, writeState } from './store';

export interface UrlNote {
  url: string;
  /** When this URL was first seen in place of another, and where the tracking refs were then. */
  change?: { time: number; tips: Record<string, string> };
}

function notePath(repo: Repository, remote: string): string {
  return statePath(repo, 'urls', `${encodeURIComponent(remote)}.json`);
}

export function notedUrl(repo: Repository, remote: string): UrlNote | undefined {
  const { url, time, tips } = readState(notePath(repo, remote));
  if (typeof url !== 'string') return undefined;
  const hasChanged = typeof time === 'number' && typeof tips === 'object' && tips !== null;
  return hasChanged ? { url, change: { time, tips: tips as Record<string, string> } } : { url };
}

export function noteUrl(repo: Repository, remote: string, { url, change }: UrlNote): void {
  try {
    writeState(notePath(repo, remote), { url, ...change });
  } catch {
    // In a read-only Git directory, a change of URL goes unnoticed.
  }
}
