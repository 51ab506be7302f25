import type { UnpushedSubmodule } from '../facts/submodules';
import { writtenFiles } from '../facts/written-files';
import type { Hint } from '../model/hint';
import { unique } from '../support/collections';
import { commandId, shortId, someOf } from '../support/words';
import { defineCheck } from './check';

export const unpushedSubmodules = defineCheck({
  id: 'unpushed-submodules',
  summary:
    "A new commit points a submodule at a commit that none of the submodule's remote-tracking refs has.",
  level: 'info',
  events: ['pre-push', 'manual'],
  options: {},

  async run(context, { updates }) {
    const pointers = await writtenFiles(context, updates, 'submodule');
    if (pointers.length === 0) return [];
    const { findUnpushed } = await import('../facts/submodules');
    return (await findUnpushed(context, pointers)).map((submodule) => {
      const ids = unique(submodule.pointers.map(({ id }) => shortId(id)));
      return {
        message: `submodule ${submodule.path} points at ${someOf(ids)}, which none of its remotes is known to have`,
        commits: submodule.pointers.map(({ commit }) => commit),
        hints: pushHints(submodule),
      };
    });
  },
});

function pushHints({ path, remote, branch, pointers: [{ id }] }: UnpushedSubmodule): Hint[] {
  if (remote === undefined) return [];
  const source = branch ?? `${commandId(id)}:refs/heads/commit-${shortId(id)}`;
  return [{ label: 'push it', steps: [['git', '-C', path, 'push', remote, source]] }];
}
