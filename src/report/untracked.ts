import { unique } from '../support/collections';
import { commandId, joinWords, someOf } from '../support/words';
import type { Untracked } from '../untrack/large-files';
import { wrap } from './fit';
import type { Output } from './output';
import { inert } from './safe';
import { mark, noteLines } from './text';

const MOST_FILES = 10;

export function untrackedOutput({ files, branches, stillOn }: Untracked): Output {
  return {
    json: () => ({
      files: files.map(({ path, id, size }) => ({ path, id, size })),
      branches,
      stillOn,
    }),
    text: (style) => {
      const ok = mark('ok', style.colors);
      if (files.length === 0) {
        return wrap(style, `${ok} No unpublished commit holds a large file; nothing was changed.`);
      }
      const paths = someOf(unique(files.map(({ path }) => path)), MOST_FILES);
      const names = joinWords(
        branches.map(({ name }) => name),
        'and',
      );
      const notes = [
        ...branches.map(
          ({ name, before }) => `${name} was at ${commandId(before)}, which its reflog keeps.`,
        ),
        ...(stillOn.length > 0 ? [`The old commits are still on ${someOf(stillOn)}.`] : []),
      ];
      const done = `Took ${paths} out of the unpublished commits of ${names}. No file on disk was changed.`;
      return [`${ok} ${inert(done)}`, ...noteLines(notes, style.colors)].flatMap((line) =>
        wrap(style, line),
      );
    },
  };
}
