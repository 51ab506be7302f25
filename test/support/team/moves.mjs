// What a person does in their worktree, with the step's branch checked out.
import { history, independent, piecesOf } from './commits.mjs';
import { bothSides, finishOperation, operationInProgress, ourSide } from './conflicts.mjs';
import { within, without } from './lists.mjs';
import { addPiece, oldestFirst, removePiece, SHARED_LINES } from './pieces.mjs';
import { BRANCHES, choose, MAINLINES } from './steps.mjs';

export const subjectOf = (step) => `Step ${step.number}`;
export const prunes = (step) => step.action === 'fetch' && choose(step, false, true);

const upstreamOf = (step) => `origin/${step.branch}`;
const baseOf = (step) =>
  step.branch === 'two'
    ? choose(step, 'origin/main', 'origin/develop', 'origin/one', 'origin/one')
    : choose(step, 'origin/main', 'origin/develop', 'origin/main');

const mainlinesOf = (repo) => MAINLINES.map((name) => repo.tracking(name));
const isOwn = (repo, commit) => commit && !history(mainlinesOf(repo)).includes(commit);
const ownPieces = (repo) => oldestFirst(without(repo.head().pieces, piecesOf(mainlinesOf(repo))));

function forkPoint(repo) {
  return independent(within(history(repo.head()), history(mainlinesOf(repo))))[0];
}

function addPieceOf(repo, step) {
  addPiece(repo, `piece${step.number}`, SHARED_LINES[step.variant] ?? `file${step.number}`);
}

/** Now and then a conflict is settled for one side, which takes the other's pieces out. */
function gitAndResolve(repo, step, ...args) {
  repo.tryGit(...args);
  finishOperation(repo, step.variant === 11 ? ourSide : bothSides);
}

/** Most fetches would bring nothing, and each costs several processes. */
function fetchIfBehind(repo, { server }) {
  const isBehind = server.branchNames().some((name) => server.branch(name) !== repo.tracking(name));
  if (isBehind) repo.git('fetch');
}

function dropCommit(repo, step, commit) {
  if (!isOwn(repo, commit)) return;
  gitAndResolve(repo, step, 'rebase', '--onto', commit.parents[0].id, commit.id);
}

export const MOVES = {
  commit(repo, step) {
    addPieceOf(repo, step);
    repo.git('commit', '--all', '-m', subjectOf(step));
  },

  /** Changes a line that the branch has changed before, so that a revert puts an earlier value back. */
  refine(repo, step) {
    const line = repo.head().lineOf.get(ownPieces(repo).at(-1));
    if (!line) return;
    addPiece(repo, `piece${step.number}`, line);
    repo.git('commit', '--all', '-m', subjectOf(step));
  },

  /** Gives the last commit but one another subject, and so rewrites the last one too. */
  reword(repo) {
    const [parent] = repo.head().parents;
    if (!isOwn(repo, parent)) return;
    const stopAtFirst = ['-c', 'sequence.editor=sed -i.old 1s/^pick/edit/'];
    repo.tryGit(...stopAtFirst, 'rebase', '--interactive', parent.parents[0].id);
    if (!operationInProgress(repo)) return;
    repo.tryGit('commit', '--amend', '--allow-empty', '-m', `${repo.head().subject}, reworded`);
    finishOperation(repo);
  },

  amend(repo, step) {
    if (!isOwn(repo, repo.head())) return;
    addPieceOf(repo, step);
    repo.git('commit', '--all', '--amend', '--no-edit');
  },

  drop(repo, step) {
    const head = repo.head();
    dropCommit(repo, step, choose(step, head, head, head.parents[0]));
  },

  /** Takes the oldest or the newest piece out, in a commit of its own. */
  revert(repo, step) {
    const piece = ownPieces(repo).at(choose(step, 0, -1));
    if (!piece) return;
    removePiece(repo, piece);
    repo.git('commit', '--all', '-m', subjectOf(step));
  },

  /** Takes the last commit's change out again, with `git revert` or by an edit that does not say so. */
  undo(repo, step) {
    const { pieces, parents } = repo.head();
    const onlyAdds = parents.length === 1 && without(parents[0].pieces, pieces).length === 0;
    if (!onlyAdds || !isOwn(repo, repo.head())) return;
    if (choose(step, false, false, true, true)) return gitAndResolve(repo, step, 'revert', 'HEAD');
    for (const piece of without(pieces, parents[0].pieces)) removePiece(repo, piece);
    repo.tryGit('commit', '--all', '-m', subjectOf(step));
  },

  /** Takes work out by rewriting, as one does with a secret. */
  purge(repo, step) {
    const head = repo.head();
    const how = choose(step, 'last commit', 'commit before', 'piece');
    if (how !== 'piece') {
      return dropCommit(repo, step, how === 'last commit' ? head : head.parents[0]);
    }
    const piece = ownPieces(repo).at(-1);
    if (!piece) return;
    removePiece(repo, piece);
    repo.git('commit', '--all', '--amend', '--no-edit', '--allow-empty');
  },

  rebase(repo, step, team) {
    fetchIfBehind(repo, team);
    gitAndResolve(repo, step, 'rebase', baseOf(step));
  },

  squash(repo, step) {
    repo.git('reset', '--soft', forkPoint(repo).id);
    repo.tryGit('commit', '-m', subjectOf(step));
  },

  restack(repo, step, team) {
    choose(step, MOVES.rebase, MOVES.rebase, MOVES.squash)(repo, step, team);
  },

  merge(repo, step) {
    const source = choose(step, baseOf(step), upstreamOf(step));
    gitAndResolve(repo, step, 'merge', '-m', subjectOf(step), source);
  },

  pick(repo, step, team) {
    const upstream = upstreamOf(step);
    const notLanded = MAINLINES.map((name) => `^origin/${name}`).join(' ');
    const allTheirs = `--no-merges --right-only --cherry-pick HEAD...${upstream} ${notLanded}`;
    const otherBranch = `origin/${without(BRANCHES, step.branch)[0]}`;
    const commits = [upstream, allTheirs, `${upstream}~1`, allTheirs, otherBranch, 'origin/main'];
    fetchIfBehind(repo, team);
    gitAndResolve(repo, step, 'cherry-pick', ...choose(step, ...commits).split(' '));
  },

  fetch(repo, step, team) {
    if (prunes(step)) repo.git('fetch', '--prune');
    else fetchIfBehind(repo, team);
  },

  /** Checks the remote's version out, and goes back. */
  look(repo, step, team) {
    fetchIfBehind(repo, team);
    if (repo.tryGit('checkout', upstreamOf(step)).ok) repo.git('checkout', '-');
  },

  pull(repo, step) {
    const how = choose(step, '--rebase', '--no-rebase');
    gitAndResolve(repo, step, 'pull', how, 'origin', step.branch);
  },

  /** Starts a rebase onto the remote's version, and gives up. */
  abort(repo, step, team) {
    fetchIfBehind(repo, team);
    const { ok } = repo.tryGit('rebase', '--exec', 'false', upstreamOf(step));
    if (!ok) repo.tryGit('rebase', '--abort');
  },

  /** Gives the local version up for the remote's. */
  adopt(repo, step, team) {
    fetchIfBehind(repo, team);
    if (repo.tracking(step.branch)) repo.git('reset', '--hard', upstreamOf(step));
  },
};
