// A commit may undo whatever it likes, if it says so.
import type { Commit } from '../git/history/commits';
import { foldedUpTo } from '../model/keep-subjects';

const WORDS = [
  /revert\w*|reversion/,
  /undo(es|ing|ne)?|undid/,
  /restor(e[sd]?|ing|ation)/,
  /recover(s|ed|ing|y)?/,
  /roll(s|ed|ing)?( \S+){0,3}[ -]?back(s|ed)?/,
  /back(s|ed|ing)?[ -]?out/,
  /downgrad(e[sd]?|ing)/,
];

/** An underscore parts words too, as in `revert_login`. */
const UNDOING = new RegExp(
  `(?<![a-z])(${WORDS.map(({ source }) => source).join('|')})(?![a-z])`,
  'i',
);

export function speaksOfUndoing(message: string): boolean {
  return UNDOING.test(message.replace(/\s+/g, ' ')) || foldedUpTo(message) !== undefined;
}

/** By its id, of seven digits or more, or by its subject in quotes. */
export function names(message: string, { sha, subject }: Commit): boolean {
  const ids = message.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g) ?? [];
  return ids.some((id) => sha.startsWith(id)) || message.includes(`"${subject}"`);
}
