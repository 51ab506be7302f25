// Node's streams take longer to set up than a hook takes to write, so files and pipes are used directly.
import { fstatSync, readSync, writeSync } from 'node:fs';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };

export type StreamName = 'stdout' | 'stderr';

/** Once a stream has some of the text, it has to get the rest, or that could overtake it. */
const streamed = new Set<StreamName>();

export function isTerminal(name: keyof typeof DESCRIPTORS): boolean {
  if (isFileOrPipe(DESCRIPTORS[name])) return false;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It loads Node's network stack.
  return (require('node:tty') as typeof import('node:tty')).isatty(DESCRIPTORS[name]);
}

function isFileOrPipe(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    return stats.isFile() || stats.isFIFO() || stats.isSocket();
  } catch {
    return false;
  }
}

export function terminalOf(name: StreamName): NodeJS.WriteStream | undefined {
  return isTerminal(name) ? process[name] : undefined;
}

/** All of standard input. */
export async function readInput(): Promise<string> {
  if (isTerminal('stdin')) return '';
  const chunks: Buffer[] = [];
  try {
    for (let length = -1; length !== 0;) {
      const chunk = Buffer.allocUnsafe(65_536);
      length = readSync(DESCRIPTORS.stdin, chunk);
      chunks.push(chunk.subarray(0, length));
    }
  } catch {
    // Only a stream can wait for a pipe that does not block.
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks).toString();
}

export function write(name: StreamName, text: string): void {
  const bytes = Buffer.from(text);
  // A Windows console has an encoding of its own.
  const rest = streamed.has(name) || isTerminal(name) ? bytes : writeDirectly(name, bytes);
  if (rest.length === 0) return;
  if (!streamed.has(name)) process[name].on('error', onWriteError);
  streamed.add(name);
  process[name].write(rest);
}

/** Returns what is left. The stream can wait for a full pipe, and reports any other failure. */
function writeDirectly(name: StreamName, bytes: Buffer): Buffer {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(DESCRIPTORS[name], bytes, written);
  } catch {
    // The caller tries again.
  }
  return bytes.subarray(written);
}

/** A reader such as `head` may leave early, which changes no verdict. A full disk is a failure. */
function onWriteError({ code }: NodeJS.ErrnoException): void {
  if (code !== 'EPIPE' && code !== 'EOF' && process.exitCode === 0) process.exitCode = 2;
}
