import type { Commit } from '../git/history/commits';
import { unique } from '../support/collections';
import { count, someOf } from '../support/words';

export function neverHad(commits: readonly Commit[]): string {
  return `${count(commits.length, 'commit')} that ${commits.length === 1 ? 'was' : 'were'} never on your branch`;
}

export function pronoun(commits: readonly Commit[]): string {
  return commits.length === 1 ? 'it' : 'them';
}

export function authorsOf(commits: readonly Commit[]): string {
  return someOf(unique(commits.map(({ author }) => author)));
}
