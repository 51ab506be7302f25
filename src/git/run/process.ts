import type { Readable } from 'node:stream';
import { startChild, type Child, type Ending, type StartOptions } from './child';

export type { Child };

export interface ProcessOptions extends StartOptions {
  /** Stop it after this long without output. A slow transfer that reports progress lives on. */
  silenceMs: number;
  /** A measure of work that prints nothing. A change in it counts as output. */
  activity?: () => number;
  /** Run it with no terminal to prompt on, and stop its helpers (ssh, curl) along with it. */
  isolated?: boolean;
  onStdout: (chunk: Buffer) => void;
  onStderr?: (chunk: Buffer) => void;
}

export interface ProcessResult extends Ending {
  stderr: string;
  timedOut: boolean;
}

const STDERR_KEPT = 16_384;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** For remotes and for programs other than Git. */
export async function runProcess(
  program: string,
  args: readonly string[],
  options: ProcessOptions,
): Promise<ProcessResult> {
  if (options.isolated && HAS_PROCESS_GROUPS) {
    const { startInOwnGroup } = await import('./process-group');
    return watch(startInOwnGroup(program, args, options), options);
  }
  const { startSupervised } = await import('./supervised');
  return watch(startSupervised(program, args, options), options);
}

/** Runs a program that may talk to the user, such as a pager. Resolves to its exit code. */
export async function runAttached(
  program: string,
  args: readonly string[],
  options: { input?: string; env?: NodeJS.ProcessEnv },
): Promise<number | undefined> {
  return (await import('./supervised')).runAttached(program, args, options);
}

/** For local questions to Git, which take less time than it would to load execa. */
export function runBriefly(
  program: string,
  args: readonly string[],
  options: ProcessOptions,
): Promise<ProcessResult> {
  return watch(startChild(program, args, options), options);
}

async function watch(child: Child, options: ProcessOptions): Promise<ProcessResult> {
  const seen: { stderr: string; timedOut: boolean; failure?: Error } = {
    stderr: '',
    timedOut: false,
  };
  const stop = (): void => {
    child.kill();
    // A helper that outlives it would hold the pipes open.
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  let activity = options.activity?.();
  const silence = setTimeout(
    () => {
      const earlier = activity;
      activity = options.activity?.();
      seen.timedOut = activity === earlier;
      if (seen.timedOut) stop();
      else silence.refresh();
    },
    Math.min(options.silenceMs, 2 ** 31 - 1),
  );
  const listen = (stream: Readable | null, onChunk: (chunk: Buffer) => void): void => {
    stream?.on('data', (chunk: Buffer) => {
      silence.refresh();
      try {
        onChunk(chunk);
      } catch (error) {
        seen.failure ??= error as Error;
        stop();
      }
    });
  };
  listen(child.stdout, options.onStdout);
  listen(child.stderr, (chunk) => {
    seen.stderr = (seen.stderr + chunk.toString()).slice(-STDERR_KEPT);
    options.onStderr?.(chunk);
  });
  // A program that leaves before it has read its input says why through its exit code.
  child.stdin?.on('error', () => undefined).end(options.input);

  const ending = await child.ended;
  clearTimeout(silence);
  if (seen.failure) throw seen.failure;
  return { ...ending, stderr: seen.stderr, timedOut: seen.timedOut };
}
