import { Network } from '../git/remote/network';
import { limitLazyFetching } from '../git/remote/partial-clone';
import type { Repository } from '../git/repository';
import { GitError } from '../git/run/errors';
import { UserError } from '../support/errors';
import { isPassing, retrying } from './retry';

/** A server may think for long before a large first transfer, and nobody is waiting at a prompt. */
const SILENCE_MS = 120_000;

const REFUSALS = ['no-password', 'refused', 'no-repository'];

/**
 * The way to the server. The checks make the best of a request that fails, but a gate must not pass
 * on less than it asked for, so this keeps track of the failures behind their backs.
 */
export class Connection {
  readonly repo: Repository;
  readonly network: Network;
  /** A request that failed for good. */
  private lasting: GitError | undefined;
  /** A download that Git started by itself, which can be repeated only with the work that led to it. */
  private lazy: GitError | undefined;

  constructor(
    mirror: Repository,
    readonly name: string,
    private readonly hasToken: boolean,
  ) {
    this.network = new Network(mirror.git, {
      timeoutMs: SILENCE_MS,
      offline: false,
      retry: (request) =>
        retrying(request).catch((error: unknown) => {
          if (error instanceof GitError && error.fault !== 'no-object') this.lasting ??= error;
          throw error;
        }),
    });
    const onFailure = (error: GitError): void => {
      if (isPassing(error) || REFUSALS.includes(error.fault ?? '')) this.lazy ??= error;
    };
    this.repo = limitLazyFetching({ ...mirror, git: mirror.git.with({ onFailure }) }, this.network);
  }

  /** The result of work during which the server answered every request, if only with "I do not have it". */
  async reliably<T>(work: () => Promise<T>): Promise<T> {
    const attempt = (): Promise<T> => {
      this.lazy = undefined;
      return work().finally(() => {
        if (this.lasting) throw this.explain(this.lasting);
        if (this.lazy) throw this.lazy;
      });
    };
    return retrying(attempt).catch((error: unknown) => {
      throw error instanceof GitError ? this.explain(error) : error;
    });
  }

  /** Git's remedies are for people at a terminal. */
  private explain({ fault = 'silent', reason }: GitError): UserError {
    if (!REFUSALS.includes(fault)) return new UserError(`could not read ${this.name}: ${reason}`);
    const cause = this.hasToken ? 'the token was refused' : 'it needs a token';
    return new UserError(
      `could not read ${this.name}: ${cause}. Give the job the permission "contents: read" (${reason})`,
    );
  }
}
