import type { Repository } from '../git/repository';
import { readState, statePath, writeState } from './store';

/** The URL's end is its most telling part, and file names are short. The file holds all of it. */
function notePath(repo: Repository, url: string): string {
  return statePath(repo, 'fetched', `${url.replace(/\W+/g, '-').slice(-100)}.json`);
}

/** The last fetch from a remote or, where there has been none, the first push to it. */
export interface Contact {
  time: number;
  isFirstPush?: boolean;
}

export function notedContact(repo: Repository, url: string): Contact | undefined {
  const { time, isFirstPush, ...note } = readState(notePath(repo, url));
  if (note.url !== url || typeof time !== 'number') return undefined;
  return { time, isFirstPush: isFirstPush === true };
}

export function noteContact(repo: Repository, url: string, contact: Contact): void {
  try {
    writeState(notePath(repo, url), { url, ...contact });
  } catch {
    // In a read-only Git directory, Git's own evidence has to do.
  }
}
