import type Picomatch from 'picomatch/posix';
import { withTimeLimit } from '../support/time-limit';

/** Which of the names the globs select. `*` stops at a slash, `**` does not, and `!` excludes. */
export function selectNames(globs: readonly string[], names: readonly string[]): Set<string> {
  const patterns = globs.map((glob) => glob.replace(/^(!?)refs\/(heads|tags)\//, '$1'));
  if (names.length === 0 || patterns.every((pattern) => /^[\w./-]+$/.test(pattern))) {
    return new Set(names.filter((name) => patterns.includes(name)));
  }
  const included = patterns.filter((pattern) => !pattern.startsWith('!'));
  const ignore = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => pattern.slice(1));
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Most policies have plain names.
  const picomatch = require('picomatch/posix') as typeof Picomatch;
  return withTimeLimit(`matching ${globs.join(', ')}`, () => {
    const matches = picomatch(included.length > 0 ? included : '**', { ignore, dot: true });
    return new Set(names.filter((name) => matches(name)));
  });
}

/**
 * Which of the paths the globs select, read as in `.gitignore`: a glob with no slash before its end
 * matches at any depth, and a folder stands for all that is in it.
 */
export function selectPaths(globs: readonly string[], paths: readonly string[]): Set<string> {
  const fromRoot = globs.flatMap((glob) => {
    const [, not = '', body = ''] = /^(!?)(.*?)\/?$/.exec(glob) ?? [];
    const pattern = body.includes('/') ? body.replace(/^\.?\//, '') : `**/${body}`;
    return [not + pattern, `${not}${pattern}/**`];
  });
  return selectNames(fromRoot, paths);
}
