import { StringDecoder } from 'node:string_decoder';
import { UserError } from '../../support/errors';
import { bytesReceived } from '../remote/incoming-packs';
import { errorFrom, GitError } from './errors';
import { runBriefly, runProcess } from './process';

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
  /** Lets Git and ssh ask their questions on the terminal. */
  prompts?: boolean;
  /** Where downloads arrive. */
  objectsDir?: string;
  /** Set in a partial clone. */
  promisor?: Promisor;
  onProgress?: (chunk: Buffer) => void;
  /** Called for each failure, even one that the caller goes on to catch. */
  onFailure?: (error: GitError) => void;
}

/** The remotes that have the objects which a partial clone has left out. */
export interface Promisor {
  remotes: readonly string[];
  /** Absent when downloads are not allowed, as with `--offline`. */
  download?: (ids: readonly string[]) => Promise<GitError | undefined>;
}

const PATIENCE_MS = 120_000;

export const GIT_ENVIRONMENT: NodeJS.ProcessEnv = {
  LC_ALL: 'C',
  GIT_OPTIONAL_LOCKS: '0',
  // The server sees the real history, without replacements or grafts.
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_GRAFT_FILE: '',
  GIT_DIFF_OPTS: undefined,
  GIT_FLUSH: '0',
};

/** `GIT_ASKPASS` and `core.askPass` stay, since editors and CI servers answer through them unaided. */
const NO_PROMPTS: NodeJS.ProcessEnv = {
  GIT_TERMINAL_PROMPT: '0',
  SSH_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
};

export class Git {
  constructor(private readonly defaults: GitOptions = {}) {}

  get directory(): string {
    return this.defaults.cwd ?? process.cwd();
  }

  get promisor(): Promisor | undefined {
    return this.defaults.promisor;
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
    const { networkTimeoutMs, prompts = false } = options;
    const isRemote = networkTimeoutMs !== undefined;
    // Someone who is typing a password makes no output.
    const silenceMs = Math.max(networkTimeoutMs ?? PATIENCE_MS, prompts ? PATIENCE_MS : 0);
    const objectsDir = options.env?.GIT_OBJECT_DIRECTORY ?? options.objectsDir;
    const result = await (isRemote ? runProcess : runBriefly)('git', [...settings, ...args], {
      cwd: options.cwd ?? process.cwd(),
      env: { ...GIT_ENVIRONMENT, ...(!prompts && NO_PROMPTS), ...options.env },
      input: options.input?.map((line) => `${line}\n`).join(''),
      silenceMs,
      activity: isRemote && objectsDir ? () => bytesReceived(objectsDir) : undefined,
      isolated: isRemote && !prompts,
      onStdout,
      onStderr: options.onProgress,
    });
    const { exitCode, timedOut, cause } = result;
    if (cause === 'ENOENT') {
      throw new UserError('Git was not found on PATH; install Git 2.39 or later');
    }
    if (!timedOut && exitCode !== undefined && (options.exitCodes ?? [0]).includes(exitCode)) {
      return exitCode;
    }
    const [command = ''] = args;
    const error = timedOut
      ? new GitError(command, `no answer for ${silenceMs / 1000}s`, { fault: 'silent' })
      : errorFrom(command, result, prompts);
    options.onFailure?.(error);
    throw error;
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
      const records = decoder.write(chunk).split(terminator);
      records[0] = unfinished + (records[0] ?? '');
      unfinished = records.pop() ?? '';
      for (const record of records) onRecord(record);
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
