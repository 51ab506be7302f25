// Loaded on demand: execa takes longer to load than an ordinary push takes to judge.
import { execa } from 'execa';
import type { Child, StartOptions } from './child';
import { programPath } from './program';

export function startSupervised(
  program: string,
  args: readonly string[],
  { cwd, env, input }: StartOptions,
): Child {
  const child = execa(programPath(program), args, {
    cwd,
    env,
    stdin: input === undefined ? 'ignore' : 'pipe',
    buffer: false,
    reject: false,
  });
  const { stdin, stdout, stderr } = child;
  return {
    stdin,
    stdout,
    stderr,
    kill: () => void child.kill(),
    ended: child.then(({ exitCode, code, signal }) => ({ exitCode, cause: code ?? signal })),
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
