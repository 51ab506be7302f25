// What to say of a push that puts back commits which someone else took off the ref.
import type { Context } from '../facts/context';
import type { Commit } from '../git/commits';
import { branchOf, HEADS } from '../git/ref-names';
import { currentBranch } from '../git/refs';
import { broughtBack } from '../lease/brought-back';
import { sourceOf } from '../lease/reflogs/sources';
import type { Observation } from '../model/finding';
import type { Hint } from '../model/hint';
import type { Update } from '../model/update';
import { count } from '../support/words';
import { dropCommand } from './hints';
import { pronoun } from './words';

export async function describeBroughtBack(
  context: Context,
  updates: readonly Update[],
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
        hints: await takeOffAgain(context, update, commits),
        atMost: isHypothetical ? 'warn' : 'error',
      },
    ];
  });
  return (await Promise.all(described)).flat();
}

async function takeOffAgain(
  { repo }: Context,
  update: Update,
  commits: readonly Commit[],
): Promise<Hint[]> {
  const source = await sourceOf(repo, update);
  const branch = branchOf(source ?? '');
  if (source !== 'HEAD' && branch === undefined) return [];
  const elsewhere = branch === (await currentBranch(repo)) ? undefined : branch;
  return [
    { label: `take ${pronoun(commits)} off again`, steps: [dropCommand(commits, elsewhere)] },
  ];
}
