// Loaded on demand: execa takes longer to load than an ordinary push takes to judge.
import { execa } from 'execa';
import type { Child, ProcessOptions } from './process';
import { programPath } from './program';

const HAS_PROCESS_GROUPS = process.platform !== 'win32';

export function startSupervised(
  program: string,
  args: readonly string[],
  { cwd, env, input, isolated = false }: ProcessOptions,
): Child {
  const detached = HAS_PROCESS_GROUPS && isolated;
  const child = execa(programPath(program), args, {
    cwd,
    env,
    stdin: input === undefined ? 'ignore' : 'pipe',
    buffer: false,
    reject: false,
    detached,
  });
  const killGroup = detached && child.pid ? guardProcessGroup(child.pid) : undefined;
  const { stdin, stdout, stderr } = child;
  return {
    stdin,
    stdout,
    stderr,
    kill: () => void (killGroup?.(true) ?? child.kill()),
    ended: child.then(async ({ exitCode, code, signal }) => {
      await killGroup?.(false);
      return { exitCode, cause: code ?? signal };
    }),
  };
}

/**
 * A detached group gets none of our signals, and SIGKILL leaves us no time to pass one on. So a
 * shell waits on a pipe from us, and kills the group unless it is told not to before the pipe closes.
 */
function guardProcessGroup(group: number): (kill: boolean) => Promise<unknown> {
  const guard = execa(
    '/bin/sh',
    ['-c', `read -r _ || { kill -TERM -${group}; sleep 0.2; kill -KILL -${group}; }`],
    { stdio: ['pipe', 'ignore', 'ignore'], reject: false, detached: true },
  );
  return (kill) => {
    if (guard.stdin.writable) guard.stdin.end(kill ? '' : '\n');
    return guard;
  };
}

export async function runAttached(
  program: string,
  args: readonly string[],
  options: { input?: string; env?: NodeJS.ProcessEnv },
): Promise<number | undefined> {
  const { exitCode } = await execa(programPath(program), args, {
    ...options,
    stdout: 'inherit',
    stderr: 'inherit',
    reject: false,
  });
  return exitCode;
}
