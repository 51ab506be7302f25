// Results that are slow to work out and safe to lose. They are kept in the user's own cache folder,
// since some of them are code, which may not come from a work tree or from /tmp.
import { closeSync, fstatSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { writeAtomically } from './files';

/** A digest of the bundle, filled in by the build. No other build reads what this one wrote. */
declare const BUNDLE_ID: string;

const KEPT_MS = 30 * 86_400_000;
const PIECE_BYTES = 16_384;

export function readCache(name: string): Buffer | undefined {
  const path = cachePath(name);
  let file: number | undefined;
  try {
    if (path === undefined) return undefined;
    file = openSync(path, 'r');
    const { uid, size } = fstatSync(file);
    if (size === 0 || (process.getuid && uid !== process.getuid())) return undefined;
    const data = Buffer.allocUnsafe(Math.ceil(size / 2));
    return readSync(file, data) === data.length && continuesWith(file, data) ? data : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Reads into one small buffer, since fresh memory costs more than the reading does. */
function continuesWith(file: number, data: Buffer): boolean {
  const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, data.length));
  for (let at = 0; at < data.length; at += piece.length) {
    const end = Math.min(at + piece.length, data.length);
    if (piece.compare(data, at, end, 0, readSync(file, piece)) !== 0) return false;
  }
  return true;
}

export function writeCache(name: string, data: Buffer): void {
  const path = cachePath(name);
  if (path === undefined) return;
  try {
    // V8 crashes on damaged code. Comparing two copies finds damage sooner than any checksum would.
    writeAtomically(path, Buffer.concat([data, data]), 0o600);
    for (const name of readdirSync(dirname(path))) {
      const other = join(dirname(path), name);
      if (statSync(other).mtimeMs < Date.now() - KEPT_MS) rmSync(other);
    }
  } catch {
    // Without a cache a hook is slower, and no less right.
  }
}

/** Keeps the JSON result of work that depends on the key alone. Failures are not kept. */
export async function cached<T>(topic: string, key: string, work: () => Promise<T>): Promise<T> {
  const name = `${topic}-${shortHash(key)}`;
  const stored = readCache(name);
  // Two keys can have the same hash, so the entry holds the whole key.
  const [storedKey, storedResult] = stored ? (JSON.parse(stored.toString()) as [string, T]) : [];
  if (storedKey === key) return storedResult as T;
  const result = await work();
  writeCache(name, Buffer.from(JSON.stringify([key, result])));
  return result;
}

function cachePath(name: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME = '' } = process.env;
  const folder = XDG_CACHE_HOME ?? LOCALAPPDATA ?? join(HOME, '.cache');
  return isAbsolute(folder) ? join(folder, 'gitpeek-check', `${BUNDLE_ID}-${name}`) : undefined;
}

function shortHash(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  return hash;
}
