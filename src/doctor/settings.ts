import { forcePushLease } from '../checks/force-push-lease';
import { CHECKS } from '../checks/registry';
import { skippedIds } from '../engine/skip';
import { askVersion } from '../git/run/version';
import type { WorkTree } from '../install/work-tree';
import { loadPolicy } from '../policy/load';
import { messageOf } from '../support/errors';
import { fix, type Diagnosis } from './diagnosis';

/** One that is too old has stopped the command by now. */
export async function examineVersions({ git }: WorkTree): Promise<Diagnosis> {
  const { bun, node } = process.versions;
  const message = `Git ${await askVersion(git)}, ${bun ? `Bun ${bun}` : `Node ${node}`}`;
  return { check: 'versions', level: 'ok', message };
}

export async function examinePolicy(
  { root }: WorkTree,
  explicitPath: string | undefined,
): Promise<Diagnosis> {
  const check = 'policy';
  const { id } = forcePushLease;
  try {
    const policy = await loadPolicy(CHECKS, root, explicitPath);
    const { level, events } = policy.settings(forcePushLease);
    const origins = policy.explain(forcePushLease);
    if (skippedIds().includes(id)) {
      return {
        check,
        level: 'error',
        message: `GITPEEK_SKIP skips ${id}`,
        hints: fix(['unset', 'GITPEEK_SKIP']),
      };
    }
    if (!events.includes('pre-push')) {
      return {
        check,
        level: 'error',
        message: `${id} does not run on a push; add pre-push to its events in ${origins.events?.source ?? ''}`,
      };
    }
    if (level !== 'error') {
      const message = `${id} is "${level}", so it stops no push in ${root}; set it to "error" in ${origins.level?.source ?? ''}`;
      return { check, level: level === 'off' ? 'error' : 'warn', message };
    }
    const files = policy.layers.map(({ source }) => source).join(' and ') || 'the defaults';
    return { check, level: 'ok', message: `the policy is valid: ${files}` };
  } catch (error) {
    return {
      check,
      level: 'error',
      message: `every push from ${root} is refused until this is put right: ${messageOf(error)}`,
    };
  }
}

export function examineReflogs({ config }: WorkTree): Diagnosis {
  const check = 'reflogs';
  const consequence = 'so rewriting your own commits may be refused';
  if (config.flag('core.logallrefupdates') === false) {
    const hints = fix(['git', 'config', 'core.logAllRefUpdates', 'true']);
    return { check, level: 'warn', message: `reflogs are disabled, ${consequence}`, hints };
  }
  const erasing = ['gc.reflogExpire', 'gc.reflogExpireUnreachable'].find((key) =>
    /^(now|all|0)$/.test(config.get(key.toLowerCase()) ?? ''),
  );
  if (erasing === undefined) return { check, level: 'ok', message: 'reflogs are kept' };
  const message = `${erasing} makes \`git gc\` erase reflogs and rescue points, ${consequence}`;
  return { check, level: 'warn', message, hints: fix(['git', 'config', erasing, '30.days']) };
}
