import { hintCommand } from '../report/finding';
import { wrap } from '../report/fit';
import type { Output } from '../report/output';
import { inert } from '../report/safe';
import { hintLines, mark } from '../report/text';
import type { Diagnosis } from './diagnosis';

export function doctorOutput(
  ok: boolean,
  diagnoses: readonly Diagnosis[],
  root: string | undefined,
): Output {
  return {
    json: () => ({
      ok,
      findings: diagnoses.map(({ hints = [], ...rest }) => ({
        ...rest,
        hints: hints.map((hint) => hintCommand(hint, root)),
      })),
    }),
    text: (style) =>
      diagnoses.flatMap(({ level, message, hints = [] }) => [
        ...wrap(style, `${mark(level, style.colors)} ${inert(message)}`),
        ...hintLines(hints, root, style),
      ]),
  };
}
