import { BRANCHES, MAINLINES } from './steps';

export const LINES = 5;

/** Which shared line a step's piece goes on, if any. */
export const lineOf = ({ variant }) => (variant < LINES ? variant : undefined);

export const prunes = ({ action, variant }) => action === 'fetch' && variant % 2 === 1;

/** The shell commands of a step, in a clone that is on the step's branch. */
export function localMove(step, number) {
  const { action, branch, variant } = step;
  const choose = (...choices) => choices[variant % choices.length];
  const other = BRANCHES.find((name) => name !== branch);
  const piece = `piece ${number} ${lineOf(step) ?? ''}`;
  // Now and then a conflict is settled for one side, which takes the other's pieces out.
  const settled = (command) => `git ${command} || settle ${variant === 11 ? 'ours' : 'both'}`;
  const base = `origin/${branch === 'two' ? choose('main', 'develop', 'one', 'one') : choose(...MAINLINES, 'main')}`;
  const theirs = `--no-merges --right-only --cherry-pick HEAD...origin/${branch} ^origin/main ^origin/develop`;
  const adopt = `git fetch -q; git reset -q --hard origin/${branch} || true`;
  const rebase = `git fetch -q; ${settled(`rebase -q ${base}`)}`;
  const squash = `fork=$(git merge-base HEAD origin/main origin/develop); git reset -q --soft $fork; git commit -qm 'Step ${number}' || true`;
  const drop = (commit) =>
    `if [ -n "$(git rev-list -1 ${commit} --not origin/main origin/develop)" ]; then ${settled(`rebase -q --onto ${commit}~1 ${commit}`)}; fi`;
  const takeOut = `for word in $(own_pieces | tail -n 1); do unpiece $word; git commit -q --amend --no-edit --allow-empty; done`;
  return {
    commit: `${piece}; git commit -qm 'Step ${number}'`,
    amend: `if has_own_commit; then ${piece}; git commit -q --amend --no-edit; fi`,
    drop: drop(choose('HEAD', 'HEAD', 'HEAD~1')),
    revert: `for word in $(own_pieces | ${choose('head', 'tail')} -n 1); do unpiece $word; git commit -qm 'Step ${number}'; done`,
    rebase,
    squash,
    merge: settled(`merge -q -m 'Step ${number}' ${choose(base, `origin/${branch}`)}`),
    pick: `git fetch -q; ${settled(`cherry-pick ${choose(`origin/${branch}`, theirs, `origin/${branch}~1`, theirs, `origin/${other}`, 'origin/main')}`)}`,
    fetch: `git fetch -q ${prunes(step) ? '--prune' : ''}`,
    look: `git fetch -q; git checkout -q origin/${branch} && git checkout -q - || true`,
    pull: settled(`pull -q ${choose('--rebase', '--no-rebase')} origin ${branch}`),
    abort: `git fetch -q; git rebase -q --exec false origin/${branch} || git rebase --abort || true`,
    adopt,
    purge: `${adopt}; ${choose(drop('HEAD'), drop('HEAD~1'), takeOut)}`,
    restack: `${adopt}; ${choose(rebase, rebase, squash)}`,
  }[action];
}

/** The shell commands of what happens on the server, in a clone without hooks. */
export function serverMove(step, number) {
  const { action, branch, variant } = step;
  const mainline = MAINLINES[variant % 2];
  const on = (name, work, more = '') =>
    `git fetch -q --prune; git checkout -q origin/${name} || exit 0
     { ${work}; } || { git reset -q --hard; exit 0; }; git push -q origin HEAD:${name} ${more}`;
  const merge = (name) => `git merge -q --no-ff -m 'Step ${number}' origin/${name}`;
  const squash = `git merge -q --squash origin/${branch} && git commit -qm 'Step ${number}'`;
  const isStacked = branch === 'two' && variant >= 4;
  return {
    trunk: on(mainline, `piece ${number} ${lineOf(step) ?? ''}; git commit -qm 'Step ${number}'`),
    update: on(branch, merge(isStacked ? 'one' : mainline)),
    land: isStacked
      ? on('one', merge('two'), variant % 2 ? ':two' : '')
      : on(mainline, variant % 4 < 2 ? merge(branch) : squash),
  }[action];
}
