import type { Hint } from '../model/hint';
import type { Restoration } from '../restore/restore';
import { commandId, count, shortId, someOf } from '../support/words';
import { wrap } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import { commitLines, hintLines, mark, noteLines } from './text';

const MOST_COMMITS = 20;
const MOST_FILES = 10;

export function restoreOutput(restoration: Restoration, root: string | undefined): Output {
  const { target, result, commits, after, conflicts, staleSubmodules } = restoration;
  return {
    json: () => ({
      result,
      branch: target.branch,
      before: target.tip,
      after,
      commits: commits.map(commitJson),
      conflicts,
      staleSubmodules,
    }),
    text: (style) => {
      const { colors } = style;
      const more = commits.length - MOST_COMMITS;
      return [
        ...wrap(
          style,
          `${mark(result === 'conflicts' ? 'error' : 'ok', colors)} ${inert(headline(restoration))}`,
        ),
        ...commitLines(commits.slice(0, MOST_COMMITS), style),
        ...(more > 0 ? [`    … and ${more} more`] : []),
        ...noteLines(notesOf(restoration), colors).flatMap((line) => wrap(style, line)),
        ...hintLines(hintsOf(restoration), root, style),
      ];
    },
  };
}

function headline({ target, result, commits, after = '', conflicts }: Restoration): string {
  const work = `the work of ${count(commits.length, 'commit')}`;
  const id = shortId(target.commit.sha);
  switch (result) {
    case 'nothing':
      return `${target.branch ?? 'HEAD'} lacks nothing that ${id} silently undid; nothing was changed.`;
    case 'amended':
      return `Restored ${work} by amending ${id}, which is now ${shortId(after)}.`;
    case 'committed':
      return `Restored ${work} in a new commit, ${shortId(after)}.`;
    case 'conflicts':
      return `Restoring ${work} stopped at a conflict in ${someOf(conflicts, MOST_FILES)}. Resolve it, and \`git add\` the files.`;
  }
}

function notesOf({ target, after, staleSubmodules }: Restoration): string[] {
  if (after === undefined) return [];
  return [
    `${target.branch ?? 'HEAD'} was at ${commandId(target.tip)}, which its reflog keeps.`,
    ...staleSubmodules.map(
      (path) =>
        `${path} still has the older commit checked out. Save your work in it, and run \`git submodule update\` before you commit again.`,
    ),
  ];
}

function hintsOf({ result }: Restoration): Hint[] {
  if (result !== 'conflicts') return [];
  return [
    { label: 'then finish', steps: [['git', 'cherry-pick', '--continue']] },
    // With that setting on, the abort would discard the edits inside every submodule.
    {
      label: 'or give up',
      steps: [['git', '-c', 'submodule.recurse=false', 'cherry-pick', '--abort']],
    },
  ];
}
