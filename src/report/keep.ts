import type { Commit } from '../git/history/commits';
import { HEADS, shortRef } from '../git/refs/names';
import type { Outcome } from '../keep/keep';
import { isNetChange, type NetChange } from '../keep/net-change';
import type { Undone } from '../keep/undo';
import { SELF, type Hint, type Step } from '../model/hint';
import { commandId, count, shortId, someOf } from '../support/words';
import { hintCommand } from './finding';
import { wrap } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import type { Style } from './style';
import { commitLines, hintLines, mark } from './text';

const MOST_COMMITS = 20;

export function keepOutput(outcome: Outcome, root: string | undefined): Output {
  const { target, plan, dryRun, undone, after, conflicts } = outcome;
  const hints = hintsOf(outcome);
  return {
    json: () => ({
      result: hasStopped(outcome) ? 'conflicts' : plan.way === 'nothing' ? 'nothing' : 'kept',
      dryRun,
      // To a script, either way puts the branch's work on top of the remote's tip.
      way: plan.way === 'nothing' ? undefined : plan.way === 'reapply' ? 'rebase' : plan.way,
      branch: target.branch,
      from: { remote: target.theirs.remote.label, ref: target.theirs.ref, sha: target.theirs.sha },
      before: target.tip,
      after,
      commits: plan.commits.map(commitJson),
      takenOut: undone.map(commitJson),
      conflicts,
      commands: Object.fromEntries(
        Object.entries(hints).map(([name, hint]) => [name, hintCommand(hint, root)]),
      ),
    }),
    text: (style) => [
      ...say(style, hasStopped(outcome) ? 'info' : 'ok', headline(outcome)),
      ...list(plan.commits, style),
      ...(undone.length > 0 ? say(style, 'info', fateOfTakenOut(outcome)) : []),
      ...list(undone, style),
      ...notesOf(outcome).flatMap((note) => say(style, 'info', note)),
      ...(hasStopped(outcome)
        ? say(
            style,
            'error',
            `Stopped at a conflict in ${someOf(conflicts, 10)}. Resolve it, and \`git add\` the files.`,
          )
        : []),
      ...hintLines(Object.values(hints), root, style),
    ],
  };
}

export function undoOutput({ run, dryRun, isStashed, wasGivenUp }: Undone): Output {
  const { branch, before, after, remote, ref, theirs } = run;
  const name = branch ?? 'HEAD';
  const done = `${dryRun ? 'Would take' : 'Took'} back the last run of keep`;
  const given = `The last run of keep was given up, and has left ${name} as it was`;
  const headline = wasGivenUp
    ? given
    : `${done}: ${name} ${dryRun ? 'would be' : 'is'} at ${shortId(before)} again`;
  return {
    json: () => ({
      result: 'undone',
      dryRun,
      branch,
      from: { remote, ref, sha: theirs },
      before,
      after,
    }),
    text: (style) => [
      ...say(style, 'ok', headline),
      ...(isStashed
        ? say(
            style,
            'info',
            'Your edits from before the run are in the stash; `git stash pop` brings them back.',
          )
        : []),
    ],
  };
}

function say(style: Style, level: Parameters<typeof mark>[0], text: string): string[] {
  return wrap(style, `${mark(level, style.colors)} ${inert(text)}`);
}

function list(commits: readonly Commit[], style: Style): string[] {
  const more = commits.length - MOST_COMMITS;
  return [
    ...commitLines(commits.slice(0, MOST_COMMITS), style),
    ...(more > 0 ? [`    … and ${more} more`] : []),
  ];
}

function hasStopped({ conflicts, dryRun }: Outcome): boolean {
  return conflicts.length > 0 && !dryRun;
}

