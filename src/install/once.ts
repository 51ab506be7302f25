// Several hooks may call us for one event: the user's global one, a manager's, a line of their own.
import { unlinkSync } from 'node:fs';
import { withoutCredentials } from '../git/remote/urls';
import type { Repository } from '../git/repository';
import { readState, statePath, writeState } from '../state/store';

export function lastHookPath(repo: Repository): string {
  return statePath(repo, 'last-hook');
}

/**
 * Runs `judge`, unless this very call has been answered during this run of the hooks. A block names
 * a process that lasts as long as that run, in GITPEEK_PID, and the answer dies with it.
 */
export async function judgeOnce(
  repo: Repository,
  input: string,
  judge: () => Promise<boolean>,
): Promise<boolean> {
  // The shell of Git for Windows numbers its processes by itself. To Node those ids mean other
  // processes, which may well outlive the run, so there the answer is never reused.
  if (process.platform === 'win32') return judge();
  const path = lastHookPath(repo);
  const pid = Number(process.env.GITPEEK_PID);
  const words = process.argv.slice(2).filter((word) => word !== '--');
  const call = withoutCredentials([...words, process.env.GITPEEK_SKIP, input].join('\n'));

  const last = readState(path);
  if (last.call === call && last.pid !== pid && isRunning(last.pid)) return last.passed === true;
  const passed = await judge();
  try {
    // Replacing a file makes ext4 write it to disk at once, which takes a millisecond.
    if (last.call !== undefined) unlinkSync(path);
    if (pid > 0) writeState(path, { call, pid, passed });
  } catch {
    // Then the next call judges again.
  }
  return passed;
}

function isRunning(pid: unknown): boolean {
  try {
    return typeof pid === 'number' && process.kill(pid, 0);
  } catch {
    return false;
  }
}
