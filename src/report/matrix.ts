import type { UpstreamState } from '../git/refs/upstream-states';
import { shortId } from '../support/words';
import type { Heading, Matrix } from '../views/branches';
import { fit } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import type { Colors, Style } from './style';

export type Naming = 'name' | 'no-name' | 'sha1-name';

const COLUMN_COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'] as const;

export function matrixOutput(matrix: Matrix, naming: Naming): Output {
  const { mode, headings, rows } = matrix;
  return {
    json: () => ({
      refs: headings.map(({ name, sha, current, state }) => ({ name, sha, current, ...state })),
      commits: rows.map((row) => ({
        ...commitJson(row),
        name: naming === 'sha1-name' ? shortId(row.sha) : row.name,
        on: headings.filter((_, index) => row.on[index]).map(({ name }) => name),
      })),
    }),
    text: (style) => {
      if (headings.length === 0) return ['No branches to show.'];
      if (mode === 'list') {
        return headings.map((heading) => headingLine(heading, heading.current ? '*' : ' ', style));
      }
      return mode === 'matrix' ? matrixLines(matrix, naming, style) : rows.map(({ sha }) => sha);
    },
  };
}

function matrixLines({ headings, rows }: Matrix, naming: Naming, style: Style): string[] {
  const header = headings.map((heading, index) =>
    headingLine(
      heading,
      ' '.repeat(index) + paint(heading.current ? '*' : '!', index, style.colors),
      style,
    ),
  );
  const body = rows.map(({ sha, name, subject, parents, on }) => {
    const marks = headings.map(({ current }, index) =>
      on[index] ? paint(parents.length > 1 ? '-' : current ? '*' : '+', index, style.colors) : ' ',
    );
    const label =
      naming === 'no-name' ? '' : `[${naming === 'name' ? inert(name) : shortId(sha)}] `;
    return fit(style, `${headings.length > 1 ? `${marks.join('')} ` : ''}${label}`, inert(subject));
  });
  // Like Git, a single ref gets no header; unless that is the only place for its state.
  const hasHeader = headings.length > 1 || describeState(headings[0]?.state) !== '';
  return hasHeader ? [...header, '-'.repeat(headings.length), ...body] : body;
}

function headingLine({ name, caption, state }: Heading, marker: string, style: Style): string {
  const described = describeState(state);
  return fit(
    style,
    `${marker} [${inert(name)}] ${described && `${style.colors.cyan(`(${described})`)} `}`,
    inert(caption),
  );
}

function describeState(state: UpstreamState | undefined): string {
  if (!state) return '';
  const { ahead, behind, gone } = state;
  return [gone && 'gone', ahead > 0 && `ahead ${ahead}`, behind > 0 && `behind ${behind}`]
    .filter(Boolean)
    .join(', ');
}

function paint(symbol: string, column: number, colors: Colors): string {
  return colors[COLUMN_COLORS[column % COLUMN_COLORS.length] ?? 'red'](symbol);
}
