// What to say of a push that puts back commits which someone else took off the ref.
import type { Context } from '../facts/context';
import type { Commit } from '../git/history/commits';
import { currentBranch } from '../git/refs/lookup';
import { branchOf } from '../git/refs/names';
import { broughtBack } from '../lease/brought-back';
import { sourceOf } from '../lease/reflogs/sources';
import type { Observation } from '../model/finding';
import type { Hint } from '../model/hint';
import type { Level } from '../model/levels';
import type { Update } from '../model/update';
import { commandId, count } from '../support/words';
import { dropCommand } from './hints';
import { pronoun } from './words';

export async function describeBroughtBack(
  context: Context,
  updates: readonly Update[],
  level: Level,
): Promise<Observation[]> {
  const described = updates.map(async (update): Promise<Observation[]> => {
    const commits = await broughtBack(context, update);
    if (commits.length === 0) return [];
    const { ref, label, kind } = update;
    const were = commits.length === 1 ? 'was' : 'were';
    // Nobody has asked to force a push by running the checks by hand.
    const isHypothetical = context.event.name === 'manual' && kind !== 'forward';
    return [
      {
        ref,
        message: `${context.event.name === 'manual' ? 'a push would bring' : 'this push brings'} back ${count(commits.length, 'commit')} that ${were} taken off ${label}`,
        commits,
        hints: await takeOffAgain(context, update, commits, level),
        atMost: isHypothetical ? 'warn' : 'error',
      },
    ];
  });
  return (await Promise.all(described)).flat();
}

async function takeOffAgain(
  context: Context,
  update: Update,
  commits: readonly Commit[],
  level: Level,
): Promise<Hint[]> {
  const { repo, event } = context;
  const { remote, ref, newTip = '' } = update;
  const source = (await sourceOf(repo, update)) ?? '';
  const branch = branchOf(source);
  if (source !== 'HEAD' && branch === undefined) return [];
  const drop = dropCommand(commits, branch === (await currentBranch(repo)) ? undefined : branch);
  // They may also have gone in a colleague's stale force push, which only a person can know.
  const hint = {
    label: `if the removal was meant, take ${pronoun(commits)} off again`,
    overrides: true,
  };
  if (event.name !== 'pre-push') return [{ ...hint, steps: [drop] }];
  if (level === 'error') return [{ ...hint, steps: [drop], thenPush: true }];

  // A warning is read after the push.
  const lease = `--force-with-lease=${ref}:${commandId(newTip)}`;
  const refspec = source === ref ? ref : `${source}:${ref}`;
  const push = ['git', 'push', lease, remote.label, refspec];
  if (!context.isProtected(ref)) return [{ ...hint, steps: [drop, push] }];
  const label = `${hint.label}, rewriting a protected branch`;
  return [{ ...hint, label, steps: [drop, ['GITPEEK_SKIP=protected-refs', ...push]] }];
}
