// What happens on the server, as by the buttons of a pull request. It gives up at a conflict.
import { MOVES, subjectOf } from './moves.mjs';
import { choose, MAINLINES } from './steps.mjs';

const isStacked = (step) => step.branch === 'two' && step.variant >= 4;

/** Moves a branch to what `work` leaves on top of it, if that succeeds. */
function onBranch(server, name, work) {
  if (!server.branch(name)) return false;
  server.git('checkout', '--force', '--detach', name);
  const succeeded = work();
  if (succeeded) server.git('update-ref', `refs/heads/${name}`, 'HEAD');
  return succeeded;
}

function merge(server, step, source, target) {
  const args = ['merge', '--no-ff', '-m', subjectOf(step), source];
  return onBranch(server, target, () => server.tryGit(...args).ok);
}

function squash(server, step, source, target) {
  const commit = () => server.tryGit('commit', '-m', subjectOf(step)).ok;
  return onBranch(server, target, () => server.tryGit('merge', '--squash', source).ok && commit());
}

export const SERVER_MOVES = {
  /** Someone else's work arrives on a mainline. */
  advance(server, step) {
    onBranch(server, choose(step, 'main', 'develop', 'main'), () => {
      MOVES.commit(server, step);
      return true;
    });
  },

  /** Merges its base into the branch. */
  update(server, step) {
    merge(server, step, isStacked(step) ? 'one' : choose(step, ...MAINLINES), step.branch);
  },

  /** Merges the branch into `qa`, which is reset to main each time. */
  stage(server, step) {
    server.git('update-ref', 'refs/heads/qa', 'main');
    merge(server, step, step.branch, 'qa');
  },

  land(server, step) {
    if (!isStacked(step)) {
      const how = choose(step, merge, merge, squash, squash);
      how(server, step, step.branch, choose(step, ...MAINLINES));
    } else if (merge(server, step, 'two', 'one') && choose(step, false, true)) {
      server.git('update-ref', '-d', 'refs/heads/two');
    }
  },
};
