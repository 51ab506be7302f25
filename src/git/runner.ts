import { StringDecoder } from 'node:string_decoder';
import { UserError } from '../support/errors';
import { GitError } from './errors';
import { runBriefly, runProcess, type ProcessResult } from './process';
import { withoutCredentials } from './urls';

export interface GitOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** `-c key=value` settings. */
  config?: readonly string[];
  /** Lines for standard input. */
  input?: readonly string[];
  /** The exit codes that are answers rather than failures. Default: 0. */
  exitCodes?: readonly number[];
  /** Set when the call may reach a remote: how long that may stay silent. */
  networkTimeoutMs?: number;
  onProgress?: (chunk: Buffer) => void;
}

const LOCAL_SILENCE_MS = 120_000;

const ENVIRONMENT: NodeJS.ProcessEnv = {
  LC_ALL: 'C',
  GIT_OPTIONAL_LOCKS: '0',
  // A push sends the real objects, not their replacements.
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_DIFF_OPTS: undefined,
  GIT_FLUSH: '0',
  // Every way that Git, ssh and credential managers have of asking a question.
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
};

export class Git {
  constructor(private readonly defaults: GitOptions = {}) {}

  get directory(): string {
    return this.defaults.cwd ?? process.cwd();
  }

  with(options: GitOptions): Git {
    return new Git(this.merged(options));
  }

  /** Hands over the output as it comes, and resolves to the exit code. */
  async stream(
    args: readonly string[],
    onStdout: (chunk: Buffer) => void,
    callOptions: GitOptions = {},
  ): Promise<number> {
    const options = this.merged(callOptions);
    const settings = (options.config ?? []).flatMap((setting) => ['-c', setting]);
    const silenceMs = options.networkTimeoutMs ?? LOCAL_SILENCE_MS;
    const isRemote = options.networkTimeoutMs !== undefined;
    const result = await (isRemote ? runProcess : runBriefly)('git', [...settings, ...args], {
      cwd: options.cwd ?? process.cwd(),
      env: { ...ENVIRONMENT, ...options.env },
      input: options.input?.map((line) => `${line}\n`).join(''),
      silenceMs,
      isolated: isRemote,
      onStdout,
      onStderr: options.onProgress,
    });
    const { exitCode, timedOut, cause } = result;
    if (cause === 'ENOENT') {
      throw new UserError('Git was not found on PATH; install Git 2.39 or later');
    }
    if (timedOut || exitCode === undefined || !(options.exitCodes ?? [0]).includes(exitCode)) {
      throw new GitError(args[0] ?? '', describeFailure(result, silenceMs), timedOut);
    }
    return exitCode;
  }

  /** Hands over each terminated record, so that the whole output is never in memory. */
  async eachRecord(
    args: readonly string[],
    terminator: '\0' | '\n',
    onRecord: (record: string) => void,
    options?: GitOptions,
  ): Promise<void> {
    const decoder = new StringDecoder();
    let unfinished = '';
    const onStdout = (chunk: Buffer): void => {
      const [first = '', ...rest] = decoder.write(chunk).split(terminator);
      unfinished += first;
      for (const next of rest) {
        onRecord(unfinished);
        unfinished = next;
      }
    };
    await this.stream(args, onStdout, options);
  }

  async lines(args: readonly string[], options?: GitOptions): Promise<string[]> {
    const lines: string[] = [];
    await this.eachRecord(args, '\n', (line) => lines.push(line), options);
    return lines;
  }

  async bytes(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const output: Buffer[] = [];
    await this.stream(args, (chunk) => output.push(chunk), options);
    return Buffer.concat(output);
  }

  /** The output without its final newline. */
  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().replace(/\n$/, '');
  }

  private merged(options: GitOptions): GitOptions {
    return {
      ...this.defaults,
      ...options,
      env: { ...this.defaults.env, ...options.env },
      config: [...(this.defaults.config ?? []), ...(options.config ?? [])],
    };
  }
}

function describeFailure(result: ProcessResult, silenceMs: number): string {
  if (result.timedOut) return `no answer for ${silenceMs / 1000}s`;
  const lines = result.stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const reason =
    lines.find((line) => /^(fatal|error|ssh):|Permission denied|Host key/.test(line)) ??
    lines.at(-1) ??
    result.cause ??
    `exit code ${String(result.exitCode)}`;
  return withoutCredentials(reason.replace(/^(fatal|error): /, '').replace(/\.$/, ''));
}
