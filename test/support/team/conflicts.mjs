import { existsSync } from 'node:fs';
import { unique } from './lists.mjs';
import { writePieces } from './pieces.mjs';

/** The file in the Git directory that shows which command has stopped. */
const OPERATIONS = {
  'rebase-merge': 'rebase',
  MERGE_HEAD: 'merge',
  REVERT_HEAD: 'revert',
  CHERRY_PICK_HEAD: 'cherry-pick',
  sequencer: 'cherry-pick',
};
const MOST_STOPS = 60;

export const operationInProgress = (repo) =>
  Object.entries(OPERATIONS).find(([file]) => existsSync(repo.gitPath(file)))?.[1];

/** Merges word by word. */
export function bothSides(base, ours, theirs) {
  const isRemoved = (piece) => base.has(piece) && !(ours.has(piece) && theirs.has(piece));
  return new Map([...ours, ...theirs].filter(([piece]) => !isRemoved(piece)));
}

export const ourSide = (base, ours) => ours;

/** Resolves each conflict until Git's operation ends. */
export function finishOperation(repo, resolve = bothSides) {
  for (let stops = 0; operationInProgress(repo); stops++) {
    if (stops === MOST_STOPS) throw new Error(`${repo.name} is stuck:\n${repo.git('status')}`);
    resolveConflicts(repo, resolve);
    const head = repo.head();
    const { ok } = repo.tryGit(operationInProgress(repo), '--continue');
    // Git will not go on by itself from a pick that has become empty.
    if (!ok && repo.head() === head) repo.tryGit('commit', '--allow-empty', '--no-edit');
  }
}

function resolveConflicts(repo, resolve) {
  const entries = [...repo.git('ls-files', '--unmerged').matchAll(/^\d+ (\w+) (\d)\t(.*)$/gm)].map(
    ([, id, stage, file]) => ({ id, stage: Number(stage), file }),
  );
  const files = unique(entries.map(({ file }) => file));
  for (const file of files) {
    const stages = [1, 2, 3].map((stage) => {
      const entry = entries.find((it) => it.file === file && it.stage === stage);
      return entry ? repo.sandbox.objects.blob(entry.id) : new Map();
    });
    writePieces(repo, file, resolve(...stages));
  }
  if (files.length > 0) repo.git('add', '--', ...files);
}
