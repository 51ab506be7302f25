import type { Readable, Writable } from 'node:stream';
import { errorCode } from '../../support/errors';
import { programPath } from './program';

export interface StartOptions {
  cwd: string;
  /** Changes to our own environment. */
  env?: NodeJS.ProcessEnv;
  input?: string;
}

export interface Ending {
  exitCode: number | undefined;
  /** Why it did not start or finish: an errno name or a signal. */
  cause: string | undefined;
}

/** A process that has been started. */
export interface Child {
  stdin: Writable | null;
  stdout: Readable | null;
  stderr: Readable | null;
  ended: Promise<Ending>;
  kill: () => void;
}

export function startChild(
  program: string,
  args: readonly string[],
  { cwd, env, input, detached }: StartOptions & { detached?: boolean },
): Child & { pid: number | undefined } {
  // An ordinary hook starts no process, and this module is slow to load.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { spawn } = require('node:child_process') as typeof import('node:child_process');
  const child = spawn(programPath(program), args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    detached,
    windowsHide: true,
  });
  const ended = new Promise<Ending>((resolve) => {
    child.on('error', (error) => {
      resolve({ exitCode: undefined, cause: String(errorCode(error)) });
    });
    child.on('close', (exitCode, signal) => {
      resolve({ exitCode: exitCode ?? undefined, cause: signal ?? undefined });
    });
  });
  const { pid, stdin, stdout, stderr } = child;
  return { pid, stdin, stdout, stderr, ended, kill: () => child.kill() };
}
