// How the user's settings shape a `git merge`, or the merge of a `git pull`.
import { isTrue, type GitConfig } from '../git/config';

export interface MergeSettings {
  fastForward: 'if possible' | 'never' | 'only';
  stashesFirst: boolean;
}

const BY_OPTION = { '--ff': 'true', '--no-ff': 'false', '--ff-only': 'only' };

/** A pull's own settings win over the branch's merge options, and those over the merge's settings. */
export function mergeSettings(
  config: GitConfig,
  command: 'merge' | 'pull',
  branch = '',
): MergeSettings {
  const options = config.get(`branch.${branch}.mergeoptions`)?.split(/\s+/) ?? [];
  const option = options.findLast((word): word is keyof typeof BY_OPTION => word in BY_OPTION);
  const ofPull = command === 'pull' ? config.get('pull.ff') : undefined;
  const ff = ofPull ?? (option && BY_OPTION[option]) ?? config.get('merge.ff') ?? 'true';
  return {
    fastForward: ff === 'only' ? 'only' : isTrue(ff) ? 'if possible' : 'never',
    stashesFirst: config.flag(`${command}.autostash`) ?? config.flag('merge.autostash') ?? false,
  };
}

export function pullsByRebase(config: GitConfig, branch = ''): boolean {
  return config.flag(`branch.${branch}.rebase`) ?? config.flag('pull.rebase') ?? false;
}

export function pullsOnlyFastForward(config: GitConfig, branch?: string): boolean {
  return mergeSettings(config, 'pull', branch).fastForward === 'only';
}
