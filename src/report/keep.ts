import { shortRef } from '../git/ref-names';
import type { Outcome } from '../keep/keep';
import type { Hint } from '../model/hint';
import { commandId, count, someOf } from '../support/words';
import { hintCommand } from './finding';
import { wrap } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import { commitLines, hintLines, mark } from './text';

const MOST_COMMITS = 20;

/** With `explicitLease`, the push names the tip that it expects, which `--force-if-includes` then accepts. */
export function keepOutput(outcome: Outcome, explicitLease: boolean): Output {
  const { target, plan, dryRun, undone, after, stop } = outcome;
  const hints = hintsOf(outcome, explicitLease);
  return {
    json: () => ({
      result: stop ? 'conflicts' : plan.way === 'nothing' ? 'nothing' : 'kept',
      dryRun,
      way: plan.way === 'nothing' ? undefined : plan.way,
      branch: target.branch,
      from: { remote: target.theirs.remote.label, ref: target.theirs.ref, sha: target.theirs.sha },
      before: target.tip,
      after,
      commits: plan.commits.map(commitJson),
      takenOut: undone.map(commitJson),
      conflicts: stop?.conflicts ?? [],
      commands: Object.fromEntries(
        Object.entries(hints).map(([name, hint]) => [name, hintCommand(hint, undefined)]),
      ),
    }),
    text: (style) => {
      const say = (prefix: string, text: string): string[] =>
        wrap(style, `${prefix} ${inert(text)}`);
      const list = (commits: typeof undone): string[] => [
        ...commitLines(commits.slice(0, MOST_COMMITS), style),
        ...(commits.length > MOST_COMMITS
          ? [`    … and ${commits.length - MOST_COMMITS} more`]
          : []),
      ];
      const fate =
        plan.way === 'rebase'
          ? 'is out of your history too'
          : 'is out of your files, but your earlier commits still hold it';
      return [
        ...say(mark(stop ? 'info' : 'ok', style.colors), headline(outcome)),
        ...list(plan.commits),
        ...(undone.length > 0
          ? say(
              mark('info', style.colors),
              `What they took out of these ${dryRun || stop ? fate.replace('is', 'will be') : fate}:`,
            )
          : []),
        ...list(undone),
        ...(stop
          ? say(
              mark('error', style.colors),
              `Stopped at a conflict in ${someOf(stop.conflicts, 10)}. Resolve it, and \`git add\` the files.`,
            )
          : []),
        ...hintLines(Object.values(hints), undefined, style),
      ];
    },
  };
}

function headline({ target, plan, dryRun, stop }: Outcome): string {
  const [ours, theirs] = [target.branch ?? 'HEAD', target.theirs.label];
  const verb = (plain: string, past: string, ongoing: string): string =>
    dryRun ? `Would ${plain}` : stop ? ongoing : past;
  switch (plan.way) {
    case 'nothing':
      return `${theirs} has no work that ${ours} lacks`;
    case 'rebase':
      return plan.moved === 0
        ? `${verb('move', 'Moved', 'Moving')} ${ours} to ${theirs}`
        : `${verb('move', 'Moved', 'Moving')} your ${count(plan.moved, 'new commit')} onto ${theirs}`;
    case 'merge':
      return `${verb('merge', 'Merged', 'Merging')} ${theirs} into ${ours}, since a rebase would flatten or copy what you merged in`;
    case 'pick': {
      const whole = plan.picks.filter((pick) => !('change' in pick)).length;
      const parts = [
        ...(whole < plan.picks.length ? ['its net change as one commit'] : []),
        ...(whole > 0 ? [`${whole} of its commits`] : []),
      ];
      return `${verb('put', 'Put', 'Putting')} the work of ${theirs} on top of ${ours}: ${parts.join(', then ')}`;
    }
    case 'remerge':
      return `${verb('bring', 'Brought', 'Bringing')} the net change of ${theirs} into ${ours} as one merge commit, with the ${count(plan.parents.length, 'branch', 'branches')} that it builds on`;
  }
}

function hintsOf(
  { target, plan, dryRun, stop, needsForce }: Outcome,
  explicitLease: boolean,
): Record<string, Hint> {
  if (dryRun) return {};
  const { branch = 'HEAD', tip, theirs, isCheckedOut } = target;
  const name = shortRef(theirs.ref);
  const lease = explicitLease
    ? `--force-with-lease=${name}:${commandId(theirs.sha)}`
    : '--force-with-lease';
  const refspec = name === branch ? name : `${branch}:${name}`;
  const hint = (label: string, ...words: string[]): Hint => ({ label, steps: [['git', ...words]] });
  const push = hint(
    stop ? 'then push' : 'push',
    'push',
    ...(needsForce ? [lease] : []),
    theirs.remote.label,
    refspec,
  );
  if (stop) {
    return {
      continue: hint('continue', stop.operation, '--continue'),
      push,
      undo: hint('undo', stop.operation, '--abort'),
    };
  }
  if (plan.way === 'nothing') return needsForce ? { push } : {};
  const undo = isCheckedOut ? ['reset', '--keep'] : ['branch', '--force', branch];
  return { push, undo: hint('undo', ...undo, commandId(tip)) };
}
