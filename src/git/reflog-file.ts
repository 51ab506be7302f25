import { join } from 'node:path';
import { readIfPossible } from '../support/files';
import type { ReflogEntry } from './reflog';
import type { Repository } from './repository';

/** With the value that the ref had before, which shows whether entries have expired in between. */
export type DiskEntry = ReflogEntry & { before: string };

/** A ref's entries, newest first, for questions that are not worth a process. Empty under reftable. */
export function reflogOnDisk({ commonDir }: Repository, ref: string): DiskEntry[] {
  const text = readIfPossible(join(commonDir, 'logs', ref)) ?? '';
  return [...text.matchAll(/^(\w+) (\w+) .*?> (\d+) [-+]\d+\t?(.*)$/gm)]
    .map(([, before = '', sha = '', seconds, message = '']) => ({
      ref,
      before,
      sha,
      time: Number(seconds) * 1000,
      message,
    }))
    .reverse();
}
