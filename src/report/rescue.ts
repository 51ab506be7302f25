import { restoreHint } from '../advice/hints';
import type { Commit } from '../git/commits';
import type { RescuePoint } from '../state/rescue-points';
import { present } from '../support/collections';
import { ago } from '../support/duration';
import { shortId } from '../support/words';
import { hintCommand } from './finding';
import { commitJson, type Output } from './output';
import { inert } from './safe';
import { commitLines, hintLines } from './text';

interface Described extends RescuePoint {
  label: string;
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
        commit: point.commit && commitJson(point.commit),
        restore: hintCommand(restoreHint(point), undefined),
      })),
    }),
    text: (style) => {
      const { colors } = style;
      if (points.length === 0) {
        return ['No push from this clone has overwritten or deleted anything lately.'];
      }
      return points.flatMap((point) => {
        const action = point.replacement === undefined ? 'deleted' : 'overwrote';
        return [
          `${colors.bold(inert(point.label))} was at ${shortId(point.sha)} when a push ${action} it, ${ago(point.time)}`,
          ...commitLines(present([point.commit]), colors),
          ...hintLines([restoreHint(point)], undefined, style),
        ];
      });
    },
  };
}
