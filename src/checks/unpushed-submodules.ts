import type { UnpushedSubmodule } from '../facts/submodules';
import { writtenFiles } from '../facts/written-files';
import { shortRef, tagOf } from '../git/refs/names';
import type { Observation } from '../model/finding';
import type { Hint } from '../model/hint';
import { unique } from '../support/collections';
import { commandId, shortId, someOf } from '../support/words';
import { defineCheck } from './check';

export const unpushedSubmodules = defineCheck({
  id: 'unpushed-submodules',
  summary:
    "A new commit points a submodule at a commit that is on no branch or tag of the submodule's remotes.",
  level: 'info',
  events: ['pre-push', 'manual'],
  options: {},

  async run(context, { updates }) {
    const pointers = await writtenFiles(context, updates, 'submodule');
    if (pointers.length === 0) return [];
    const { findUnpushed } = await import('../facts/submodules');
    return (await findUnpushed(context, pointers)).map(describe);
  },
});

function describe(submodule: UnpushedSubmodule): Observation {
  const { path, pointers, ref = '', failure } = submodule;
  const ids = someOf(unique(pointers.map(({ id }) => shortId(id))));
  const caveat = failure === undefined ? '' : ` (they could not be asked: ${failure})`;
  return {
    message: `submodule ${path} points at ${ids}, which none of its remotes is known to have${caveat}`,
    commits: unique(pointers.map(({ commit }) => commit)),
    hints: pushHints(submodule),
    // Most tags were fetched, and only the remote could have said that this one was not.
    atMost: failure !== undefined && tagOf(ref) ? 'warn' : 'error',
  };
}

function pushHints({ path, remote, ref, pointers: [{ id }] }: UnpushedSubmodule): Hint[] {
  if (remote === undefined) return [];
  const source = ref ? shortRef(ref) : `${commandId(id)}:refs/heads/commit-${shortId(id)}`;
  return [{ label: 'push it', steps: [['git', '-C', path, 'push', remote, source]] }];
}
