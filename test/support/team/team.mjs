// People who work on the same branches at random, push through the real hook, and follow its advice.
import { history } from './commits.mjs';
import { faultsOf } from './hint-oracle.mjs';
import { firstHint, pasteHint } from './hints.mjs';
import { without } from './lists.mjs';
import { MOVES, prunes } from './moves.mjs';
import { judge } from './oracle.mjs';
import { RemoteLog } from './remote-log.mjs';
import { SERVER_MOVES } from './server-moves.mjs';
import { createClones, createServer } from './setup.mjs';
import { BRANCHES, cloneOf, localName, MAINLINES, PEOPLE } from './steps.mjs';
import { UncommittedWork } from './uncommitted.mjs';

export class Team {
  /** The remote tips whose work a hint has brought into someone's branch. */
  #broughtIn = [];

  /** `product` is the checkout whose hook and bundle are played. */
  constructor(sandbox, product) {
    this.server = createServer(sandbox, product);
    this.worktrees = createClones(sandbox, product);
    this.log = new RemoteLog(this.server);
  }

  /** Plays one step. For a push, returns its kind and what the guard did with it. */
  play(step) {
    const { person, branch, action } = step;
    if (action in SERVER_MOVES) {
      SERVER_MOVES[action](this.server, step);
      return this.log.noteVersions();
    }
    const repo = this.worktrees[person];
    const name = localName(person, branch);
    if (repo.headRef() !== `refs/heads/${name}`) repo.git('switch', name);
    if (action === 'push' || action === 'delete') return this.push(repo, step);
    MOVES[action](repo, step, this);
    if (prunes(step)) this.log.forgetDeleted(cloneOf(person), BRANCHES);
  }

  push(repo, step) {
    const oldTip = this.server.branch(step.branch);
    if (step.action === 'delete' && !oldTip) return undefined;
    if (step.action === 'push' && repo.head() === oldTip) MOVES.commit(repo, step);

    const push = this.describePush(repo, step);
    const kind = oldTip ? judge(push) : 'fast-forward';
    // The hint depends on the state of the worktree, so the files have to be there for the refusal.
    const uncommitted = new UncommittedWork(repo);
    if (kind === 'destructive') uncommitted.leave(step, oldTip);
    const { ok, output } = this.send(repo, step, '--force');
    const followed = ok ? {} : this.followHint(repo, step, push, output, uncommitted);
    uncommitted.discard();
    return { kind, refused: !ok, output, ...followed };
  }

  /** All that the oracle is told. */
  describePush(repo, { person, branch, action }) {
    const { server } = this;
    const isDeletion = action === 'delete';
    return {
      versions: this.log.versionsOf(branch),
      fetched: repo.reflog(`refs/remotes/origin/${branch}`),
      newTip: isDeletion ? undefined : repo.head(),
      had: history(isDeletion ? this.tipsOfClone(person, branch) : this.tipsOf(person, branch)),
      mainlines: MAINLINES.map((name) => server.branch(name)),
      others: without(server.branchNames(), MAINLINES, branch).map((name) => server.branch(name)),
    };
  }

  tipsOf(person, branch) {
    const broughtIn = this.#broughtIn.filter((it) => it.person === person && it.branch === branch);
    return [
      ...this.worktrees[person].reflog(`refs/heads/${localName(person, branch)}`),
      ...broughtIn.map(({ tip }) => tip),
    ];
  }

  /** A deletion has no branch of its own, so all that the clone had or pushed under that name counts. */
  tipsOfClone(person, branch) {
    const clone = cloneOf(person);
    const people = PEOPLE.filter((other) => cloneOf(other) === clone);
    const tips = people.flatMap((other) => this.tipsOf(other, branch));
    return [...tips, ...this.log.tipsPushedBy(clone, branch)];
  }

  send(repo, { person, branch, action }, force) {
    const source = action === 'push' ? localName(person, branch) : '';
    const oldTip = this.server.branch(branch);
    const result = repo.tryGit('push', force, 'origin', `${source}:refs/heads/${branch}`);
    this.log.notePush(cloneOf(person), branch, oldTip);
    return result;
  }

  /** Pastes the first hint, resolves any conflict and pushes again. Returns all that went wrong. */
  followHint(repo, step, push, refusal, uncommitted) {
    const hint = firstHint(refusal);
    if (!hint) return { hintFaults: ['there is no hint that keeps their work'] };
    const { output, fileFaults, ...files } = pasteHint(repo, hint, uncommitted);

    const setsAside = hint.includes('rescued/');
    if (!setsAside) this.#broughtIn.push({ ...step, tip: push.versions.at(-1) });
    const retry = this.send(repo, step, setsAside ? '--force' : '--force-with-lease');
    const hintFaults = [
      ...fileFaults,
      ...(retry.ok ? [] : ['the next push is refused']),
      ...(setsAside ? this.clearRescued(push.versions.at(-1)) : faultsOf(repo.head(), push)),
    ];
    return { ...files, hintFaults, output: `${refusal}${output}$ git push\n${retry.output}` };
  }

  /** Deletes the branch that a hint made for their commits, and returns what was wrong with it. */
  clearRescued(oldTip) {
    const names = this.server.branchNames().filter((name) => name.startsWith('rescued/'));
    const isRescued = names.some((name) => this.server.branch(name) === oldTip);
    for (const name of names) this.server.git('update-ref', '-d', `refs/heads/${name}`);
    return isRescued ? [] : ['their commits are on no branch'];
  }
}
