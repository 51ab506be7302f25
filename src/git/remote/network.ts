import { once } from '../../support/memo';
import { branchOf, HEADS, TAGS } from '../refs/names';
import { GitError } from '../run/errors';
import { needsPrompt } from '../run/faults';
import type { Git, GitOptions } from '../run/runner';

export interface NetworkOptions {
  timeoutMs: number;
  offline: boolean;
  /** Whether someone is there to give a password or a passphrase. */
  mayPrompt?: boolean;
  progress?: Progress;
  /** Wraps each request, to repeat those that fail. */
  retry?: <T>(request: () => Promise<T>) => Promise<T>;
  /** Is told when a remote is asked for its branches, and hears them before whoever asked. */
  onBranches?: (
    address: string,
    tips: Promise<ReadonlyMap<string, string> | undefined>,
  ) => Promise<void>;
}

export interface Progress {
  update: (chunk: Buffer) => void;
  finish: () => void;
}

/** A remote that does not answer is an outcome to report, not an exception. */
export type Answer<T> =
  | { value: T; failure?: undefined; error?: undefined }
  | { value?: undefined; failure: string; error?: GitError };

/** A fetch with these options stores objects and nothing else; above all, it renews no lease. */
const OBJECTS_ONLY = [
  '--refmap=',
  '--no-write-fetch-head',
  '--no-tags',
  '--no-prune',
  '--no-prune-tags',
  '--no-recurse-submodules',
  '--no-auto-maintenance',
  '--no-write-commit-graph',
];

/** The settings that no option overrides, and that make a fetch write refs or configuration. */
const NO_EXTRAS = ['fetch.bundleURI=', 'promisor.storeFields='];

/** A pack arrives whole or not at all. Unpacked as it comes, it can leave a commit without its files. */
const WHOLE_PACKS = ['fetch.unpackLimit=1', 'transfer.unpackLimit=1'];

const SCOPES = { branches: '--heads', tags: '--tags', all: '--refs' };

/** The narrowest listing that has all these refs. */
export function scopeOf(refs: readonly string[]): 'branches' | 'all' {
  return refs.every((ref) => branchOf(ref) !== undefined) ? 'branches' : 'all';
}

function listing(address: string, options: readonly string[]): string[] {
  return ['ls-remote', ...options, '--', address];
}

function byName(answer: Answer<string[]>): Answer<Map<string, string>> {
  if (!answer.value) return answer;
  return {
    value: new Map(answer.value.map((line) => line.split('\t').reverse() as [string, string])),
  };
}

/** Every question to a remote. An address is not waited for twice, nor a failed prompt repeated. */
export class Network {
  private readonly listings = new Map<string, Promise<Answer<string[]>>>();
  private readonly tipsByScope = new Map<string, Promise<Answer<Map<string, string>>>>();
  private readonly downloads = new Map<string, Promise<Answer<unknown>>>();
  private readonly givenUp = new Map<string, GitError>();
  private lastPrompt: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly git: Git,
    readonly options: NetworkOptions,
  ) {}

  /**
   * The remote's refs by full name. Lists branches alone unless asked, as servers hold many others.
   * Among `tags`, the commit of an annotated one is under its name with `^{}`.
   */
  tips(
    address: string,
    scope: keyof typeof SCOPES = 'branches',
  ): Promise<Answer<Map<string, string>>> {
    return once(this.tipsByScope, `${scope} ${address}`, async () => {
      const answer = this.list(address, [SCOPES[scope]]).then(byName);
      const { offline, onBranches } = this.options;
      const tips = answer.then(({ value }) => value);
      await Promise.all([tips, scope !== 'tags' && !offline && onBranches?.(address, tips)]);
      return answer;
    });
  }

  /** For a caller that is about to ask for both scopes: one connection then answers the two. */
  listBranchesWithTags(address: string): void {
    const keyOf = (option: string): string => listing(address, [option]).join(' ');
    if ([SCOPES.branches, SCOPES.tags].some((option) => this.listings.has(keyOf(option)))) return;
    const both = this.list(address, [SCOPES.branches, SCOPES.tags]);
    const under = async (prefix: string): Promise<Answer<string[]>> => {
      const answer = await both;
      return answer.value
        ? { value: answer.value.filter((line) => line.includes(`\t${prefix}`)) }
        : answer;
    };
    this.listings.set(keyOf(SCOPES.branches), under(HEADS)).set(keyOf(SCOPES.tags), under(TAGS));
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
    return this.fetchById(address, shas, []);
  }

  /** Fetches files or trees that a partial clone lacks, the way that Git itself does. */
  fetchPromised(remote: string, ids: readonly string[]): Promise<Answer<unknown>> {
    return this.fetchById(remote, ids, [
      'fetch.negotiationAlgorithm=noop',
      `remote.${remote}.partialCloneFilter=blob:none`,
    ]);
  }

  /** A real fetch, which moves tracking refs. Only for users who passed --fetch. */
  fetch(address: string): Promise<Answer<unknown>> {
    return this.download(address, ['--no-auto-maintenance'], {});
  }

  private fetchById(
    address: string,
    input: readonly string[],
    settings: readonly string[],
  ): Promise<Answer<unknown>> {
    const key = [address, ...input].join(' ');
    const config = [...NO_EXTRAS, ...settings];
    return once(this.downloads, key, () =>
      this.download(address, [...OBJECTS_ONLY, '--stdin'], { input, config }),
    );
  }

  private download(
    address: string,
    options: string[],
    { input, config = [] }: GitOptions,
  ): Promise<Answer<unknown>> {
    const { progress } = this.options;
    // Progress reports tell a slow transfer from a dead one, whether or not anyone sees them.
    return this.ask(address, ['fetch', '--progress', ...options, '--', address], {
      input,
      config: [...WHOLE_PACKS, ...config],
      onProgress: progress?.update,
    }).finally(progress?.finish);
  }

  private list(
    address: string,
    options: string[],
    patterns: string[] = [],
  ): Promise<Answer<string[]>> {
    const args = [...listing(address, options), ...patterns];
    return once(this.listings, args.join(' '), () => this.ask(address, args));
  }

  private async ask(
    address: string,
    args: string[],
    options?: GitOptions,
  ): Promise<Answer<string[]>> {
    const { offline, timeoutMs, mayPrompt, retry } = this.options;
    if (offline) return { failure: 'offline' };
    const attempt = async (prompts: boolean): Promise<string[]> => {
      const earlier = this.givenUp.get(address);
      if (earlier) throw earlier;
      return this.git.lines(args, { ...options, networkTimeoutMs: timeoutMs, prompts });
    };
    const answer = await this.settle(
      address,
      false,
      retry?.(() => attempt(false)) ?? attempt(false),
    );
    if (!mayPrompt || !needsPrompt(answer.error?.fault)) return answer;
    // Only now, since a request that may prompt is waited for much longer. And one at a time.
    const prompted = this.lastPrompt.then(() => this.settle(address, true, attempt(true)));
    this.lastPrompt = prompted;
    return prompted;
  }

  private async settle(
    address: string,
    prompted: boolean,
    request: Promise<string[]>,
  ): Promise<Answer<string[]>> {
    try {
      return { value: await request };
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const isHopeless = prompted ? error.fault !== 'no-object' : error.fault === 'silent';
      if (isHopeless) this.givenUp.set(address, error);
      return { failure: error.explanation, error };
    }
  }
}
