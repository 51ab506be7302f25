import { stripVTControlCharacters } from 'node:util';
import type { Progress } from '../git/remote/network';
import { inert } from '../report/safe';
import { write } from './streams';

/** Work that is over by then needs no comment. */
const PATIENCE_MS = 1000;
const CLEAR_LINE = '\r\x1b[K';

/** Shows Git's latest progress report on one line of a terminal, and removes it afterwards. */
export function terminalProgress(): Progress {
  let timer: NodeJS.Timeout | undefined;
  let latest = '';
  let visible = false;
  const draw = (): void => {
    visible = process.stderr.isTTY && process.env.TERM !== 'dumb';
    if (visible) {
      write('stderr', CLEAR_LINE + inert(latest).slice(0, (process.stderr.columns || 80) - 1));
    }
  };
  return {
    update(chunk) {
      latest =
        stripVTControlCharacters(chunk.toString())
          .trimEnd()
          .split(/[\r\n]/)
          .at(-1) ?? '';
      timer ??= setTimeout(draw, PATIENCE_MS);
      if (visible) draw();
    },
    finish() {
      clearTimeout(timer);
      if (visible) write('stderr', CLEAR_LINE);
      [timer, visible] = [undefined, false];
    },
  };
}
