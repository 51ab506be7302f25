import { join } from 'node:path';
import { readIfPossible } from '../../support/files';
import type { Repository } from '../repository';
import type { ReflogEntry } from './reflog';

/** With the value that the ref had before, which shows whether entries have expired in between. */
export type DiskEntry = ReflogEntry & { before: string };

/**
 * A ref's entries, newest first, for questions that are not worth a process. Empty under reftable.
 * With `lastBytes`, only the entries at the end of the file.
 */
export function reflogOnDisk(repo: Repository, ref: string, lastBytes = Infinity): DiskEntry[] {
  const folder = ref === 'HEAD' ? repo.gitDir : repo.commonDir;
  const whole = readIfPossible(join(folder, 'logs', ref)) ?? '';
  const text = whole.slice(whole.lastIndexOf('\n', whole.length - lastBytes) + 1);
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
