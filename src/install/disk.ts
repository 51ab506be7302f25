import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  statSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { writeAtomically } from '../support/files';

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** A relative path as Git and sh spell it on every platform. */
export function posixRelative(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

export function lstatIfPresent(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** One character for each byte, so that what is not edited is written back exactly. */
export function readBytes(path: string): string | undefined {
  return lstatIfPresent(path) ? readFileSync(path, 'latin1') : undefined;
}

export function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function writeBytes(path: string, bytes: string, mode = lstatIfPresent(path)?.mode): void {
  writeAtomically(path, Buffer.from(bytes, 'latin1'));
  if (mode !== undefined) chmodSync(path, mode);
}

/** Nothing for what is not a folder, such as the /dev/null with which people switch hooks off. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function removeIfEmpty(folder: string): void {
  if (lstatIfPresent(folder)?.isDirectory() && readdirSync(folder).length === 0) rmdirSync(folder);
}

export function nearestExisting(path: string): string {
  return lstatIfPresent(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

export function isWritable(path: string): boolean {
  if (lstatSync(path).isSymbolicLink()) return true;
  try {
    accessSync(path, constants.W_OK);
    // Root may write anywhere, but a file without write bits is not meant to change.
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
