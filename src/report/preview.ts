import { unique } from '../support/collections';
import { count } from '../support/words';
import type { Preview } from '../views/preview';
import { commitLine, diffLines, diffsJson, fileJson, fileLine, headLines } from './changes';
import { fit, wrap } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import type { Style } from './style';
import { mark } from './text';

export function previewOutput(preview: Preview): Output {
  const { result, reason, ours, theirs, notes, commits, files, conflicts, bothChanged } = preview;
  return {
    json: () => ({
      result,
      reason,
      rev: { name: theirs.label, sha: theirs.sha },
      into: { name: ours.label, sha: ours.sha },
      live: (ours.live || theirs.live) && warningsOf(preview).length === 0,
      notes: [...warningsOf(preview), ...notes],
      commits: commits.map((commit) => ({
        ...commitJson(commit),
        cherryPicked: commit.cherryPicked,
      })),
      files: files.map(fileJson),
      conflicts,
      bothChanged,
      ...diffsJson(preview),
    }),
    text: (style) => previewText(preview, style),
  };
}

function warningsOf({ ours, theirs }: Preview): string[] {
  return unique([...ours.warnings, ...theirs.warnings]);
}

function previewText(preview: Preview, style: Style): string[] {
  const { result, commits, files, conflicts, bothChanged, notes, stat } = preview;
  const { colors } = style;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', ...wrap(style, colors.bold(title)), ...lines] : [];
  const kindWidth = conflicts.reduce((most, { kind }) => Math.max(most, kind.length), 0);
  const warnings = warningsOf(preview);
  const isSure = result !== 'unknown' && warnings.length === 0;
  const symbol = mark(result === 'conflicts' ? 'error' : isSure ? 'ok' : 'warn', colors);
  return [
    ...headLines(warnings, `${symbol} ${inert(headline(preview))}`, notes, style),
    ...section(
      'Conflicts',
      conflicts.map(({ path, kind }) =>
        fit(style, `    ${colors.red(kind.padEnd(kindWidth))}  `, inert(path)),
      ),
    ),
    ...section(
      'Changed on both sides, and merged without a conflict',
      bothChanged.map((path) => fit(style, '    ', inert(path))),
    ),
    ...section(
      `Brings ${count(commits.length, 'commit')}`,
      commits.map((commit) =>
        commitLine(
          commit,
          style,
          '    ',
          commit.cherryPicked ? colors.cyan('(cherry-picked already) ') : '',
        ),
      ),
    ),
    ...section(`Changes ${count(files.length, 'file')}`, [
      ...(stat ? [] : files.map((file) => fileLine(file, style))),
      ...diffLines(preview, style),
    ]),
  ];
}

function headline({ result, reason = '', ours, theirs, conflicts }: Preview): string {
  const merging = `Merging ${theirs.label} into ${ours.label}`;
  switch (result) {
    case 'up-to-date':
      return `${ours.label} is up to date with ${theirs.label}`;
    case 'fast-forward':
      return `${merging} is a fast-forward`;
    case 'clean':
      return `${merging} is clean`;
    case 'conflicts':
      return `${merging} gives ${count(conflicts.length, 'conflict')}`;
    case 'unknown':
      return `${merging} has an unknown result: ${reason}`;
  }
}
