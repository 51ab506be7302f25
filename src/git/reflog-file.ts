import { join } from 'node:path';
import { readIfPossible } from '../support/files';
import type { ReflogEntry } from './reflog';
import type { Repository } from './repository';

/** A ref's entries, newest first, for questions that are not worth a process. Empty under reftable. */
export function reflogOnDisk({ commonDir }: Repository, ref: string): ReflogEntry[] {
  const text = readIfPossible(join(commonDir, 'logs', ref)) ?? '';
  return [...text.matchAll(/^\w+ (\w+) .*?> (\d+) [-+]\d+\t?(.*)$/gm)]
    .map(([, sha = '', seconds, message = '']) => ({
      ref,
      sha,
      time: Number(seconds) * 1000,
      message,
    }))
    .reverse();
}
