// The first question is always the same. Where time matters the bin asks it, and Git answers while the bundle loads.
// eslint-disable-next-line no-restricted-imports -- The bin has to stay small, and to parse on Node 12.
import { spawn } from 'node:child_process';
import { programPath } from './run/program';

/** The bin and the bundle each have a copy of this module, so they meet in a global. */
const shared = globalThis as { gitpeekConfigAhead?: Promise<string | undefined> };

/** After this long, or any failure, Git is asked again in the usual way, which explains what is wrong. */
const PATIENCE_MS = 5000;

export function askConfigAhead(): void {
  shared.gitpeekConfigAhead = listConfig().catch(() => undefined);
}

/** The output of `git config --list -z`, if Git was asked ahead and has answered. */
export async function configAskedAhead(): Promise<string | undefined> {
  return shared.gitpeekConfigAhead;
}

function listConfig(): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const git = spawn(programPath('git'), ['config', '--list', '-z'], {
      stdio: ['ignore', 'pipe', 'ignore'],
      windowsHide: true,
    });
    git.on('error', reject);
    const chunks: Buffer[] = [];
    git.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    git.on('close', (exitCode) => {
      resolve(exitCode === 0 ? Buffer.concat(chunks).toString() : undefined);
    });
    setTimeout(() => {
      git.kill();
      git.stdout.destroy();
    }, PATIENCE_MS).unref();
  });
}
