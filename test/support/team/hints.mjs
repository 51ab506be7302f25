import { finishOperation, operationInProgress } from './conflicts.mjs';

export const firstHint = (refusal) => /^ +(?:keep|catch up)[^:\n]*: +(.+)$/m.exec(refusal)?.[1];

/**
 * Pastes a hint, resolves any conflict, and looks at the uncommitted files. A hint may stop for those
 * before it changes anything. The user then clears them away, and pastes it again.
 */
export function pasteHint(repo, hint, uncommitted) {
  const hadFiles = uncommitted.files.length > 0;
  const first = paste(repo, hint);
  const fileFaults = uncommitted.faults();
  uncommitted.discard();

  const stoppedForFiles = hadFiles && first.stopped;
  const output = first.output + (stoppedForFiles ? paste(repo, hint).output : '');
  return { output, fileFaults, hadFiles, stoppedForFiles };
}

function paste(repo, hint) {
  const head = repo.head();
  const { ok, output } = repo.paste(hint);
  const stopped = !ok && !operationInProgress(repo) && repo.head() === head;
  finishOperation(repo);
  return { stopped, output: `$ ${hint}\n${output}` };
}
