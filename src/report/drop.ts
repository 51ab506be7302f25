import type { Dropped } from '../drop/drop';
import { commandId, count } from '../support/words';
import { wrap } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import { commitLines, mark, noteLines } from './text';

export function dropOutput({ branch, before, after, commits }: Dropped): Output {
  const name = branch ?? 'HEAD';
  const headline = `Dropped ${count(commits.length, 'commit')} from ${name}.`;
  const note = `${name} was at ${commandId(before)}, which its reflog keeps.`;
  return {
    json: () => ({ branch, before, after, commits: commits.map(commitJson) }),
    text: (style) => [
      ...wrap(style, `${mark('ok', style.colors)} ${inert(headline)}`),
      ...commitLines(commits, style),
      ...noteLines([note], style.colors).flatMap((line) => wrap(style, line)),
    ],
  };
}
