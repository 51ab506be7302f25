// Reads commits from loose objects, since a process for each question would cost more than the guard.
import { existsSync, readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { parsePieces } from './pieces.mjs';

const ID_BYTES = 20;

export class Objects {
  #commits = new Map();
  #blobs = new Map();

  /** An object that one of these has in a pack is nearly always loose in the one that made it. */
  repositories = [];

  /** The same id gives the same object, so commits can be compared with `===`. */
  commit(id) {
    if (!this.#commits.has(id)) this.#commits.set(id, this.#parseCommit(id));
    return this.#commits.get(id);
  }

  /** Maps each piece in a blob to its line. */
  blob(id) {
    if (!this.#blobs.has(id)) this.#blobs.set(id, parsePieces(String(this.#read('blob', id))));
    return this.#blobs.get(id);
  }

  #parseCommit(id) {
    const [header, message] = String(this.#read('commit', id)).split('\n\n');
    const field = (name) => header.match(new RegExp(`(?<=^${name} )\\w+`, 'gm')) ?? [];
    const lineOf = new Map(this.#blobsOf(field('tree')[0]).flatMap((blob) => [...this.blob(blob)]));
    return {
      id,
      subject: message.split('\n')[0],
      parents: field('parent').map((parent) => this.commit(parent)),
      pieces: [...lineOf.keys()],
      lineOf,
    };
  }

  /** The model has no folders. Each entry is a mode and a name, a NUL, and the bytes of an id. */
  #blobsOf(tree) {
    const entries = this.#read('tree', tree);
    const blobs = [];
    for (let end = 0; end < entries.length;) {
      const start = entries.indexOf(0, end) + 1;
      end = start + ID_BYTES;
      blobs.push(entries.toString('hex', start, end));
    }
    return blobs;
  }

  #read(type, id) {
    const loose = this.repositories
      .map((repo) => repo.commonPath('objects', id.slice(0, 2), id.slice(2)))
      .find(existsSync);
    if (!loose) return this.#readPacked(type, id);
    const object = inflateSync(readFileSync(loose));
    return object.subarray(object.indexOf(0) + 1);
  }

  #readPacked(type, id) {
    for (const repo of this.repositories) {
      const { ok, stdout } = repo.tryGit('cat-file', type, id);
      if (ok) return stdout;
    }
    throw new Error(`no repository has the ${type} ${id}`);
  }
}
