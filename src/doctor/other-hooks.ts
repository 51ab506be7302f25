// Whether the hooks of other tools still run.
import { join } from 'node:path';
import { folderBeforeHusky, movedHooksFolder } from '../install/earlier-hooks';
import { hookChain } from '../install/hook-chain';
import { otherHooksIn } from '../install/hook-files';
import { activeHuskyFolder, defaultHooksFolder, isDispatchersPath } from '../install/hooks-folder';
import { bringsHusky } from '../install/husky';
import type { WorkTree } from '../install/work-tree';
import { SELF } from '../model/hint';
import { present, unique } from '../support/collections';
import { readableProject } from './dependency';
import { fix, type Diagnosis } from './diagnosis';

const check = 'other-hooks';

export function examineOtherHooks(repo: WorkTree): Diagnosis[] {
  if (isDispatchersPath(repo.config.get('core.hookspath'))) {
    const message =
      'version 0.1 has pointed core.hooksPath at its own folder, which can get in the way of other tools';
    return [{ check, level: 'info', message, hints: fix([SELF, 'init']) }];
  }
  const husky = activeHuskyFolder(repo);
  const earlier = husky === undefined ? undefined : folderBeforeHusky(repo, husky).path;
  const forwards = bringsHusky(repo, readableProject(repo));
  const own = defaultHooksFolder(repo);
  const moved = movedHooksFolder(repo).path;

  return unique(present([own, earlier, moved])).flatMap((folder): Diagnosis[] => {
    const stopped = otherHooksIn(folder).filter(
      (hook) => !hookChain(repo, hook).includes(join(folder, hook)),
    );
    if (stopped.length === 0) return [];
    const message = `core.hooksPath keeps these hooks in ${folder} from running: ${stopped.join(', ')}`;
    const canInitHelp = folder === moved ? husky !== undefined : folder === earlier && forwards;
    if (canInitHelp) {
      return [
        { check, level: 'warn', message: `${message}; run init`, hints: fix([SELF, 'init']) },
      ];
    }
    // A project's own husky overrides a global core.hooksPath with or without us.
    const level = folder === own || folder === moved ? 'warn' : 'info';
    return [
      { check, level, message: `${message}; call them from the project's hooks to keep them` },
    ];
  });
}
