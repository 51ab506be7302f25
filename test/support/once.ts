import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

const results = new Map();

/**
 * The result of some work, shared by all test files of this run. It has to be plain data.
 * Two workers that ask at the same moment both do the work, which needs no lock.
 */
export function oncePerRun(key, work) {
  if (!results.has(key)) {
    const path = join(process.env.TEST_RUN_FOLDER, createHash('sha1').update(key).digest('hex'));
    if (!existsSync(path)) {
      writeFileSync(`${path}.${process.pid}`, serialize(work()));
      renameSync(`${path}.${process.pid}`, path);
    }
    results.set(key, deserialize(readFileSync(path)));
  }
  return results.get(key);
}
