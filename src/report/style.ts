const COLOR_NAMES = ['bold', 'dim', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan'] as const;

export type Colors = Record<(typeof COLOR_NAMES)[number], (text: string) => string>;
export type ColorChoice = 'auto' | 'always' | 'never';

export interface Style {
  colors: Colors;
  /** Undefined when the output is not a terminal, and nothing needs to fit. */
  width?: number;
}

export function styleFor(terminal: { columns: number } | undefined, choice: ColorChoice): Style {
  const enabled = choice === 'auto' ? colorsByDefault(terminal !== undefined) : choice === 'always';
  // A terminal that does not know its size says 0.
  const width = terminal?.columns === 0 ? undefined : terminal?.columns;
  return { colors: enabled ? realColors() : noColors(), width };
}

function realColors(): Colors {
  // Loading it opens a stream for standard output, which a hook otherwise does without.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('picocolors') as typeof import('picocolors')).createColors(true);
}

function noColors(): Colors {
  return Object.fromEntries(COLOR_NAMES.map((name) => [name, (text: string) => text])) as Colors;
}

function colorsByDefault(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return !/^(0|false)$/.test(FORCE_COLOR);
  return isTerminal && TERM !== 'dumb';
}
