// A piece of work is a word such as `piece12`. It is written on a line of the file that everyone
// shares, where it makes conflicts, or in a file of one line:
//
//   shared    line0: piece3 piece12
//   file7     file7: piece7
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

export const SHARED_FILE = 'shared';
export const SHARED_LINES = ['line0', 'line1', 'line2', 'line3', 'line4'];

export const fileOf = (line) => (SHARED_LINES.includes(line) ? SHARED_FILE : line);

export const oldestFirst = (pieces) =>
  pieces.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }));

/** Maps each piece in a text to the name of its line. */
export function parsePieces(text) {
  const lines = [...text.matchAll(/^(\w+):((?: piece\d+)+)$/gm)];
  return new Map(
    lines.flatMap(([, line, words]) => words.match(/\w+/g).map((piece) => [piece, line])),
  );
}

export const piecesOnLine = (lineOf, line) =>
  oldestFirst([...lineOf.keys()].filter((piece) => lineOf.get(piece) === line));

export function readPieces(repo, file) {
  return parsePieces(existsSync(repo.path(file)) ? readFileSync(repo.path(file), 'utf8') : '');
}

/** A file of one line goes with its last piece. */
export function writePieces(repo, file, lineOf) {
  if (file !== SHARED_FILE && lineOf.size === 0) return rmSync(repo.path(file), { force: true });
  const format = (line) => `${[`${line}:`, ...piecesOnLine(lineOf, line)].join(' ')}\n`;
  // Git takes changes to adjacent lines for a conflict, so a dash keeps the lines apart.
  const text = file === SHARED_FILE ? SHARED_LINES.map(format).join('-\n') : format(file);
  writeFileSync(repo.path(file), text);
}

/** Leaves the piece ready for `git commit --all`. */
export function addPiece(repo, piece, line) {
  const file = fileOf(line);
  const isNew = !existsSync(repo.path(file));
  writePieces(repo, file, readPieces(repo, file).set(piece, line));
  if (isNew) repo.git('add', file);
}

export function removePiece(repo, piece) {
  const file = fileOf(repo.head().lineOf.get(piece));
  const lineOf = readPieces(repo, file);
  lineOf.delete(piece);
  writePieces(repo, file, lineOf);
}
