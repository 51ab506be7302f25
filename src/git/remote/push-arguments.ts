import { basename } from 'node:path';
import { readIfPossible } from '../../support/files';

/**
 * The words after `push` in the command that started this hook. Git tells a hook none of them, so
 * they are known only where there is a /proc, and only if Git itself is the client.
 */
export function pushArguments(pid = process.ppid): string[] | undefined {
  const words = readIfPossible(`/proc/${pid}/cmdline`)?.split('\0') ?? [];
  if (basename(words[0] ?? '') === 'git' && words.includes('push')) {
    return words.slice(words.indexOf('push') + 1);
  }
  const [, parent] = /^PPid:\s*([1-9]\d*)/m.exec(readIfPossible(`/proc/${pid}/status`) ?? '') ?? [];
  return parent === undefined ? undefined : pushArguments(Number(parent));
}
