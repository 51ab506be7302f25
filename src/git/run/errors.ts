import { UserError } from '../../support/errors';
import { withoutCredentials } from '../remote/urls';
import { diagnose, needsPrompt, type Diagnosis, type Fault } from './faults';
import type { ProcessResult } from './process';

export class GitError extends UserError {
  readonly fault: Fault | undefined;
  /** The reason, and what to do about it where that is known. */
  readonly explanation: string;

  constructor(
    command: string,
    readonly reason: string,
    { fault, remedy }: Diagnosis = {},
  ) {
    const explanation = remedy ? `${reason}; ${remedy}` : reason;
    super(`git ${command} failed: ${explanation}`);
    this.fault = fault;
    this.explanation = explanation;
  }
}

export function errorFrom(
  command: string,
  { stderr, cause, exitCode }: ProcessResult,
  couldPrompt: boolean,
): GitError {
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const line =
    lines.find((line) => /^(fatal|error|ssh):|Permission denied|Host key/.test(line)) ??
    lines.at(-1) ??
    cause ??
    `exit code ${String(exitCode)}`;
  const reason = withoutCredentials(line.replace(/^(fatal|error): /, '').replace(/\.$/, ''));
  const { fault, remedy } = diagnose(stderr);
  return new GitError(command, reason, {
    fault,
    remedy: couldPrompt && needsPrompt(fault) ? undefined : remedy,
  });
}
