import { createHash, type Hash } from 'node:crypto';
import { isObjectId } from '../refs/names';
import { withChangedBlobs } from '../remote/missing-blobs';
import type { Git } from '../run/runner';
import { DIFF_TREE } from './diff';
import type { FileChange } from './raw-diff';

/** What a commit changes, as texts to compare that need no file content. Merges and empty commits have none. */
export interface Outline {
  paths: string;
  /** The paths with the modes and ids that they had before, and after. */
  before: string;
  after: string;
}

export function outlineOf(changes: readonly FileChange[]): Outline | undefined {
  if (changes.length === 0) return undefined;
  return {
    paths: changes.map(({ path }) => path).join('\0'),
    before: changes.map(({ path, before }) => `${path}\0${before}\0`).join(''),
    after: changes.map(({ path, after }) => `${path}\0${after}\0`).join(''),
  };
}

/**
 * A digest of the lines, modes and binary files that each commit changes, wherever in the file
 * they stand. `git patch-id` will not do: it hashes context, and stops a line at a NUL byte.
 */
export async function patchDigests(
  git: Git,
  commits: readonly string[],
): Promise<Map<string, string>> {
  const hasher = new PatchHasher();
  const patch = ['--patch', '--unified=0', '--full-index', '--no-renames', '--submodule=short'];
  await withChangedBlobs(git, commits, (git) =>
    git.stream([...DIFF_TREE, ...patch, '--stdin'], hasher.write, {
      input: commits,
      // Larger files count as binary, and are compared by id without being read.
      config: ['core.bigFileThreshold=16m'],
    }),
  );
  return hasher.finish();
}

const NEWLINE = 0x0a;
const CONTENT_MARKS = Buffer.from('+-');

/** Works on bytes, since decoding would make different invalid sequences equal. */
class PatchHasher {
  private readonly hashes = new Map<string, Hash>();
  private hash: Hash | undefined;
  /** The header line being read. Content lines can be of any length, and are never held. */
  private header = '';
  private line: 'start' | 'content' | 'header' = 'start';
  private blobIds = '';

  readonly write = (chunk: Buffer): void => {
    for (let start = 0; start < chunk.length;) {
      const newline = chunk.indexOf(NEWLINE, start);
      const piece = chunk.subarray(start, newline < 0 ? chunk.length : newline + 1);
      if (this.line === 'start') {
        this.line = CONTENT_MARKS.includes(piece.readUInt8()) ? 'content' : 'header';
      }
      if (this.line === 'content') this.hash?.update(piece);
      else this.header += piece.toString('latin1');
      if (newline >= 0) this.endLine();
      start += piece.length;
    }
  };

  finish(): Map<string, string> {
    return new Map([...this.hashes].map(([commit, hash]) => [commit, hash.digest('base64')]));
  }

  private endLine(): void {
    const header = this.header.trimEnd();
    this.header = '';
    this.line = 'start';
    if (isObjectId(header)) this.hashes.set(header, (this.hash = createHash('sha256')));
    else if (header.startsWith('index ')) this.blobIds = header;
    else if (header.startsWith('Binary files ')) this.hash?.update(this.blobIds);
    else this.hash?.update(header.startsWith('@@') ? '@@' : header);
  }
}
