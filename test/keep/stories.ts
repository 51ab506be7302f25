import { hint, stable, world } from '../support/world';

export const SECRET = `echo TOKEN=1 >.env; git add .env; commit code; git push -q; bob 'git pull -q; git rm -q .env; git commit -q --amend --no-edit; git push -qf'`;
export const REBASE = 'main_moves; git fetch -q origin main; git rebase -q origin/main';
export const HER_CLASH = 'echo hers >session; git commit -qa --amend --no-edit';
export const CLASH = `bob 'echo theirs >session; git commit -qam Theirs; git push -q'; ${HER_CLASH}`;
export const HERS = ['ada: Edit form', 'ada: Edit session'];
export const NET_CHANGE = 'bob: Take in the changes of origin/login up to <id>';

/** A world in which a script has been played. Its hooks are installed last, which spares their time. */
export function after(...stories) {
  const scene = world({ guarded: false, after: stories });
  scene.ada.run('guard');
  return scene;
}

/** The same once her push has been refused, with the command of the first hint. */
export function refused(story, args = '--force') {
  const scene = after(story);
  const { landed, output } = scene.push(args);
  if (landed) throw new Error(`the push was not refused:\n${output}`);
  return { ...scene, output, command: hint(output, 'keep') };
}

/** Whether the hook lets a push through. Nothing is sent, so the run can still be undone. */
export function passes(clone, args = '--force') {
  return clone.attempt(`git push --dry-run ${args}`).status === 0;
}

export function history(clone, branch = 'login') {
  const log = `git log --reverse --topo-order --format='%an: %s' --ignore-missing ${branch} --not main origin/main $(git -C "$WORLD/remote.git" rev-parse main)`;
  return stable(clone.run(log)).split('\n');
}

export function files(clone) {
  return clone
    .run('git ls-tree --name-only login')
    .split('\n')
    .filter((name) => !/numbers|readme/.test(name))
    .join(' ');
}

/** All that an undo has to put back: the refs, the index, and every file on disk. */
export function everything(clone) {
  return clone.run(`
    git for-each-ref; git status --ignored; git ls-files --stage -v; git stash list
    find . -name .git -prune -o -type f -exec cksum {} + | sort -k3`);
}
