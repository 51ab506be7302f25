import { pronoun } from '../advice/words';
import { LONG_LIVED } from '../facts/base';
import { lateWork, type LateWork } from '../facts/merged-branch';
import { branchOf, shortRef } from '../git/refs/names';
import type { Hint } from '../model/hint';
import type { Update } from '../model/update';
import { selectNames } from '../policy/globs';
import { commandId, count, shortId } from '../support/words';
import { defineCheck } from './check';

/** Each branch costs a walk. A push of more is a backup or a migration, not work on one of them. */
const MOST_BRANCHES = 5;

export const alreadyMerged = defineCheck({
  id: 'already-merged',
  summary: 'A branch has gained commits since the base took its work.',
  level: 'info',
  events: ['pre-push', 'manual'],
  options: {
    'long-lived': {
      kind: 'globs',
      default: LONG_LIVED,
      description: 'Branches that go on after a merge, besides the protected ones.',
    },
  },

  async run(context, { updates, settings }) {
    // In a manual run the late commits may have been pushed already, and the kind is then `none`.
    const grown = updates.filter(
      ({ ref, kind }) => branchOf(ref) && ['forward', 'sideways', 'create', 'none'].includes(kind),
    );
    const observations = (grown.length > MOST_BRANCHES ? [] : grown).map(async (update) => {
      const late = await lateWork(context, update);
      if (!late) return [];
      const name = shortRef(update.ref);
      const isLongLived = selectNames(settings['long-lived'], [name]).has(name);
      if (isLongLived || context.isProtected(update.ref)) return [];
      const { base, merged, commits } = late;
      const branch = update.kind === 'create' ? name : update.label;
      const message = `${base.label} has already taken the work of ${branch} up to ${shortId(merged)}, but not ${count(commits.length, 'later commit')}`;
      return [{ ref: update.ref, message, commits, hints: [moveHint(update, late)] }];
    });
    return (await Promise.all(observations)).flat();
  },
});

function moveHint({ ref, newTip = '' }: Update, { base, merged, commits }: LateWork): Hint {
  const [from, to, onto] = [merged, newTip, base.sha].map(commandId) as [string, string, string];
  return {
    label: `move ${pronoun(commits)} to a new branch`,
    steps: [
      ['git', 'switch', '--no-overwrite-ignore', '-c', `${shortRef(ref)}-${shortId(newTip)}`, onto],
      ['git', 'cherry-pick', '--no-merges', to, '--not', from, onto],
    ],
  };
}
