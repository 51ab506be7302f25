import { restoreHint } from '../advice/hints';
import type { Commit } from '../git/history/commits';
import type { RescuePoint } from '../state/rescue-points';
import { present } from '../support/collections';
import { ago } from '../support/duration';
import { shortId } from '../support/words';
import { hintCommand } from './finding';
import { wrap } from './fit';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import { commitLines, hintLines } from './text';

interface Described extends RescuePoint {
  label: string;
  landed: boolean | undefined;
  commit: Commit | undefined;
}

export function rescueOutput(points: readonly Described[]): Output {
  return {
    json: () => ({
      points: points.map((point) => ({
        remote: point.remote,
        ref: point.ref,
        sha: point.sha,
        replacement: point.replacement,
        date: new Date(point.time).toISOString(),
        landed: point.landed,
        incomplete: point.incomplete,
        commit: point.commit && commitJson(point.commit),
        restore: hintCommand(restoreHint(point), undefined),
      })),
    }),
    text: (style) => {
      const { colors } = style;
      if (points.length === 0) {
        return ['No push from this clone has overwritten or deleted anything lately.'];
      }
      return points.flatMap((point) => [
        ...wrap(
          style,
          `${colors.bold(inert(point.label))} was at ${shortId(point.sha)} ${whatHappened(point)}`,
        ),
        ...commitLines(present([point.commit]), style),
        ...hintLines(point.landed === false ? [] : [restoreHint(point)], undefined, style),
      ]);
    },
  };
}

function whatHappened({ replacement, landed, time, incomplete }: Described): string {
  if (landed === false) return `${ago(time)}, when a push was a dry run or did not go through`;
  const action = landed
    ? 'overwrote'
    : `set out to ${replacement === undefined ? 'delete' : 'overwrite'}`;
  return `when a push ${action} it, ${ago(time)}${incomplete ? '; its copy here is incomplete' : ''}`;
}
