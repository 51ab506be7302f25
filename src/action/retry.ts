import { setTimeout as sleep } from 'node:timers/promises';
import { GitError } from '../git/run/errors';

const PAUSES_MS = [1000, 3000];

export function isPassing({ fault }: GitError): boolean {
  return fault === 'silent' || fault === 'unreachable' || fault === 'interrupted';
}

/** Repeats work that fails for a passing reason. Three tries in all. */
export async function retrying<T>(work: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES_MS) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GitError && isPassing(error))) throw error;
    }
    await sleep(pause);
  }
  return work();
}
