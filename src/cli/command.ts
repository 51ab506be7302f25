import type { Arguments } from './arguments';
import type { Flags } from './flags';

export const EXIT = { passed: 0, failed: 1, couldNotRun: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Command {
  summary: string;
  /** The operands as the help shows them, and how many there may be. */
  operands?: { usage: string; least?: number; most?: number };
  flags?: Flags;
  /** Only the command that runs is loaded. */
  load(): Promise<{ run: (args: Arguments, operands: readonly string[]) => Promise<ExitCode> }>;
}

/** A command line, before it is checked. */
export interface Invocation {
  operands: readonly string[];
  run(): Promise<ExitCode>;
}
