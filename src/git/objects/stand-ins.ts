import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Scratch } from '../scratch';
import { commitText } from './cat-file';

/** A commit made only to put a question to Git. */
export interface StandIn {
  tree: string;
  parents: readonly string[];
}

/** With one date for all, the same stand-in is the same commit, and is asked about once. */
const STARTED = Date.now();

/** A verdict needs many, each from the answer to an earlier question, so they are written without Git. */
export function writeStandIn({ directory }: Scratch, { tree, parents }: StandIn): string {
  const text = commitText(tree, parents, 'stand-in\n', STARTED);
  const object = `commit ${text.length}\0${text}`;
  const sha = createHash(tree.length === 40 ? 'sha1' : 'sha256')
    .update(object)
    .digest('hex');
  const folder = join(directory, sha.slice(0, 2));
  const path = join(folder, sha.slice(2));
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, deflateSync(object));
  }
  return sha;
}
