// Starting Git is a tenth of an ordinary push, so plain refs are read from their files. Whatever is
// not exactly as Git writes it in the common case is left to Git.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GitConfig } from '../config';
import { isObjectId, unlessZero } from './names';

export interface Ref {
  name: string;
  sha: string;
  /** What a symbolic ref points to. */
  target: string | undefined;
}

/** Where a repository keeps its refs, and the configuration that says in which format. */
export interface RefStore {
  commonDir: string;
  config: GitConfig;
}

/** These are shared by all worktrees, and cannot lead out of the folder. */
const PLAIN_NAME = /^refs\/(heads|remotes|tags)(\/\w+([.-]\w+)*)+(?<!\.lock)$/;
/** Git searches a larger file without reading it all. */
const MOST_PACKED_BYTES = 1_000_000;

class NotPlain extends Error {}

/** Each ref, or undefined for one that does not exist. No list if Git has to be asked. */
export function readRefFiles(
  { commonDir, config }: RefStore,
  names: readonly string[],
): (Ref | undefined)[] | undefined {
  if ((process.env.GIT_REFERENCE_BACKEND ?? config.get('extensions.refstorage')) !== undefined) {
    return undefined;
  }
  const read = (name: string): string | undefined => {
    const stats = lstatSync(join(commonDir, name), { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile() || stats.size > MOST_PACKED_BYTES) throw new NotPlain();
    return readFileSync(join(commonDir, name), 'latin1');
  };
  const loose = (name: string): string | undefined => {
    if (!PLAIN_NAME.test(name)) throw new NotPlain();
    return read(name);
  };

  try {
    const found = names.map((name) => {
      const content = loose(name);
      const target = /^ref: (.+)\n$/.exec(content ?? '')?.[1];
      return { name, target, content: target === undefined ? content : loose(target) };
    });
    // Last, since Git packs a ref before it removes its file.
    const packed = found.some(({ content }) => content === undefined) ? read('packed-refs') : '';
    return found.map(({ name, target, content }) => {
      const sha = content?.replace(/\n$/, '') ?? packedId(packed ?? '', target ?? name);
      if (sha === undefined) return undefined;
      if (!isObjectId(sha) || !unlessZero(sha)) throw new NotPlain();
      return { name, sha, target };
    });
  } catch {
    return undefined;
  }
}

function packedId(packed: string, name: string): string | undefined {
  const end = packed.indexOf(` ${name}\n`);
  return end < 0 ? undefined : packed.slice(packed.lastIndexOf('\n', end) + 1, end);
}