function headline(outcome: Outcome): string {
  const { target, plan, dryRun } = outcome;
  const [ours, theirs] = [target.branch ?? 'HEAD', target.theirs.label];
  const verb = (plain: string, past: string, ongoing: string): string =>
    dryRun ? `Would ${plain}` : hasStopped(outcome) ? ongoing : past;
  const [move, put] = [verb('move', 'Moved', 'Moving'), verb('put', 'Put', 'Putting')];
  switch (plan.way) {
    case 'nothing':
      return `${theirs} has no work that ${ours} lacks`;
    case 'rebase':
      return plan.moved === 0
        ? `${move} ${ours} to ${theirs}`
        : `${move} your ${count(plan.moved, 'new commit')} onto ${theirs}`;
    case 'merge':
      return `${verb('merge', 'Merged', 'Merging')} ${theirs} into ${ours}, since a rebase would flatten or copy what you merged in`;
    case 'pick':
      return plan.picks.some(isNetChange)
        ? `${put} the changes from ${theirs} on top of ${ours} as one commit${laterOnes(plan.picks)}`
        : `${put} ${count(plan.picks.length, 'commit')} from ${theirs} on top of ${ours}`;
    case 'remerge': {
      const bases = plan.bases.length === 1 ? 'branch' : `${plan.bases.length} branches`;
      return `${put} the changes from ${theirs} on top of ${ours} as a merge of the ${bases} that they build on${laterOnes(plan.picks)}`;
    }
    case 'reapply':
      if (plan.picks.length === 0) return `${move} ${ours} to ${theirs}`;
      return plan.picks.some(isNetChange)
        ? `${put} what your rewrite changed on top of ${theirs} as one commit${laterOnes(plan.picks)}`
        : `${put} your ${count(plan.picks.length, 'commit')} on top of ${theirs}`;
  }
}

function laterOnes(picks: readonly (Commit | NetChange)[]): string {
  const whole = picks.filter((pick) => !isNetChange(pick)).length;
  return whole === 0 ? '' : `, and ${count(whole, 'more commit')} with it`;
}

function fateOfTakenOut({ plan, after }: Outcome): string {
  const where =
    plan.way === 'rebase' || plan.way === 'reapply'
      ? 'out of your history too'
      : 'out of your files, but your earlier commits still hold it';
  return `What they took out of these ${after === undefined ? 'will be' : 'is'} ${where}:`;
}

function notesOf({ target, plan, push, dryRun, conflicts, staying, stashed }: Outcome): string[] {
  const { label } = target.theirs;
  const notes: string[] = [];
  if (plan.way === 'reapply') {
    const reason =
      plan.because === 'protected'
        ? `${label} is protected`
        : 'Your amend in a shallow clone made a commit without parents';
    notes.push(
      `${reason}, so the commits that you rewrote stay in history as they were, with their messages.`,
    );
  }
  if (push.needsForce && push.allowed !== 'anything') {
    notes.push(`${label} is protected, so your rewrite of it cannot be pushed there.`);
  }
  if (staying.length > 0) notes.push(`No longer tracked, and left on disk: ${someOf(staying, 10)}`);
  if (stashed.length > 0) {
    notes.push(
      `Git has stashed your edits of ${someOf(stashed)}, and puts them back when the rebase ends.`,
    );
  }
  if (dryRun && conflicts.length > 0) {
    notes.push(`It would stop at a conflict in ${someOf(conflicts, 10)}.`);
  }
  return notes;
}

function hintsOf(outcome: Outcome): Record<string, Hint> {
  const { target, plan, dryRun, push } = outcome;
  if (dryRun) return {};
  if (plan.way === 'nothing') {
    return push.needsForce && push.allowed === 'anything'
      ? { push: pushHint(outcome, 'push') }
      : {};
  }
  const branch = target.isCheckedOut || target.branch === undefined ? [] : [target.branch];
  const undo: Hint = { label: 'undo', steps: [[SELF, 'keep', '--undo', ...branch]] };
  if (!hasStopped(outcome)) return { push: pushHint(outcome, 'push'), undo };
  return {
    continue: { label: 'continue', steps: [['git', 'rebase', '--continue']] },
    push: pushHint(outcome, 'then push'),
    undo,
  };
}

function pushHint({ target: { branch, tip, theirs }, push }: Outcome, label: string): Hint {
  const spell = (name: string): string =>
    push.isAmbiguous || /^[-+]/.test(name) ? HEADS + name : name;
  const [source, name] = [branch === undefined ? 'HEAD' : spell(branch), shortRef(theirs.ref)];
  const command = (refspec: string, ...options: string[]): Step[] => [
    ['git', 'push', ...options, theirs.remote.label, refspec],
  ];
  if (push.allowed === 'nothing') {
    const steps = command(`${source}:${HEADS}${name}-${shortId(tip)}`);
    return { label: `${label} to a branch for a pull request`, steps };
  }
  const lease = `--force-with-lease${push.needsExplicitLease ? `=${spell(name)}:${commandId(theirs.sha)}` : ''}`;
  const refspec = name === branch ? source : `${source}:${spell(name)}`;
  return { label, steps: command(refspec, ...(push.needsForce ? [lease] : [])) };
}
