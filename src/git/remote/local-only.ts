import { NO_LAZY_FETCH } from '../objects/cat-file';
import type { Git } from '../run/runner';

/** A Git that fails where a partial clone would download. */
export function localOnly(git: Git): Git {
  return git.with({ env: NO_LAZY_FETCH, promisor: undefined, networkTimeoutMs: undefined });
}
