import { GitError } from './errors';
import { branchOf } from './ref-names';
import type { Git } from './runner';

export interface NetworkOptions {
  timeoutMs: number;
  offline: boolean;
  progress?: Progress;
  /** Wraps each request, to repeat those that fail. */
  retry?: <T>(request: () => Promise<T>) => Promise<T>;
}

export interface Progress {
  update: (chunk: Buffer) => void;
  finish: () => void;
}

/** A remote that does not answer is an outcome to report, not an exception. */
export type Answer<T> = { value: T; failure?: undefined } | { value?: undefined; failure: string };

/** A fetch with these options stores objects and nothing else; above all, it renews no lease. */
const OBJECTS_ONLY = [
  '--refmap=',
  '--no-write-fetch-head',
  '--no-tags',
  '--no-prune',
  '--no-recurse-submodules',
  '--no-auto-maintenance',
  '--no-write-commit-graph',
];

const SCOPES = { branches: '--heads', tags: '--tags', all: '--refs' };

/** Every question to a remote. An address that has been silent once is not waited for again. */
export class Network {
  private readonly listings = new Map<string, Promise<Answer<string[]>>>();
  private readonly downloads = new Map<string, Promise<Answer<unknown>>>();
  private readonly silent = new Map<string, string>();

  constructor(
    private readonly git: Git,
    readonly options: NetworkOptions,
  ) {}

  /**
   * The remote's refs by full name. Lists branches alone unless asked, as servers hold many others.
   * Among `tags`, the commit of an annotated one is under its name with `^{}`.
   */
  async tips(
    address: string,
    scope: keyof typeof SCOPES = 'branches',
  ): Promise<Answer<Map<string, string>>> {
    const { value, failure } = await this.list(address, [SCOPES[scope]]);
    if (!value) return { failure };
    return { value: new Map(value.map((line) => line.split('\t').reverse() as [string, string])) };
  }

  async tip(address: string, ref: string): Promise<string | undefined> {
    const { value } = await this.list(address, ['--refs'], [ref]);
    return value?.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
  }

  async defaultBranch(address: string): Promise<string | undefined> {
    const { value } = await this.list(address, ['--symref'], ['HEAD']);
    return branchOf(/^ref: (\S+)\tHEAD$/m.exec(value?.join('\n') ?? '')?.[1] ?? '');
  }

  fetchObjects(address: string, shas: readonly string[]): Promise<Answer<unknown>> {
    const key = [address, ...shas].join(' ');
    const download =
      this.downloads.get(key) ?? this.download(address, [...OBJECTS_ONLY, '--stdin'], shas);
    this.downloads.set(key, download);
    return download;
  }

  /** A real fetch, which moves tracking refs. Only for users who passed --fetch. */
  fetch(address: string): Promise<Answer<unknown>> {
    return this.download(address, ['--no-auto-maintenance']);
  }

  private download(
    address: string,
    options: string[],
    input?: readonly string[],
  ): Promise<Answer<unknown>> {
    const { progress } = this.options;
    // Progress reports tell a slow transfer from a dead one, whether or not anyone sees them.
    const args = ['fetch', '--progress', ...options, '--', address];
    return this.ask(address, args, input, progress?.update).finally(progress?.finish);
  }

  private list(
    address: string,
    options: string[],
    patterns: string[] = [],
  ): Promise<Answer<string[]>> {
    const args = ['ls-remote', ...options, '--', address, ...patterns];
    const listing = this.listings.get(args.join(' ')) ?? this.ask(address, args);
    this.listings.set(args.join(' '), listing);
    return listing;
  }

  private async ask(
    address: string,
    args: string[],
    input?: readonly string[],
    onProgress?: Progress['update'],
  ): Promise<Answer<string[]>> {
    const failure = this.options.offline ? 'offline' : this.silent.get(address);
    if (failure) return { failure };
    try {
      const networkTimeoutMs = this.options.timeoutMs;
      const request = (): Promise<string[]> =>
        this.git.lines(args, { input, onProgress, networkTimeoutMs });
      return { value: await (this.options.retry?.(request) ?? request()) };
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      if (error.timedOut) this.silent.set(address, error.reason);
      return { failure: error.reason };
    }
  }
}
